using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Matrices;

/// <summary>
/// What the entries of a matrix share, as the paper's appendix pulls it out: the entries that are left have whole coefficients
/// and start at N⁰.
/// </summary>
/// <param name="Power">A fraction times a power of N.</param>
/// <param name="Brackets">Polynomials such as N² − 1, with their exponents.</param>
public sealed record CommonFactor(Polynomial Power, IReadOnlyList<(Polynomial Bracket, int Exponent)> Brackets)
{
    public static CommonFactor One { get; } = new(Polynomial.Of(1), []);

    public Polynomial Value => Brackets.SelectMany(bracket => Enumerable.Repeat(bracket.Bracket, bracket.Exponent))
        .Aggregate(Power, (product, bracket) => product * bracket);

    public static CommonFactor Of(IEnumerable<MatrixEntry> entries)
    {
        Polynomial[] parts = [.. entries.Distinct()
            .SelectMany(entry => (Polynomial[])[entry.Real, entry.Imaginary])
            .Where(part => !part.IsZero)];
        if (parts.Length == 0)
            return One;
        Polynomial divisor = parts.Aggregate(Polynomial.Zero, PolynomialDivision.Gcd);
        var terms = parts.SelectMany(part => part.Over(divisor)!.Terms).ToArray();
        Rational unit = terms.Aggregate(Rational.One, (common, term) => Rational.CommonFactor(common, term.Coefficient));
        return new CommonFactor(Polynomial.Of(unit, terms.Max(term => term.Power)), [.. Split(divisor)]);
    }

    /// <summary>Such as <c>N^3 (N^2 - 1)</c>.</summary>
    public override string ToString() => string.Join(" ", Brackets
        .Select(part => part.Exponent == 1 ? $"({part.Bracket})" : $"({part.Bracket})^{part.Exponent}")
        .Prepend(Power.ToString())
        .Skip(Brackets.Count > 0 && Power == Polynomial.Of(1) ? 1 : 0));

    /// <summary>The factors worth pulling out are N² − k², which make up the dimensions of SU(N)'s representations.</summary>
    private static IEnumerable<(Polynomial Bracket, int Exponent)> Split(Polynomial rest)
    {
        for (int k = 1; k <= Process.MaxPartons; k++)
        {
            Polynomial bracket = Polynomial.Of(1, 2) - Polynomial.Of(k * k);
            int exponent = 0;
            for (; rest.Over(bracket) is { } quotient; exponent++)
                rest = quotient;
            if (exponent > 0)
                yield return (bracket, exponent);
        }
        if (rest.Terms.Count > 1)
            yield return (rest, 1);
    }
}

using System.Text;
using static System.FormattableString;

namespace ColorGen.Core.Algebra;

/// <summary>A polynomial in N and 1/N with exact coefficients.</summary>
public sealed record Polynomial
{
    /// <summary>Adds up terms, in any order.</summary>
    public Polynomial(IEnumerable<(int Power, Rational Coefficient)> terms) => Terms = new(terms
        .GroupBy(term => term.Power, term => term.Coefficient)
        .Select(like => (Power: like.Key, Sum: like.Aggregate((a, b) => a + b)))
        .Where(term => term.Sum.Sign != 0)
        .OrderByDescending(term => term.Power));

    public static Polynomial Zero { get; } = new([]);

    /// <summary>The terms that are not zero, highest power first.</summary>
    public EquatableList<(int Power, Rational Coefficient)> Terms { get; }

    public bool IsZero => Terms.Count == 0;

    /// <summary>The coefficient of N^power.</summary>
    public Rational this[int power] => Terms.FirstOrDefault(term => term.Power == power).Coefficient ?? Rational.Zero;

    public static Polynomial Of(Rational coefficient, int power = 0) => new([(power, coefficient)]);

    public static Polynomial operator +(Polynomial a, Polynomial b) => a.IsZero ? b : b.IsZero ? a : new(a.Terms.Concat(b.Terms));

    public static Polynomial operator -(Polynomial a, Polynomial b) => a + b * Of(-1);

    public static Polynomial operator *(Polynomial a, Polynomial b) =>
        new(from x in a.Terms from y in b.Terms select (x.Power + y.Power, x.Coefficient * y.Coefficient));

    public Rational At(Rational n) => Terms.Aggregate(Rational.Zero, (sum, term) => sum + term.Coefficient * n.Pow(term.Power));

    /// <summary>Such as <c>N^2 - 4 + 3/N^2</c>.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        foreach ((int power, Rational coefficient) in Terms)
        {
            text.AppendSign(coefficient.Sign);
            Rational size = coefficient.Abs();
            string n = Math.Abs(power) == 1 ? "N" : Invariant($"N^{Math.Abs(power)}");
            text.Append(power switch
            {
                0 => size.ToString(),
                > 0 => size == Rational.One ? n : $"{size} {n}",
                _ => size.Denominator.IsOne ? $"{size}/{n}" : Invariant($"{size.Numerator}/({size.Denominator} {n})"),
            });
        }
        return IsZero ? "0" : text.ToString();
    }
}

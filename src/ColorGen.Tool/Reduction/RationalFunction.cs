using ColorGen.Core.Algebra;

namespace ColorGen.Tool.Reduction;

/// <summary>A ratio of polynomials in lowest terms. Numbers and powers of N stay in the numerator.</summary>
internal sealed record RationalFunction
{
    private static Polynomial Unit { get; } = Polynomial.Of(1);

    public RationalFunction(Polynomial polynomial) => (Numerator, Denominator) = (polynomial, Unit);

    private RationalFunction(Polynomial numerator, Polynomial denominator)
    {
        (Numerator, Denominator) = (numerator, Unit);
        if (denominator == Unit)
            return;
        Polynomial common = PolynomialDivision.Gcd(numerator, denominator);
        Denominator = denominator.Over(common)!.Monic();
        Numerator = (numerator * Denominator).Over(denominator)!;
    }

    public static RationalFunction Zero { get; } = new(Polynomial.Zero);

    public Polynomial Numerator { get; }
    public Polynomial Denominator { get; }
    public bool IsZero => Numerator.IsZero;
    public bool IsPolynomial => Denominator.Terms.Count == 1;

    public static RationalFunction operator -(RationalFunction a, RationalFunction b) => a.Denominator == b.Denominator
        ? new(a.Numerator - b.Numerator, a.Denominator)
        : new(a.Numerator * b.Denominator - b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    public static RationalFunction operator *(RationalFunction a, RationalFunction b) =>
        new(a.Numerator * b.Numerator, b.IsPolynomial ? a.Denominator : a.Denominator * b.Denominator);

    public static RationalFunction operator /(RationalFunction a, RationalFunction b) =>
        new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    /// <summary>Such as <c>N/(N^2 - 1)</c>.</summary>
    public override string ToString() => IsPolynomial ? Numerator.ToString()
        : Numerator.Terms.Count == 1 ? $"{Numerator}/({Denominator})"
        : $"({Numerator})/({Denominator})";
}

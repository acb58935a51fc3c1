namespace ColorGen.Core.Algebra;

/// <summary>Divisibility of polynomials in N and 1/N, among which every power of N divides everything.</summary>
public static class PolynomialDivision
{
    /// <summary>The quotient, or null if there is a remainder.</summary>
    public static Polynomial? Over(this Polynomial dividend, Polynomial divisor) =>
        Divide(dividend, divisor) is (var quotient, { IsZero: true }) ? quotient : null;

    /// <summary>The greatest common divisor, made <see cref="Monic"/>.</summary>
    public static Polynomial Gcd(Polynomial a, Polynomial b)
    {
        while (!b.IsZero)
            (a, b) = (b, Monic(Divide(a, b).Remainder));
        return Monic(a);
    }

    /// <summary>The multiple with 1 as its leading coefficient and N⁰ as its lowest power.</summary>
    public static Polynomial Monic(this Polynomial a) =>
        a.IsZero ? a : a * Polynomial.Of(Rational.One / a.Terms[0].Coefficient, -a.Terms[^1].Power);

    private static (Polynomial Quotient, Polynomial Remainder) Divide(Polynomial rest, Polynomial divisor)
    {
        static int Span(Polynomial a) => a.Terms[0].Power - a.Terms[^1].Power;
        Polynomial quotient = Polynomial.Zero;
        while (!rest.IsZero && Span(rest) >= Span(divisor))
        {
            (int power, Rational coefficient) = rest.Terms[0];
            var step = Polynomial.Of(coefficient / divisor.Terms[0].Coefficient, power - divisor.Terms[0].Power);
            (quotient, rest) = (quotient + step, rest - step * divisor);
        }
        return (quotient, rest);
    }
}

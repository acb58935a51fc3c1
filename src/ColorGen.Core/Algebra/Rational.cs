using System.Globalization;
using System.Numerics;

namespace ColorGen.Core.Algebra;

/// <summary>An exact fraction in lowest terms, with a positive denominator.</summary>
public sealed record Rational
{
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            throw new DivideByZeroException();
        BigInteger divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Numerator = numerator / divisor;
        Denominator = denominator / divisor;
    }

    public static Rational Zero { get; } = 0;
    public static Rational One { get; } = 1;

    public BigInteger Numerator { get; }
    public BigInteger Denominator { get; }
    public int Sign => Numerator.Sign;

    public static implicit operator Rational(long value) => new(value, 1);

    public static Rational operator -(Rational a) => new(-a.Numerator, a.Denominator);

    public static Rational operator +(Rational a, Rational b) =>
        new(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b) => new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Rational operator /(Rational a, Rational b) => new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    /// <summary>The largest fraction of which both are whole multiples.</summary>
    public static Rational CommonFactor(Rational a, Rational b) => new(
        BigInteger.GreatestCommonDivisor(a.Numerator * b.Denominator, b.Numerator * a.Denominator),
        a.Denominator * b.Denominator);

    public Rational Abs() => Sign < 0 ? -this : this;

    public Rational Pow(int exponent) => exponent >= 0
        ? new(BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent))
        : (One / this).Pow(-exponent);

    /// <summary>The nearest double.</summary>
    public double ToDouble() => ((Real)this).ToDouble();

    public override string ToString() => Numerator.ToString(CultureInfo.InvariantCulture)
        + (Denominator.IsOne ? "" : "/" + Denominator.ToString(CultureInfo.InvariantCulture));
}

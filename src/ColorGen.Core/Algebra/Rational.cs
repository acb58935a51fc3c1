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
        (Numerator, Denominator) = (numerator, denominator);
        if (denominator.IsOne)
            return;
        BigInteger divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Numerator = numerator / divisor;
        Denominator = denominator / divisor;
    }

    public static Rational Zero { get; } = 0;
    public static Rational One { get; } = new(1, 1);

    public BigInteger Numerator { get; }
    public BigInteger Denominator { get; }
    public int Sign => Numerator.Sign;

    // Nearly all of the millions of weights in a large map are ±1, and share two objects.
    private static Rational MinusOne { get; } = new(-1, 1);
    private bool IsOne => Numerator.IsOne && Denominator.IsOne;

    public static implicit operator Rational(long value) => value == 1 ? One : value == -1 ? MinusOne : new(value, 1);

    public static implicit operator Rational(BigInteger value) => value.IsOne ? One : value == -1 ? MinusOne : new(value, 1);

    public static Rational operator -(Rational a) =>
        a.IsOne ? MinusOne : a == MinusOne ? One : new(-a.Numerator, a.Denominator);

    public static Rational operator +(Rational a, Rational b) => a.Denominator.IsOne && b.Denominator.IsOne
        ? a.Numerator + b.Numerator
        : new Rational(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b) => a.IsOne ? b : b.IsOne ? a : b == MinusOne ? -a
        : a == MinusOne ? -b
        : new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Rational operator /(Rational a, Rational b) => b.IsOne ? a : b == MinusOne ? -a
        : new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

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

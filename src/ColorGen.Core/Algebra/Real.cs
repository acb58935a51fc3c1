using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ColorGen.Core.Algebra;

/// <summary>
/// The number type of every weight, matrix entry and literal once exact arithmetic has ended, which it must where square roots
/// come in. It has about 32 digits, so the double nearest to it is the double nearest to the true value, a small fraction can be
/// told from its neighbours, and the constants serve quadruple precision.
/// </summary>
/// <remarks>
/// A value is the sum of two doubles, the second of which is the rounding error of the first. Sums and products of doubles are
/// split into a rounded result and its exact error (T. J. Dekker, Numer. Math. 18 (1971) 224). Only IEEE operations are used, so
/// every machine gives the same bits.
/// </remarks>
public readonly struct Real : IEquatable<Real>
{
    // A double holds every whole number up to this one exactly.
    private const long ExactWhole = 1L << 53;

    private readonly double _high, _low;

    private Real(double high, double low) => (_high, _low) = (high, low);

    public static Real Zero => default;
    public static Real One => new(1, 0);

    public bool IsZero => _high == 0;
    public bool IsFinite => !double.IsNaN(_high) && !double.IsInfinity(_high);
    public int Sign => Math.Sign(_high);

    /// <summary>The absolute value as a double, which is enough to compare sizes.</summary>
    public double Size => Math.Abs(_high);

    public static implicit operator Real(long value) => ExactSum(value >> 32 << 32, value & uint.MaxValue);

    public static implicit operator Real(Rational value)
    {
        if (BigInteger.Abs(value.Numerator) <= ExactWhole && value.Denominator <= ExactWhole)
            return (Real)(long)value.Numerator / (long)value.Denominator;

        // The quotient to between 112 and 128 bits, taken 32 at a time. Either part alone may be too large for a double.
        int shift = 120 - 8 * (value.Numerator.ToByteArray().Length - value.Denominator.ToByteArray().Length);
        BigInteger rest = (BigInteger.Abs(value.Numerator) << Math.Max(shift, 0)) / (value.Denominator << Math.Max(-shift, 0));
        Real sum = Zero;
        for (int place = 0; !rest.IsZero; place += 32, rest >>= 32)
            sum += ((Real)(long)(rest & uint.MaxValue)).TimesPowerOfTwo(place);
        return (value.Sign * sum).TimesPowerOfTwo(-shift / 2).TimesPowerOfTwo(-shift / 2);
    }

    public static Real operator -(Real a) => new(-a._high, -a._low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator +(Real a, Real b)
    {
        Real high = ExactSum(a._high, b._high), low = ExactSum(a._low, b._low);
        Real sum = Normalized(high._high, high._low + low._high);
        return Normalized(sum._high, sum._low + low._low);
    }

    public static Real operator -(Real a, Real b) => a + -b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real operator *(Real a, Real b)
    {
        Real product = ExactProduct(a._high, b._high);
        return Normalized(product._high, product._low + (a._high * b._low + a._low * b._high));
    }

    /// <summary>Long division, with doubles as digits.</summary>
    public static Real operator /(Real a, Real b)
    {
        Real quotient = Zero;
        for (int step = 0; step < 3; step++)
        {
            var digit = new Real(a._high / b._high, 0);
            quotient += digit;
            a -= digit * b;
        }
        return quotient;
    }

    /// <summary>Numbers are equal if only rounding parts them, so that √2·√2 is 2.</summary>
    public static bool operator ==(Real a, Real b) =>
        a._high == b._high && Math.Abs(a._low - b._low) <= Tolerances.Rounding * a.Size;

    public static bool operator !=(Real a, Real b) => !(a == b);

    public Real Abs() => _high < 0 ? -this : this;

    /// <summary>Two steps of Newton's method from the root in double precision.</summary>
    public Real Sqrt()
    {
        var root = new Real(Math.Sqrt(_high), 0);
        for (int step = 0; step < 2 && !IsZero; step++)
            root += (this - root * root) / (root + root);
        return root;
    }

    /// <summary>Zero, if this is no more than the rounding error of a sum whose terms have the given size.</summary>
    public Real WithoutNoise(double size) => Size > Tolerances.Rounding * size ? this : Zero;

    /// <summary>The nearest double.</summary>
    public double ToDouble() => _high;

    /// <summary>What the nearest double leaves out.</summary>
    public double Remainder => _low;

    /// <summary>The exact value of all its digits.</summary>
    public Rational ToRational() => Exact(_high) + Exact(_low);

    /// <summary>The fraction that this is, if its numerator and denominator are at most <paramref name="largest"/>.</summary>
    /// <param name="largest">At most <see cref="Tolerances.SmallFraction"/>, or chance could give a fraction.</param>
    public Rational? AsFraction(long largest = Tolerances.SmallFraction)
    {
        // Any fraction that close is a convergent of the continued fraction.
        if (Size > largest + 1)
            return null;
        foreach ((long numerator, long denominator) in Abs().Convergents(largest))
        {
            if (numerator <= largest && (Real)numerator / denominator == Abs())
                return new Rational(Sign * numerator, denominator);
        }
        return null;
    }

    /// <summary>
    /// The convergents of its continued fraction, up to a largest denominator. It must not be negative, and its product with that
    /// denominator must fit a long.
    /// </summary>
    public IEnumerable<(long Numerator, long Denominator)> Convergents(long largest)
    {
        (long numerator, long denominator, long lastNumerator, long lastDenominator) = (1, 0, 0, 1);
        for (Real rest = this; denominator == 0 || rest.Size <= largest + 1;)
        {
            long whole = (long)rest._high;
            (denominator, lastDenominator) = (whole * denominator + lastDenominator, denominator);
            if (denominator > largest)
                yield break;
            (numerator, lastNumerator) = (whole * numerator + lastNumerator, numerator);
            yield return (numerator, denominator);
            rest = One / (rest - whole);
        }
    }

    /// <summary>Scientific notation with a number of significant digits: <c>-1.8271605e+00</c> for eight.</summary>
    public string ToString(int digits)
    {
        if (IsZero || !IsFinite)
            return _high.ToString("0.0", CultureInfo.InvariantCulture);
        Rational exact = Abs().ToRational();
        for (int exponent = (int)Math.Floor(Math.Log10(Size)) - 1; ; exponent++)
        {
            Rational scaled = exact * ((Rational)10).Pow(digits - 1 - exponent) + new Rational(1, 2);
            string text = (scaled.Numerator / scaled.Denominator).ToString(CultureInfo.InvariantCulture);
            if (text.Length == digits)
                return FormattableString.Invariant($"{(Sign < 0 ? "-" : "")}{text.Insert(1, ".")}e{exponent:+00;-00}");
        }
    }

    public override string ToString() => (IsFinite ? AsFraction()?.ToString() : null) ?? ToString(32);

    public bool Equals(Real other) => this == other;

    public override bool Equals(object? obj) => obj is Real other && this == other;

    public override int GetHashCode() => IsZero ? 0 : _high.GetHashCode();

    private Real TimesPowerOfTwo(int exponent)
    {
        double factor = Math.Pow(2, exponent);
        return new(_high * factor, _low * factor);
    }

    private static Rational Exact(double value)
    {
        const long Unit = 1L << 52;
        long bits = BitConverter.DoubleToInt64Bits(Math.Abs(value));
        int exponent = (int)(bits / Unit);
        long mantissa = exponent == 0 ? 2 * bits : Unit + bits % Unit;
        return Math.Sign(value) * mantissa * ((Rational)2).Pow(exponent - 1075);
    }

    /// <summary>The exact sum of two doubles, of which the first is the larger.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real Normalized(double a, double b)
    {
        double sum = a + b;
        return new(sum, b - (sum - a));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real ExactSum(double a, double b)
    {
        double sum = a + b, ofB = sum - a;
        return new(sum, a - (sum - ofB) + (b - ofB));
    }

    /// <summary>
    /// The exact product of two doubles. Each is split into halves of 26 bits, which multiply without rounding.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real ExactProduct(double a, double b)
    {
        double aTop = TopHalf(a), bTop = TopHalf(b), aRest = a - aTop, bRest = b - bTop, product = a * b;
        return new(product, aTop * bTop - product + aTop * bRest + aRest * bTop + aRest * bRest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double TopHalf(double value) =>
        BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(value) + (1L << 26) & -1L << 27);
}

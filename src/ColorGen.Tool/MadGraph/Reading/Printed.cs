using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using ColorGen.Core.Algebra;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>The fractions that MadGraph prints as decimals of 16 digits.</summary>
internal static partial class Printed
{
    /// <summary>How far 16 printed digits may lie from their fraction: their last place, and rounding to doubles.</summary>
    public const double Precision = 1e-15;

    private const int LargestDenominator = 1_000_000;

    /// <summary>
    /// The number without a sign that starts at a place, if there is one, and its length. It must have a D exponent, since other
    /// numbers bring single precision or integer division.
    /// </summary>
    public static (Rational? Number, int Length) Read(string text, int at)
    {
        Match number = DoubleLiteral().Match(text, at);
        if (!number.Success)
            return (null, 0);
        string decimals = number.Groups["decimals"].Value;
        int exponent = int.Parse(number.Groups["exponent"].ValueSpan, CultureInfo.InvariantCulture) - decimals.Length;
        var digits = BigInteger.Parse(number.Groups["whole"].Value + decimals, CultureInfo.InvariantCulture);
        return (Unrounded(new Rational(digits, 1) * ((Rational)10).Pow(exponent)), number.Length);
    }

    /// <summary>The simple fraction that prints as these 16 digits, such as 1/3, or else the decimal itself.</summary>
    private static Rational Unrounded(Rational printed)
    {
        // The convergents p/q of the continued fraction.
        (BigInteger p, BigInteger q, BigInteger lastP, BigInteger lastQ) = (1, 0, 0, 1);
        (BigInteger top, BigInteger bottom) = (printed.Numerator, printed.Denominator);
        while (printed.Denominator > LargestDenominator && !bottom.IsZero && q <= LargestDenominator)
        {
            if (!q.IsZero && (new Rational(p, q) / printed - 1).Abs().ToDouble() <= Precision)
                return new(p, q);
            BigInteger whole = top / bottom;
            (top, bottom) = (bottom, top % bottom);
            (p, q, lastP, lastQ) = (whole * p + lastP, whole * q + lastQ, p, q);
        }
        return printed;
    }

    [GeneratedRegex(@"\G(?<whole>[0-9]{1,30})(\.(?<decimals>[0-9]{0,30}))?D(?<exponent>[-+]?[0-9]{1,2})")]
    private static partial Regex DoubleLiteral();
}

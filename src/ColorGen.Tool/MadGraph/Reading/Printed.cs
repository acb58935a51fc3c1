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
        // A short decimal stands for itself. So does one so large that 16 digits leave it only a few places.
        if (printed.Denominator <= LargestDenominator || printed.ToDouble() > 1e12)
            return printed;
        foreach ((long numerator, long denominator) in ((Real)printed).Convergents(LargestDenominator))
        {
            var simple = new Rational(numerator, denominator);
            if ((simple / printed - 1).Abs().ToDouble() <= Precision)
                return simple;
        }
        return printed;
    }

    [GeneratedRegex(@"\G(?<whole>[0-9]{1,30})(\.(?<decimals>[0-9]{0,30}))?D(?<exponent>[-+]?[0-9]{1,2})")]
    private static partial Regex DoubleLiteral();
}

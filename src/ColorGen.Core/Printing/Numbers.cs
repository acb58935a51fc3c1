using System.Globalization;
using ColorGen.Core.Algebra;

namespace ColorGen.Core.Printing;

/// <summary>Writes numbers the same way in every culture and on every runtime.</summary>
public static class Numbers
{
    /// <summary>The fewest digits that give the number back, with a point or an exponent: <c>2.0</c>, <c>1.5e-07</c>.</summary>
    public static string Literal(double number)
    {
        string text = ((string[])["G15", "G16", "G17"]).Select(format => number.ToString(format, CultureInfo.InvariantCulture))
            .First(digits => double.Parse(digits, CultureInfo.InvariantCulture) == number);
        return text.Contains('E') ? text.Replace('E', 'e') : text.Contains('.') ? text : text + ".0";
    }

    /// <summary>The same for the nearest double.</summary>
    public static string Literal(Real number) => Literal(number.ToDouble());

    public static string Whole(long number) => number.ToString(CultureInfo.InvariantCulture);
}

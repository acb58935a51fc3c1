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

    /// <summary>The shortest digits of the double that is nearest to a number.</summary>
    public static string Literal(Real number) => Literal(number.ToDouble());

    /// <summary>
    /// A small fraction as a division, such as <c>148.0 / 81</c>; null for a whole number or any other. Both parts are exact even
    /// in single precision, so the quotient that a compiler works out is the correctly rounded constant.
    /// </summary>
    /// <param name="number">The constant.</param>
    /// <param name="typed">Gives the numerator, such as <c>148.0</c>, the type that the division is to have.</param>
    public static string? Fraction(Real number, Func<string, string> typed) =>
        number.AsFraction() is { Denominator.IsOne: false } fraction
            ? $"{typed(Whole((long)fraction.Numerator) + ".0")} / {Whole((long)fraction.Denominator)}"
            : null;

    /// <summary>An expression for the nearest double: a fraction if it is a small one, and otherwise its digits.</summary>
    public static string Expression(Real number) => Fraction(number, numerator => numerator) ?? Literal(number);

    public static string Whole(long number) => number.ToString(CultureInfo.InvariantCulture);
}

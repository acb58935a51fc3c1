namespace ColorGen.Tool.Shell;

internal static class ComplexText
{
    /// <summary>Joins the texts of a real and an imaginary part, as in <c>2 + I (N - 1)</c>.</summary>
    public static string Of(string real, string imaginary)
    {
        if (imaginary == "0")
            return real;
        bool isSum = IsSum(imaginary);
        bool negative = !isSum && imaginary[0] == '-';
        string size = negative ? imaginary[1..] : imaginary;
        string term = isSum ? $"I ({size})" : size == "1" ? "I" : $"{size} I";
        return real == "0" ? (negative ? "-" : "") + term : $"{real} {(negative ? '-' : '+')} {term}";
    }

    /// <summary>Whether a formula may need brackets as a factor.</summary>
    public static bool IsSum(string formula) =>
        formula.Contains(" + ", StringComparison.Ordinal) || formula.Contains(" - ", StringComparison.Ordinal);
}

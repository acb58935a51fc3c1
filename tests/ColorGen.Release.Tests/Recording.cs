using System.Globalization;

namespace ColorGen.Release.Tests;

/// <summary>
/// What each release gave for the programs that were written against it, in the folder Recorded. The first release is commit
/// fcaba76, and the second 1831664. They are never recorded again; a number changes only with a step in CHANGELOG.md.
/// </summary>
internal static class Recording
{
    private const double Rounding = 1e-12, FloatRounding = 1e-5;

    public static string PathOf(params string[] names) =>
        Path.Combine([Checkout.Root, "tests", "ColorGen.Release.Tests", .. names]);

    /// <summary>Words must be equal, and numbers agree to the rounding of the largest on their line.</summary>
    public static void Match(string name, string transcript)
    {
        string[] recorded = File.ReadAllLines(PathOf("Recorded", name)), lines = transcript.Trim().Split('\n');
        foreach ((string expected, string actual) in recorded.Zip(lines))
            Assert.True(Agree(expected, actual), $"Released: {expected}\nToday:    {actual}");
        Assert.Equal(recorded.Length, lines.Length);
    }

    private static bool Agree(string expected, string actual)
    {
        string[] want = Words(expected), got = Words(actual);
        double largest = want.Max(word => Math.Abs(NumberOf(word) ?? 0));
        double tolerance = largest * (expected.Contains("float", StringComparison.Ordinal) ? FloatRounding : Rounding);
        return want.Length == got.Length
            && want.Zip(got).All(pair =>
                pair.First == pair.Second || (NumberOf(pair.First), NumberOf(pair.Second)) is ({ } a, { } b)
                && Math.Abs(a - b) <= tolerance);
    }

    private static string[] Words(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static double? NumberOf(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;
}

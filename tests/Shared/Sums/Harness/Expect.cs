using System.Runtime.CompilerServices;

namespace ColorGen.Sums.Tests.Harness;

/// <summary>Comparisons of numbers, whose failures quote the expression under test. A NaN fails each of them.</summary>
internal static class Expect
{
    public static void Close(
        Complex expected, Complex actual, double tolerance, [CallerArgumentExpression(nameof(actual))] string what = "")
    {
        double error = (expected - actual).Magnitude;
        if (!(error <= tolerance))
            Assert.Fail($"{what} is {actual}, not {expected}: off by {error:g2}, with {tolerance:g2} allowed.");
    }

    public static void Relative(
        Complex expected,
        Complex actual,
        double tolerance = 1e-12,
        [CallerArgumentExpression(nameof(actual))] string what = "") =>
        Close(expected, actual, tolerance * expected.Magnitude, what);

    /// <summary>Entry by entry, relative to the largest.</summary>
    public static void Entries(
        double[] expected,
        double[] actual,
        double tolerance = 1e-12,
        [CallerArgumentExpression(nameof(actual))] string what = "")
    {
        Assert.Equal(expected.Length, actual.Length);
        tolerance *= expected.Select(Math.Abs).DefaultIfEmpty().Max();
        for (int k = 0; k < expected.Length; k++)
            Close(expected[k], actual[k], tolerance, $"Entry {k} of {what}");
    }

    /// <summary>The promised accuracy of a sum of squares.</summary>
    public static void Square(Amplitude amplitude, double actual, [CallerArgumentExpression(nameof(actual))] string what = "")
    {
        Assert.True(actual >= 0, $"{what} is {actual}.");
        Close(amplitude.Vector.Squared, actual, 1e-12 * amplitude.Scale * amplitude.Scale, what);
    }

    /// <summary>The promised accuracy of a sum of two vectors.</summary>
    public static void Overlap(
        Amplitude bra, Amplitude ket, Complex actual, [CallerArgumentExpression(nameof(actual))] string what = "") =>
        Close(bra.Overlap(ket), actual, 1e-13 * bra.Scale * ket.Scale, what);

    /// <summary>The same for twice its real part.</summary>
    public static void Virtual(
        Amplitude tree, Amplitude loop, double actual, [CallerArgumentExpression(nameof(actual))] string what = "") =>
        Close(2 * tree.Overlap(loop).Real, actual, 2e-13 * tree.Scale * loop.Scale, what);

    /// <summary>The two have the same coefficient for every product of traces and open strings.</summary>
    public static void SameTensor(
        Amplitude expected, Amplitude actual, [CallerArgumentExpression(nameof(actual))] string what = "")
    {
        var (wanted, found) = (expected.Vector.Coefficients, actual.Vector.Coefficients);
        double tolerance = 1e-12 * wanted.Values.Select(value => value.Magnitude).DefaultIfEmpty(1).Max();
        what = $"A coefficient of {what}";
        foreach (var monomial in wanted.Keys.Union(found.Keys))
            Close(wanted.GetValueOrDefault(monomial), found.GetValueOrDefault(monomial), tolerance, what);
    }
}

namespace ColorGen.Tool.Tests.Harness;

internal static class Expect
{
    /// <summary>Requires each number to be right to a share of the largest.</summary>
    public static void Close(IReadOnlyList<double> expected, IReadOnlyList<double> found, double tolerance, string what = "")
    {
        Assert.Equal(expected.Count, found.Count);
        double allowed = tolerance * expected.Select(Math.Abs).DefaultIfEmpty().Max();
        for (int k = 0; k < expected.Count; k++)
            Assert.True(Math.Abs(expected[k] - found[k]) <= allowed, $"{what}[{k}] is {found[k]}, not {expected[k]}.");
    }
}

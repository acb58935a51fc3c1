using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ColorGen.Generator.Tests;

/// <summary>Extreme requests get a right result or a stated limit. Work on any of the refused ones would never end.</summary>
public class BadInputTests
{
    [Theory]
    [InlineData("\"1000000g\"")]
    [InlineData("\"99999999999999999999g\"")]
    [InlineData("\"13g\"")]
    [InlineData("\"16g\", Basis = ColorBasis.Trace")]
    [InlineData("\"qbq 14g\", Loop = 1")]
    [InlineData("\"10g\", Loop = 2")]
    [InlineData("\"10g\", Correlators = true")]
    [InlineData("\"8q 8qb\"")]
    [InlineData("\"8q 8qb\", Basis = ColorBasis.Trace, Loop = 2")]
    public void A_huge_process_is_past_a_limit(string arguments) => AssertPastLimit(arguments);

    [Fact]
    public void A_megabyte_of_text_is_past_a_limit()
    {
        string text = new('g', 1 << 20);

        AssertPastLimit($"\"{text}\"");
        AssertPastLimit($"\"ggg\", TreeStructures = [\"{text}\"]");
    }

    [Fact]
    public void Deep_brackets_are_past_a_limit() =>
        AssertPastLimit($"\"ggg\", TreeStructures = [\"{new string('(', 100_000)}f(1,2,3){new string(')', 100_000)}\"]");

    [Fact]
    public void A_hundred_summed_indices_are_past_a_limit()
    {
        string chain = string.Concat(Enumerable.Range(0, 50).Select(i => $"f(a{i},b{i},c{i}) f(b{i},c{i},a{i + 1}) "));

        AssertPastLimit($"\"ggg\", TreeStructures = [\"{chain.Replace("a0", "1")} f(a50,2,3)\"]");
    }

    [Fact]
    public void A_ring_of_sixteen_vertices_is_past_a_limit()
    {
        string ring = string.Concat(Enumerable.Range(1, 16).Select(i => $"f(x{i},{i},x{i % 16 + 1}) "));

        AssertPastLimit($"\"16g\", TreeStructures = [\"{ring}\"]");
    }

    [Theory]
    [InlineData("Nc^16")]
    [InlineData("1/Nc^16")]
    public void A_colour_factor_that_no_double_holds_is_past_a_limit(string factor) =>
        AssertPastLimit($"\"gggg\", Nc = int.MaxValue, TreeStructures = [\"{factor} Tr(1,2,3,4)\"]");

    [Fact]
    public void A_small_structure_is_not_lost_beside_a_large_one()
    {
        ColorSumEvaluator sums = Build.OfAttribute("""
            "ggg", TreeStructures = ["Nc^16 f(1,2,3)", "d(1,2,3)/Nc^16", "0 Tr(1,2,3)"]
            """).Load().Sums();

        // f·f = 2N (N² − 1) = 48 and d·d = 2 (N² − 4)(N² − 1)/N = 80/3.
        Assert.Equal(1, sums.Born([1, 0, 1]) / (48 * Math.Pow(3, 32)), 1e-12);
        Assert.Equal(1, sums.Born([0, 1, 1]) / (80.0 / 3 / Math.Pow(3, 32)), 1e-12);
    }

    [Fact]
    public void The_longest_chain_within_the_limits_is_summed()
    {
        string chain = string.Concat(Enumerable.Range(0, 6).Select(i => $"f(a{i},b{i},c{i}) f(b{i},c{i},a{i + 1}) "));
        Build build = Build.OfAttribute($"\"ggg\", TreeStructures = [\"{chain.Replace("a0", "1")} f(a6,2,3)\"]");

        // Each bubble is 2N = 6, and f·f = 2N (N² − 1) = 48.
        Assert.Equal(1, build.Load().Sums().Born([1]) / (Math.Pow(6, 12) * 48), 1e-12);
    }

    [Fact]
    public void The_largest_Nc_gives_the_right_sum()
    {
        const double N = int.MaxValue;
        ColorSumEvaluator sums = Build.OfAttribute("\"qbq gg\", Nc = int.MaxValue, Loop = 1, Expansion = true").Load().Sums();

        // The matrix is (N² − 1)/N times N² − 1 on the diagonal and −1 off it.
        Assert.Equal(1, sums.Born([1, 2]) / ((N * N - 1) / N * (5 * (N * N - 1) - 4)), 1e-12);
    }

    [Fact]
    public void The_largest_Nc_loses_no_suppressed_structure()
    {
        const double N = int.MaxValue;
        ColorSumEvaluator rings = Build.OfAttribute("\"gggg\", Nc = int.MaxValue, Loop = 1").Load().Sums();
        ColorSumEvaluator ladders = Build.OfAttribute("\"8g\", Nc = int.MaxValue").Load().Sums();

        // Up to 1/N², a quark loop is a trace and its reverse, and a ladder of n gluons squares to (2N)ⁿ⁻² N².
        Assert.Equal(1, rings.LoopSquared([0, 0, 0], [1, 0, 0], nf: 1) / (2 * Math.Pow(N, 4)), 1e-12);
        Assert.Equal(1, ladders.Born([1, .. new Complex[719]]) / (64 * Math.Pow(N, 8)), 1e-12);
    }

    [Theory]
    [InlineData("qbq g # */ </summary> <b> & \" \\ {0}", "T(3,2,1)")]
    [InlineData("qbq\r\ng # \u2028 \u0085 class Intruder;", "T(3,\n2,\u20281)")]
    [InlineData("u u~\n-> g", "2*T(3,2,i') \r\n T(i',1)/2")]
    public void Text_from_the_user_stays_text(string process, string structure)
    {
        Build build = Build.OfAttribute($"{Literal(process)}, TreeStructures = [{Literal(structure)}]");

        ColorSumEvaluator sums = build.Load().Sums();
        Assert.Equal(8, sums.Born([1]), 1e-12);
        Assert.Equal(0, sums.TreeBasis.IndexOf(sums.TreeBasis[0].Structure));
    }

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    private static void AssertPastLimit(string arguments)
    {
        Diagnostic diagnostic = Assert.Single(Build.OfAttribute(arguments).Diagnostics);

        Assert.Equal("CG0005", diagnostic.Id);
        Assert.InRange(diagnostic.GetMessage(CultureInfo.InvariantCulture).Length, 20, 400);
    }
}

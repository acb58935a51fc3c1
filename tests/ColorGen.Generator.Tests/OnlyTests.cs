using System.Numerics;

namespace ColorGen.Generator.Tests;

public class OnlyTests
{
    [Fact]
    public void A_name_brings_all_forms_of_its_sum_and_no_other()
    {
        Build build = Build.OfAttribute("""
            "gggg", Loop = 1, Correlators = true, Only = ["Born", "Correlate"]
            """);
        string[] members = [.. build.TypeNamed("Sums").MemberNames];
        ColorSumEvaluator sums = build.Load().Sums();

        Assert.Subset(members.ToHashSet(), new HashSet<string> { "Born", "BornSum", "BornBatch", "CorrelateBatch", "LoopBasis" });
        Assert.Equal(3, build.TypeNamed("Sums").GetMembers("Correlate").Length);
        Assert.Empty(members.Intersect(["Interference", "Virtual", "VirtualSum", "ToTraceBasis"]));
        Assert.Equal((2, 6, 3), (sums.TreeSize, sums.TraceBasis.Count, sums.LoopSize));

        // A ladder of n gluons has the square (2N)^(n − 2) (N² − 1).
        Assert.Equal(288, sums.Born([Complex.ImaginaryOne, 0]), 1e-10);
    }

    [Fact]
    public void The_evaluator_says_why_it_lacks_a_sum()
    {
        ColorSumEvaluator sums = Build.OfAttribute("\"ggg\", Loop = 1, Only = []").Load().Sums();

        Assert.EndsWith(
            "needs \"Virtual\" in the list of Only.",
            Assert.Throws<NotSupportedException>(() => sums.VirtualSum([1], [1], [1], 5)).Message);
        Assert.EndsWith("needs Flows = true.", Assert.Throws<NotSupportedException>(() => sums.FlowWeights([1], [])).Message);
    }

    [Theory]
    [InlineData("\"Bron\"", "'Bron', which is no sum.")]
    [InlineData("\"Virtual\"", "'Virtual', which needs Loop = 1.")]
    [InlineData("\"BornBatch\"", "'BornBatch', which is only one form of a sum; the name of a sum brings all its forms.")]
    [InlineData("null", "'', which is no sum.")]
    public void A_wrong_name_is_refused_with_the_names_there_are(string name, string cause) => Marked.AssertRefused(
        "CG0009",
        $"""[ColorSum("gggg", Only = ["Born", «{name}»])] partial class Sums;""",
        $"Only lists {cause} The sums here are Born, Interference, ApplyMatrix, ToTraceBasis, LeadingColorBorn.");

    [Fact]
    public void Born_alone_is_under_half_of_a_class()
    {
        static int Lines(string arguments) => Build.OfAttribute(arguments).Files.Single().SourceText.Lines.Count;

        Assert.InRange(Lines("\"7g\", Only = [\"Born\"]"), 1, Lines("\"7g\"") / 2);
    }
}

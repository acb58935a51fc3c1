namespace ColorGen.Sums.Tests;

/// <summary>The structures that a built-in basis prints, given back as the user's own, yield the same sums.</summary>
public class PrintedStructureTests
{
    [Theory]
    [InlineData(nameof(Gluons4Nc5), nameof(PrintedGluons4))]
    [InlineData(nameof(Pair2GCrossed), nameof(PrintedPair2G))]
    [InlineData(nameof(TwoLines1G), nameof(PrintedTwoLines1G))]
    public void They_give_the_same_sums(string builtIn, string printed)
    {
        var (_, sums, random) = SumClass.Open(builtIn);
        var (copy, own, _) = SumClass.Open(printed);
        Assert.Equal(sums.TreeBasis.Select(slot => slot.Structure), copy.Request.TreeStructures);
        var loopSlots = sums.LoopBasis.Concat(sums.QuarkLoopBasis);
        Assert.Equal(loopSlots.Select(slot => slot.Structure), copy.Request.LoopStructures ?? []);

        var tree = random.NextVector(sums.TreeSize);
        Expect.Relative(sums.Born(tree), own.Born(tree));
        Expect.Relative(sums.LeadingColorBorn(tree), own.LeadingColorBorn(tree));
        if (sums.Loop == 0)
            return;
        var (loop, quarkLoop) = (random.NextVector(sums.LoopSize), random.NextVector(sums.QuarkLoopSize));
        Complex[] whole = [.. loop, .. quarkLoop.Select(primitive => 5 * primitive)];
        Expect.Relative(sums.TreeLoopInterference(tree, loop, quarkLoop, 5), own.TreeLoopInterference(tree, whole));
        Expect.Relative(sums.LoopSquared(loop, quarkLoop, 5), own.LoopSquared(whole));
    }
}

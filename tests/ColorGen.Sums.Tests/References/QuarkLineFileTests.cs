using ColorGen.Tests;

namespace ColorGen.Sums.Tests;

/// <summary>Primitives of several quark lines, with the sums of cubic graphs, MadLoop and NLOJet++.</summary>
public class QuarkLineFileTests
{
    private const double Tolerance = 1e-9;

    [Theory, MemberData(nameof(ReferenceFile.QuarkLines), MemberType = typeof(ReferenceFile))]
    public void Slots_and_sums_match(string name)
    {
        var file = ReferenceFile.Load(name);
        var sums = SumClass.All.First(g => g is { HasMinimalLoop: true, Half: false }
            && (g.Request.Process, g.Sums.Nc) == (file.Process, file.Nc)).Sums;
        Assert.Equal(file.Slots("loop"), sums.LoopBasis.Select(Key));
        Assert.Equal(file.Slots("quarkLoop"), sums.QuarkLoopBasis.Select(Key));

        Complex[] trees = [.. file.Helicities.SelectMany(h => h.Table("tree", sums.TreeBasis.Select(Key)))];
        Complex[] loops = [.. file.Helicities.SelectMany(h => h.Table("loop", sums.LoopBasis.Select(Key)))];
        Complex[] quarkLoops = [.. file.Helicities.SelectMany(h => h.Table("quarkLoop", sums.QuarkLoopBasis.Select(Key)))];
        Expect.Relative(file.Number("born"), sums.BornSum(trees), Tolerance);
        Assert.NotEmpty(file.ByNf("virtual"));
        foreach (var (nf, value) in file.ByNf("virtual"))
            Expect.Relative(value, sums.VirtualSum(trees, loops, quarkLoops, nf), Tolerance);
        foreach (var (nf, value) in file.ByNf("loopSquared"))
            Expect.Relative(value, sums.LoopSquaredSum(loops, quarkLoops, nf), Tolerance);
    }

    private static string Key(Subamplitude slot) => ReferenceFile.Key(
        slot.Legs, slot.QuarkLines.Zip(slot.Turns, (line, turn) => (line.Quark, line.Antiquark, turn == LoopTurn.Right)));
}

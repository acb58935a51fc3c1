namespace ColorGen.Sums.Tests;

/// <summary>The order of the slots is part of the contract. These lists never change.</summary>
public class SlotOrderTests
{
    [Fact]
    public void Gluons()
    {
        Assert.Equal("12345 12435 13245 13425 14235 14325", Orderings(Gluons5.TreeBasis));
        Assert.Equal("12345 12354 12435 12453 12534 12543 13245 13254 13425 13524 14235 14325", Orderings(Gluons5.LoopBasis));
        Assert.Equal("1234 1243 1324", Orderings(Gluons4.QuarkLoopBasis));
        Assert.Equal("1245 1425", Orderings(GluonsAroundHiggs.TreeBasis));
    }

    [Fact]
    public void One_quark_line()
    {
        Assert.Equal("12345 12354 12435 12453 12534 12543", Orderings(Pair3G.TreeBasis));
        Assert.Equal("1234 1243 1324 1342 1423 1432", Orderings(Pair2G.LoopBasis));
        Assert.Equal("1342 1432", Orderings(Pair2G.QuarkLoopBasis));
        Assert.Equal("2413 2431", Orderings(Pair2GCrossed.TreeBasis));
        Assert.Equal("", Orderings(Pair1G.QuarkLoopBasis));
    }

    [Fact]
    public void Photons()
    {
        Assert.Equal("1234 1243 1324 1342 1423 1432", Orderings(Pair2G1Photon.QuarkLoopBasis));
        Assert.Equal(Orderings(Pair3G.TreeBasis), Orderings(Pair2G1Photon.GluonTreeBasis));
        Assert.Equal(Orderings(Pair3G.LoopBasis), Orderings(Pair2G1Photon.GluonLoopBasis));
        Assert.Equal(Orderings(Pair3G.QuarkLoopBasis), Orderings(Pair2G1Photon.GluonQuarkLoopBasis));
    }

    [Fact]
    public void Several_quark_lines()
    {
        Assert.Equal("12435 12453 12543", Orderings(TwoLines1G.TreeBasis));
        Assert.Equal("123456 123564 125346 125634", Orderings(ThreeLines.TreeBasis));
    }

    [Fact]
    public void Identical_quarks_have_slots_for_each_pairing()
    {
        Assert.Equal("1234 1324", Orderings(IdenticalLines.TreeBasis));
        Assert.Equal([new(2, 1), new(3, 4)], IdenticalLines.TreeBasis[0].QuarkLines.AsEnumerable());
        Assert.Equal([new(2, 4), new(3, 1)], IdenticalLines.TreeBasis[1].QuarkLines.AsEnumerable());
        Assert.Equal([1, -1], IdenticalLines.TreeBasis.Select(slot => slot.FermiSign));
    }

    [Theory]
    [InlineData(nameof(FourLines), 1)]
    [InlineData(nameof(IdenticalLines2G), 2)]
    [InlineData(nameof(ThreeIdenticalLines), 6)]
    [InlineData(nameof(TwoOfThreeIdentical), 2)]
    [InlineData(nameof(LinesWithW), 1)]
    [InlineData(nameof(IdenticalLinesWithW), 2)]
    public void Flavours_decide_how_many_pairings_there_are(string name, int pairings) =>
        Assert.Equal(pairings, SumClass.Named(name).Pairings.Length);

    [Fact]
    public void Traces_at_one_and_two_loops()
    {
        Assert.Equal(
            [
                "Tr(1,2) Tr(3,4)", "Tr(1,2,3,4)", "Tr(1,2,4,3)", "Tr(1,3) Tr(2,4)", "Tr(1,3,2,4)", "Tr(1,3,4,2)",
                "Tr(1,4) Tr(2,3)", "Tr(1,4,2,3)", "Tr(1,4,3,2)",
            ],
            MgGgGg.LoopBasis.Select(slot => slot.Structure));
        Assert.Equal(["T(2,1) Tr(3,4)", "T(3,4,2,1)", "T(4,3,2,1)"], Pair2G.TwoLoopBasis.Select(slot => slot.Structure));
    }

    [Fact]
    public void No_coloured_leg_is_one_slot_without_a_structure()
    {
        var slot = Assert.Single(NoColor.TreeBasis);
        Assert.Equal(("", 0), (slot.Structure, slot.Legs.Length));
    }

    private static string Orderings(SubamplitudeBasis basis) => string.Join(' ', basis.Select(slot => string.Concat(slot.Legs)));
}

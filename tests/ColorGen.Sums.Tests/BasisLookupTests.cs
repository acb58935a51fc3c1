namespace ColorGen.Sums.Tests;

public class BasisLookupTests
{
    public static TheoryData<string> All => SumClass.Where(_ => true);

    [Theory, MemberData(nameof(All))]
    public void Each_basis_has_its_size_and_finds_its_own_structures(string name)
    {
        var s = SumClass.Named(name).Sums;
        (SubamplitudeBasis, int)[] bases =
        [
            (s.TreeBasis, s.TreeSize), (s.LoopBasis, s.LoopSize), (s.QuarkLoopBasis, s.QuarkLoopSize),
            (s.TwoLoopBasis, s.TwoLoopSize), (s.TraceBasis, s.TraceSize), (s.TraceLoopBasis, s.TraceLoopSize),
            (s.FlowBasis, s.FlowCount), (s.GluonTreeBasis, s.GluonTreeSize), (s.GluonLoopBasis, s.GluonLoopSize),
            (s.GluonQuarkLoopBasis, s.GluonQuarkLoopSize),
        ];
        foreach (var (basis, size) in bases)
        {
            Assert.Equal(size, basis.Count);
            foreach (var (index, slot) in basis.Index())
            {
                // Primitives that differ in their turns can have one structure, and the exception lists them.
                if (slot.Turns.Length > 1 && Record.Exception(() => basis.IndexOf(slot.Structure)) is { } several)
                    Assert.Contains($"{index} is A(", several.Message);
                else
                    Assert.Equal(slot.Structure, basis[basis.IndexOf(slot.Structure)].Structure);
            }
            Assert.All(basis, slot => Assert.Equal(slot.Legs, slot.Factors.SelectMany(factor => factor)));
        }
    }

    [Theory]
    [InlineData(1, 1, 3, 2, 4)]
    [InlineData(-1, 1, 2, 4, 3)]
    [InlineData(-1, 1, 2, 3)]
    [InlineData(-1, 1, 2, 3, 4, 5)]
    [InlineData(-1, 1, 2, 2, 4)]
    [InlineData(-1, 1, -2, 3, 4)]
    [InlineData(-1, 1, 65538, 3, 4)]
    [InlineData(-1)]
    public void An_ordering_gives_its_slot_or_minus_one(int slot, params int[] legs) =>
        Assert.Equal(slot, Gluons4.TreeBasis.IndexOf(legs));

    [Theory]
    [InlineData(0, "Tr(1,2) Tr(3,4)")]
    [InlineData(0, " Tr(4, 3) * Tr(2, 1)")]
    [InlineData(0, "1 Tr(1,2) Tr(3,4)")]
    [InlineData(1, "Tr[1,2,3,4]")]
    [InlineData(2, "Tr(4,3,1,2)")]
    [InlineData(-1, "Tr(1,2,3)")]
    [InlineData(-1, "2 Tr(1,2,3,4)")]
    [InlineData(-1, "Tr(")]
    [InlineData(-1, ")")]
    [InlineData(-1, "")]
    public void A_structure_gives_its_slot_however_it_is_spelled(int slot, string structure) =>
        Assert.Equal(slot, MgGgGg.LoopBasis.IndexOf(structure));

    [Fact]
    public void An_ordering_may_start_at_any_leg()
    {
        foreach (var basis in (SubamplitudeBasis[])[Gluons5.TreeBasis, Gluons5.TraceBasis, Pair3G.LoopBasis, Pair3G.TraceBasis])
        {
            foreach (var (index, slot) in basis.Index())
                Assert.All(slot.Legs, first => Assert.Equal(index, basis.IndexOf(slot.Legs.ToArray().RotatedTo(first))));
        }
        Assert.Equal(Pair3G.LoopBasis.IndexOf(1, 5, 4, 2, 3), Pair3G.LoopBasis.IndexOfReflected([4, 5, 1, 3, 2], out _));
        Assert.Equal(2, FourQuarks.LoopBasis.IndexOf([4, 2, 1, 3], [new(2, 1), new(4, 3)], [LoopTurn.Right, LoopTurn.Left]));
    }

    [Fact]
    public void A_rotation_finds_no_product_and_no_structure_that_it_would_change()
    {
        Assert.Equal(-1, MgUuxDd.TreeBasis.IndexOf([.. MgUuxDd.TreeBasis[0].Legs[1..], MgUuxDd.TreeBasis[0].Legs[0]]));
        Assert.Equal((1, -1), (OwnDoubleTraces.TreeBasis.IndexOf(1, 3, 2, 4), OwnDoubleTraces.TreeBasis.IndexOf(3, 2, 4, 1)));
    }

    [Fact]
    public void An_ordering_means_the_single_trace_and_not_a_product_with_its_legs()
    {
        Assert.Equal(1, MgGgGg.LoopBasis.IndexOf(1, 2, 3, 4));
        Assert.Equal([[1, 2], [3, 4]], MgGgGg.LoopBasis[0].Factors.Select(factor => factor.ToArray()));
    }

    [Fact]
    public void IndexOfReflected_gives_the_slot_and_sign_of_a_left_turning_primitive()
    {
        var basis = Pair3G.LoopBasis;
        Assert.Equal((basis.IndexOf(1, 5, 4, 2, 3), -1), (basis.IndexOfReflected([1, 3, 2, 4, 5], out int odd), odd));
        Assert.Equal((5, 1), (Pair2G.LoopBasis.IndexOfReflected([1, 2, 3, 4], out int even), even));
        Assert.Equal(-1, Pair2G.QuarkLoopBasis.IndexOfReflected([1, 3, 4, 2], out _));
    }

    [Fact]
    public void A_slot_outside_the_basis_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>("index", () => Gluons4.TreeBasis[2]);
}

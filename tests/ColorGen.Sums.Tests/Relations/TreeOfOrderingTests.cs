namespace ColorGen.Sums.Tests;

/// <summary>The edges of TreeOfOrdering. <see cref="CubicGraphTests"/> checks its values for every minimal class.</summary>
public class TreeOfOrderingTests
{
    [Fact]
    public void Four_gluons_obey_reflection_and_decoupling()
    {
        Assert.Equal(2, Gluons4.TreeOfOrdering([2, 5], 4, 3, 2, 1));
        Assert.Equal(-7, Gluons4.TreeOfOrdering([2, 5], 1, 2, 4, 3));
    }

    [Fact]
    public void Fewer_than_three_legs_have_one_tree()
    {
        Assert.Equal(7, Pair.TreeOfOrdering([7], 2, 1));
        Assert.Equal(7, Gluons2.TreeOfOrdering([7], 2, 1));
        Assert.Equal(7, TreeRelations.TreeOfOrdering(NoColor.TreeBasis, [7]));
    }

    [Fact]
    public void Lines_that_cross_have_no_tree() => Assert.Equal(0, TwoLines.TreeOfOrdering([7], 1, 3, 2, 4));

    [Fact]
    public void Identical_quarks_need_the_pairing_only_where_two_are_planar()
    {
        Assert.Equal(2, IdenticalLines.TreeOfOrdering([2, 5], 1, 2, 3, 4));
        var refusal = Assert.Throws<ArgumentException>("legs", () => IdenticalLines.TreeOfOrdering([2, 5], 1, 2, 4, 3));
        Assert.Contains("(2,1) (3,4) or (2,4) (3,1)", refusal.Message);
        Assert.Equal(-2, TreeRelations.TreeOfOrdering(IdenticalLines.TreeBasis, [2, 5], [new(3, 4), new(2, 1)], 1, 2, 4, 3));
    }

    [Theory, InlineData(1, 2, 3), InlineData(1, 2, 3, 4), InlineData(1, 2, 4, 4), InlineData(1, 2, 3, 4, 5)]
    public void Anything_but_each_coloured_leg_once_is_refused(params int[] legs)
    {
        var refusal = Assert.Throws<ArgumentException>(nameof(legs), () => PairWithW.TreeOfOrdering([1, 2], legs));
        Assert.Contains("coloured legs (1,2,4,5)", refusal.Message);
    }

    [Fact]
    public void A_pairing_that_the_basis_lacks_is_refused() => Assert.Throws<ArgumentException>(
        "pairing", () => TreeRelations.TreeOfOrdering(TwoLines.TreeBasis, [1], [new(2, 4), new(3, 1)], 1, 2, 3, 4));

    [Fact]
    public void A_basis_that_is_not_a_minimal_tree_basis_is_refused()
    {
        SubamplitudeBasis[] bases =
            [Gluons4.TraceBasis, Gluons4.LoopBasis, Pair2G.QuarkLoopBasis, MgUuxDd.TreeBasis, SubamplitudeBasis.Empty];
        Assert.All(bases, basis => Assert.Throws<ArgumentException>(
            nameof(basis), () => TreeRelations.TreeOfOrdering(basis, new Complex[basis.Count], 1, 2, 3, 4)));
    }
}

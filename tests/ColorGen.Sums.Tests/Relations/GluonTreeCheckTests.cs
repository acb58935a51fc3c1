namespace ColorGen.Sums.Tests;

public class GluonTreeCheckTests
{
    [Theory]
    [InlineData(1, 2, 3), InlineData(1, 2, 4, 5), InlineData(5, 4, 3, 2, 1), InlineData(1, 2, 3, 4, 5, 6, 7)]
    public void Sums_of_planar_graphs_obey_all_three_relations(params int[] gluons)
    {
        var trees = Trees(gluons);
        var report = TreeRelations.CheckGluonTrees(gluons, legs => trees[[.. legs]]);
        Assert.True(report.Holds(1e-13), report.ToString());
    }

    [Fact]
    public void One_wrong_sign_is_found_with_its_ordering()
    {
        var basis = Gluons5.TraceBasis;
        var trees = Trees([1, 2, 3, 4, 5]).In(basis);
        Assert.True(TreeRelations.CheckGluonTrees(basis, trees).Holds());

        int slot = basis.IndexOf(1, 3, 5, 2, 4);
        trees[slot] *= -1;
        var report = TreeRelations.CheckGluonTrees(basis, trees);
        double size = 2 * trees[slot].Magnitude / trees.Max(tree => tree.Magnitude);
        Assert.False(report.Holds());
        Expect.Entries([size, size, size], [report.Reflection.Size, report.Decoupling.Size, report.KleissKuijf.Size]);
        Assert.Equal([1, 3, 5, 2, 4], report.KleissKuijf.Legs.AsEnumerable());
        Assert.Matches(@"Kleiss-Kuijf +FAILS: .* A\(1,3,5,2,4\)", report.ToString());
    }

    [Fact]
    public void One_loop_primitives_obey_reflection_alone()
    {
        var random = new Random(1);
        var graphs = new CubicGraphs([1, 2, 3, 4, 5], [], random);
        var rings = new GraphSum(50, random, () => graphs.OneLoop(quarkLoop: false));
        var report = TreeRelations.CheckGluonTrees(Gluons5.TraceBasis, rings.In(Gluons5.TraceBasis));
        Assert.InRange(report.Reflection.Size, 0, 1e-13);
        Assert.InRange(report.Decoupling.Size, 0.01, 4);
        Assert.InRange(report.KleissKuijf.Size, 0.01, 4);
    }

    [Fact]
    public void Zeros_hold_and_what_is_not_finite_does_not()
    {
        Assert.True(TreeRelations.CheckGluonTrees(Gluons3.TraceBasis, [0, 0]).Holds());
        Assert.False(TreeRelations.CheckGluonTrees(Gluons3.TraceBasis, [double.NaN, 0]).Holds());
        Assert.False(TreeRelations.CheckGluonTrees(Gluons3.TraceBasis, [double.PositiveInfinity, 0]).Holds());
    }

    [Fact]
    public void Anything_but_a_full_set_of_gluon_trees_is_refused()
    {
        foreach (var basis in new[] { Gluons4.TreeBasis, Gluons4.TraceLoopBasis, Pair2G.LoopBasis, Gluons2.TraceBasis })
            Assert.Throws<ArgumentException>("basis", () => TreeRelations.CheckGluonTrees(basis, new Complex[basis.Count]));
        Assert.Throws<ArgumentException>("trees", () => TreeRelations.CheckGluonTrees(Gluons4.TraceBasis, [1, 2]));
        foreach (int[] gluons in new int[][] { [1, 2], [1, 2, 2], [.. Enumerable.Range(1, 11)] })
            Assert.Throws<ArgumentException>("gluons", () => TreeRelations.CheckGluonTrees(gluons, _ => 0));
    }

    private static GraphSum Trees(int[] gluons)
    {
        var random = new Random(1);
        return new(50, random, new CubicGraphs(gluons, [], random).Tree);
    }
}

namespace ColorGen.Sums.Tests;

/// <summary>Each minimal decomposition, signs included, against Feynman graphs dressed with their own colour factors.</summary>
public class CubicGraphTests
{
    private const double Nf = 3;

    public static TheoryData<string> Trees => SumClass.Where(g => g.IsMinimal && g.Partons.Length > 2);
    public static TheoryData<string> Loops => SumClass.Where(g => g.HasMinimalLoop);

    [Theory, MemberData(nameof(Trees))]
    public void Planar_trees_give_the_full_amplitude(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var (graphs, tree) = DrawTrees(g, random);
        var full = g.Dress(graphs.SelectMany(pairing => pairing.Sum.Dressed(_ => 1)));
        Expect.SameTensor(full, g.Tree(tree));
        Expect.Square(full, sums.Born(tree));
    }

    [Theory, MemberData(nameof(Trees))]
    public void TreeOfOrdering_gives_the_planar_trees_of_any_ordering(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var (graphs, tree) = DrawTrees(g, random);
        foreach (var (lines, sum) in graphs)
        {
            // Most random orderings of many legs have no planar graph, so half come from the graphs.
            var planar = sum.Graphs.Select(drawn => random.GetItems(drawn.Graph.Words, 1)[0].Legs);
            foreach (int[] legs in planar.Concat(sum.Graphs.Select(_ => random.NextOrdering(g.Partons))))
            {
                var found = graphs.Length == 1
                    ? sums.TreeOfOrdering(tree, legs)
                    : TreeRelations.TreeOfOrdering(sums.TreeBasis, tree, lines, legs);
                Expect.Close(sum[legs], found, 1e-11, $"TreeOfOrdering({string.Join(',', legs)})");
            }
        }
    }

    [Theory, MemberData(nameof(Loops))]
    public void Primitives_give_the_full_one_loop_amplitude(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        CubicGraphs[] pairings =
            [.. g.Pairings.Select(lines => new CubicGraphs(g.Partons, lines, random) { HasBosons = g.HasBosons })];
        Graph Draw(bool quarkLoop) => pairings[random.Next(pairings.Length)].OneLoop(quarkLoop);
        var rings = new GraphSum(g.Budget, random, () => Draw(quarkLoop: false));
        var closed = new GraphSum(pairings[0].HasQuarkLoops ? g.Budget : 0, random, () => Draw(quarkLoop: true));
        var (loop, quarkLoop) = (rings.In(sums.LoopBasis), closed.In(sums.QuarkLoopBasis));
        var full = g.Dress(rings.Dressed(_ => 1).Concat(closed.Dressed(_ => Nf)));
        Expect.SameTensor(full, g.Amplitude(sums.TraceLoopBasis, sums.LoopToTraceBasis(loop, quarkLoop, Nf)));
        Expect.Square(full, sums.LoopSquared(loop, quarkLoop, Nf));
    }

    // Each pairing of identical quarks has graphs of its own, whose random numbers stand for the Fermi sign too.
    private static ((QuarkLine[] Lines, GraphSum Sum)[], Complex[]) DrawTrees(SumClass g, Random random)
    {
        var pairings = g.Pairings;
        int count = Math.Max(6, g.Budget / pairings.Length);
        (QuarkLine[] Lines, GraphSum Sum)[] graphs =
            [.. pairings.Select(lines => (lines, new GraphSum(count, random, new CubicGraphs(g.Partons, lines, random).Tree)))];
        GraphSum Of(Subamplitude slot) => graphs.Single(pairing => slot.QuarkLines.SequenceEqual(pairing.Lines)).Sum;
        return (graphs, [.. g.Sums.TreeBasis.Select(slot => Of(slot)[[.. slot.Legs]])]);
    }
}

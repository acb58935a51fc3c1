namespace ColorGen.Sums.Tests;

/// <summary>
/// Graphs are drawn with gluons for the photons, and their planar sums go into the members. The full amplitude has the unit
/// matrix at each photon's vertex, and the charge of the line that it sits on.
/// </summary>
public class PhotonTests
{
    private const int Graphs = 500;
    private static double[] LineCharges { get; } = [-0.7, 1.1, 0.45];
    private static double[] LoopCharges { get; } = [0.9, -0.4, 1.3];

    public static TheoryData<string> All => SumClass.Where(g => g.HasPhotonMembers);
    public static TheoryData<string> WithLines => SumClass.Where(g => g.HasPhotonMembers && g.Quarks.Length > 0);

    [Theory, MemberData(nameof(WithLines))]
    public void Trees_from_gluons_give_the_full_amplitude(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var tree = new Complex[sums.TreeSize];
        var (parents, full) = Draw(g, sums.GluonTreeBasis, random, graphs => graphs.Tree(), loopCharges: [0]);
        if (g.Quarks.Length == 1)
            sums.TreeFromGluons(parents, LineCharges[0], tree);
        else
            sums.TreeFromGluons(parents, LineCharges.AsSpan(0, g.Quarks.Length), tree);
        Expect.SameTensor(full, g.Tree(tree));
        Expect.Relative(Squared(g, full), sums.Born(tree), 1e-11);
    }

    [Theory, MemberData(nameof(WithLines))]
    public void Gluon_loops_from_gluons_give_the_full_amplitude(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var loop = new Complex[sums.LoopSize];
        var (parents, full) = Draw(g, sums.GluonLoopBasis, random, graphs => graphs.OneLoop(quarkLoop: false), loopCharges: [0]);
        if (g.Quarks.Length == 1)
            sums.LoopFromGluons(parents, LineCharges[0], loop);
        else
            sums.LoopFromGluons(parents, LineCharges.AsSpan(0, g.Quarks.Length), loop);
        CheckLoop(g, full, loop, new Complex[sums.QuarkLoopSize]);
    }

    [Theory, MemberData(nameof(All))]
    public void Quark_loops_from_gluons_keep_each_flavours_charge_apart(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var quarkLoop = new Complex[sums.QuarkLoopSize];
        var (parents, full) = Draw(g, sums.GluonQuarkLoopBasis, random, graphs => graphs.OneLoop(quarkLoop: true), LoopCharges);
        if (g.Quarks.Length <= 1)
            sums.QuarkLoopFromGluons(parents, LineCharges[0], LoopCharges, quarkLoop);
        else
            sums.QuarkLoopFromGluons(parents, LineCharges.AsSpan(0, g.Quarks.Length), LoopCharges, quarkLoop);
        CheckLoop(g, full, new Complex[sums.LoopSize], quarkLoop);
    }

    [Fact]
    public void Several_lines_need_a_charge_each()
    {
        Complex[] parents = new Complex[TwoLines1Photon.GluonTreeSize], tree = new Complex[TwoLines1Photon.TreeSize];
        Assert.Throws<ArgumentException>("lineCharges", () => TwoLines1Photon.TreeFromGluons(parents, [1.0], tree));
        Assert.Throws<NotSupportedException>(() => TwoLines1Photon.Instance.TreeFromGluons(parents, 1.0, tree));
    }

    /// <summary>The parents' subamplitudes, and the full amplitude with photons, summed over the loop's flavours.</summary>
    private static (Complex[] Parents, Amplitude Full) Draw(
        SumClass g, SubamplitudeBasis basis, Random random, Func<CubicGraphs, Graph> draw, double[] loopCharges)
    {
        var parents = new Complex[basis.Count];
        List<Term[]> dressed = [];
        foreach (var lines in basis.Count == 0 ? [] : g.Pairings)
        {
            var graphs = new CubicGraphs([.. g.Partons, .. g.Photons], lines, random);
            var sum = new GraphSum(Graphs / g.Pairings.Length, random, () => draw(graphs));
            foreach (var (slot, value) in sum.In(basis).Index().Where(slot => basis[slot.Index].QuarkLines.SequenceEqual(lines)))
                parents[slot] = value;
            dressed.AddRange(sum.Dressed(graph => loopCharges.Sum(charge => Coupling(g, graph, charge))));
        }
        return (parents, g.Dress(dressed));
    }

    private static double Coupling(SumClass g, Graph graph, double loopCharge)
    {
        double coupling = Math.Pow(g.Half ? 1 : Math.Sqrt(2), g.Photons.Length);
        foreach (int photon in g.Photons)
            coupling *= g.Quarks.IndexOf(QuarkOf(graph, photon)) is >= 0 and int line ? LineCharges[line] : loopCharge;
        return coupling;
    }

    /// <summary>Follows a photon's line to its quark. It is 0 on a closed loop, and on a gluon, which gives no colour.</summary>
    private static int QuarkOf(Graph graph, int photon)
    {
        Factor[] vertices = [.. graph.Color[0].Factors.Where(factor => factor.Symbol == "T")];
        var vertex = Array.Find(vertices, factor => factor.Indices[0] == Factor.IndexOf(photon));
        for (int step = 0; vertex is not null && step < vertices.Length; step++)
        {
            string ahead = vertex.Indices[1];
            if (Factor.LegOf(ahead) is > 0 and int quark)
                return quark;
            vertex = Array.Find(vertices, factor => factor.Indices[2] == ahead);
        }
        return 0;
    }

    private static void CheckLoop(SumClass g, Amplitude full, Complex[] loop, Complex[] quarkLoop)
    {
        int nf = LoopCharges.Length;
        Expect.SameTensor(full, g.Loop(loop, quarkLoop, nf));
        double squared = Squared(g, full);
        Expect.Close(squared, g.Sums.LoopSquared(loop, quarkLoop, nf), 1e-11 * (1 + squared));
    }

    // Explicit matrices take too long from three gluons or two lines on.
    private static double Squared(SumClass g, Amplitude full) =>
        g.Gluons.Length < 3 && g.Quarks.Length < 2 ? full.Explicit.Overlap(full.Explicit).Real : full.Vector.Squared;
}

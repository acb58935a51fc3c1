namespace ColorGen.Sums.Tests;

/// <summary>
/// Graphs are drawn with gluons for the photons, and their planar sums go into the members. The full amplitude has the unit
/// matrix at each photon's vertex, and the charge of the line that it sits on.
/// </summary>
public class PhotonTests
{
    private const double Charge = -0.7;
    private const int Graphs = 500;
    private static readonly double[] LoopCharges = [0.9, -0.4, 1.3];

    public static TheoryData<string> All => SumClass.Where(g => g.HasPhotonMembers);

    [Theory, MemberData(nameof(All))]
    public void Trees_from_gluons_give_the_full_amplitude(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var trees = new GraphSum(Graphs, random, Parents(g, random).Tree);
        var tree = sums.TreeFromGluons(trees.In(sums.GluonTreeBasis), Charge);
        var full = g.Dress(trees.Dressed(_ => Coupling(g, 0, 1)));
        Expect.SameTensor(full, g.Tree(tree));
        Expect.Relative(Squared(g, full), sums.Born(tree), 1e-11);
    }

    [Theory, MemberData(nameof(All))]
    public void Gluon_loops_from_gluons_give_the_full_amplitude(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var parents = Parents(g, random);
        var rings = new GraphSum(Graphs, random, () => parents.OneLoop(quarkLoop: false));
        var loop = sums.LoopFromGluons(rings.In(sums.GluonLoopBasis), Charge);
        CheckLoop(g, g.Dress(rings.Dressed(_ => Coupling(g, 0, 1))), loop, new Complex[sums.QuarkLoopSize]);
    }

    [Theory, MemberData(nameof(All))]
    public void Quark_loops_from_gluons_keep_each_flavours_charge_apart(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var parents = Parents(g, random);
        var closed = new GraphSum(parents.HasQuarkLoops ? Graphs : 0, random, () => parents.OneLoop(quarkLoop: true));
        var quarkLoop = sums.QuarkLoopFromGluons(closed.In(sums.GluonQuarkLoopBasis), Charge, LoopCharges);
        double AllFlavors(Graph graph) =>
            LoopCharges.Sum(charge => Coupling(g, graph.LoopLegs.Count(g.Photons.Contains), charge));
        CheckLoop(g, g.Dress(closed.Dressed(AllFlavors)), new Complex[sums.LoopSize], quarkLoop);
    }

    private static CubicGraphs Parents(SumClass g, Random random) => new([.. g.Partons, .. g.Photons], g.Pairings[0], random);

    private static double Coupling(SumClass g, int onLoop, double loopCharge) =>
        Math.Pow(g.Half ? 1 : Math.Sqrt(2), g.Photons.Length)
        * Math.Pow(Charge, g.Photons.Length - onLoop) * Math.Pow(loopCharge, onLoop);

    private static void CheckLoop(SumClass g, Amplitude full, Complex[] loop, Complex[] quarkLoop)
    {
        int nf = LoopCharges.Length;
        Expect.SameTensor(full, g.Loop(loop, quarkLoop, nf));
        double squared = Squared(g, full);
        Expect.Close(squared, g.Sums.LoopSquared(loop, quarkLoop, nf), 1e-11 * (1 + squared));
    }

    // Explicit matrices take too long from three gluons on.
    private static double Squared(SumClass g, Amplitude full) =>
        g.Gluons.Length < 3 ? full.Explicit.Overlap(full.Explicit).Real : full.Vector.Squared;
}

using ColorGen.Tests;

namespace ColorGen.Sums.Tests;

/// <summary>The static members of NNLO as a user calls them. ColorGen.Core.Tests takes the other files.</summary>
public class NnloTests
{
    private const double Nf = 5;
    private const int Entries = NnloPair3G.LegCount * NnloPair3G.LegCount;

    private static int[][] Pairs => [.. NnloPair3G.Pairs.Select(pair => (int[])[pair.I, pair.J])];

    [Fact]
    public void Helicity_sums_match_the_reference()
    {
        var file = new NnloFile("qbq3g-minimal");
        Complex[] Both(string table, SubamplitudeBasis basis) => [.. file.Helicities.SelectMany(h => Read(h, table, basis))];
        Complex[] tree = Both("tree", NnloPair3G.TreeBasis), loop = Both("loop", NnloPair3G.LoopBasis);
        Complex[] quarks = Both("quarkLoop", NnloPair3G.QuarkLoopBasis);
        int[][] triples = [.. NnloPair3G.Triples.Select(triple => (int[])[triple.I, triple.J, triple.K])];

        file.Check("correlations", Reals(Entries, span => NnloPair3G.CorrelateSum(tree, span)));
        file.Check("treeLoopCorrelations", Values(Entries, m => NnloPair3G.CorrelateTreeLoopSum(tree, loop, quarks, Nf, m)));
        file.Check("loopCorrelations", Reals(Entries, span => NnloPair3G.CorrelateLoopSum(loop, quarks, Nf, span)));
        file.CheckDoubles(Pairs, Reals(100, span => NnloPair3G.CorrelateDoubleSum(tree, span)));
        file.Check("tripoles", triples, Reals(10, span => NnloPair3G.CorrelateTripoleSum(tree, span)));
        file.Check(
            "treeLoopTripoles", triples, Values(10, t => NnloPair3G.CorrelateTreeLoopTripoleSum(tree, loop, quarks, Nf, t)));
    }

    [Fact]
    public void Duals_and_exchange_match_the_reference()
    {
        var file = new NnloFile("qbq3g-minimal");
        Complex treeLoop = 0, treeTwoLoop = 0, onLoop = 0, onTree = 0;
        foreach (ReferenceHelicity helicity in file.Helicities)
        {
            Complex[] tree = Read(helicity, "tree", NnloPair3G.TreeBasis), loop = Read(helicity, "loop", NnloPair3G.LoopBasis);
            Complex[] quarks = Read(helicity, "quarkLoop", NnloPair3G.QuarkLoopBasis);
            Complex[] twoLoop = helicity.Table("twoLoop", NnloPair3G.TwoLoopBasis.Select(slot => slot.Structure));
            Complex[] loopDual = new Complex[loop.Length], quarkDual = new Complex[quarks.Length];
            NnloPair3G.ApplyLoopMatrix(tree, loopDual, quarkDual);
            treeLoop += Dot(loopDual, loop) + Nf * Dot(quarkDual, quarks);
            treeTwoLoop += NnloPair3G.TreeTwoLoopInterference(tree, twoLoop);

            Complex[] bra = Full(span => NnloPair3G.TwoLoopToFullBasis(twoLoop, span));
            onLoop += NnloPair3G.FullInterference(bra, W(Full(span => NnloPair3G.LoopToFullBasis(loop, quarks, Nf, span))));
            onTree += NnloPair3G.FullInterference(bra, W(W(Full(span => NnloPair3G.ToFullBasis(tree, span)))));
        }
        file.Check("treeLoop", treeLoop);
        file.Check("treeTwoLoop", treeTwoLoop);
        file.Check("twoLoopWLoop", onLoop);
        file.Check("twoLoopWWTree", onTree);

        static Complex[] Full(Action<Complex[]> write) => Values(NnloPair3G.FullSize, write);
        Complex[] W(Complex[] full) => Full(span => NnloPair3G.ApplyExchange(file.Values("weights", Pairs), full, span));
    }

    // T_3·T_4 is −C_F, and Born is 3.
    [Fact]
    public void Two_partons_have_one_pair_and_no_triple_and_need_no_quark_loop()
    {
        Assert.Equal([(3, 4)], NnloPair.Pairs.AsEnumerable());
        Assert.Empty(NnloPair.Triples);
        NnloPair.CorrelateTripoleBatch([1, 2], []);
        Expect.Relative(16.0 / 3, Reals(1, span => NnloPair.CorrelateDouble([1], span))[0]);
        Expect.Relative(-8, Values(16, span => NnloPair.CorrelateTreeLoop([1], [2], span))[2 * 4 + 3]);
        Expect.Relative(6, Values(1, span => NnloPair.ApplyLoopMatrix([2], span))[0]);
    }

    [Fact]
    public void Own_structures_that_lie_in_the_trace_basis_get_ApplyCorrelator()
    {
        var (g, sums, random) = SumClass.Open(nameof(OwnInTraces));
        Complex[] tree = random.NextVector(OwnInTraces.TreeSize);
        Complex[] result = Values(OwnInTraces.TraceLoopSize, span => OwnInTraces.ApplyCorrelator(tree, 2, 4, span));
        Expect.SameTensor(g.Tree(tree).Correlated(sums.Legs[1], sums.Legs[3]), g.Amplitude(sums.TraceLoopBasis, result));
    }

    private static Complex[] Read(ReferenceHelicity helicity, string table, SubamplitudeBasis basis) =>
        helicity.Table(table, basis.Select(slot => slot.Legs.AsEnumerable()));

    private static Complex Dot(Complex[] dual, Complex[] values) =>
        dual.Zip(values, (a, b) => Complex.Conjugate(a) * b).Aggregate(Complex.Add);

    private static Complex[] Reals(int length, Action<double[]> write) =>
        [.. Outputs.Written(length, write).Select(x => (Complex)x)];

    private static Complex[] Values(int length, Action<Complex[]> write) => Outputs.Written(length, write);
}

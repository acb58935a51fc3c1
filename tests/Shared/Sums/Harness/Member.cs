namespace ColorGen.Sums.Tests.Harness;

/// <summary>A call of one generated member, for the promises that all members make.</summary>
internal sealed record Member(string Name, Action<Buffers> Call)
{
    private const int Points = 5, Stride = 6;
    private const double Nf = 5;

    public bool IsHelicitySum => Name.EndsWith("Sum", StringComparison.Ordinal);
    public bool IsStrided => Name.EndsWith("strided", StringComparison.Ordinal);

    /// <summary>Every member of a class that reads subamplitudes.</summary>
    public static IEnumerable<Member> AllOf(SumClass generated) =>
        Trees(generated).Concat(Loops(generated.Sums)).Concat(Events(generated)).Concat(Photons(generated));

    public Buffers Run()
    {
        var buffers = new Buffers();
        Call(buffers);
        return buffers;
    }

    private static int Strided(int size) => size == 0 ? 0 : (size - 1) * Stride + Points;

    private static Span<double> Results(Buffers b) => b.Out<double>("results", Points);

    private static IEnumerable<Member> Trees(SumClass generated)
    {
        var (s, n) = (generated.Sums, generated.Sums.TreeSize);
        yield return new("Born", b => b.Value = s.Born(b.In("tree", n)));
        yield return new("Interference", b => b.Value = s.Interference(b.In("bra", n), b.In("ket", n)));
        yield return new("ApplyMatrix", b => s.ApplyMatrix(b.In("tree", n), b.Out<Complex>("dual", n)));
        yield return new("LeadingColorBorn", b => b.Value = s.LeadingColorBorn(b.In("tree", n)));
        yield return new("BornSum", b => b.Value = s.BornSum(b.In("trees", Points * n)));
        yield return new("BornBatch", b => s.BornBatch(b.In("tree", Points * n), Results(b)));
        yield return new("BornBatch, strided", b => s.BornBatch(b.In("tree", Strided(n)), Stride, Results(b)));
        yield return new("BornBatch of double", b =>
            s.BornBatch(b.In<double>("re", Points * n), b.In<double>("im", Points * n), Results(b)));
        yield return new("BornBatch of double, strided", b =>
            s.BornBatch(b.In<double>("re", Strided(n)), b.In<double>("im", Strided(n)), Stride, Results(b)));
        yield return new("BornBatch of float", b =>
            s.BornBatch(b.In<float>("re", Points * n), b.In<float>("im", Points * n), b.Out<float>("results", Points)));
        yield return new("BornBatch of float, strided", b =>
            s.BornBatch(b.In<float>("re", Strided(n)), b.In<float>("im", Strided(n)), Stride, b.Out<float>("results", Points)));
        if (s.TraceSize > 0)
            yield return new("ToTraceBasis", b => s.ToTraceBasis(b.In("tree", n), b.Out<Complex>("trace", s.TraceSize)));
        if (generated is { IsMinimal: true, Partons: [_, ..] partons, Pairings.Length: 1 })
            yield return new("TreeOfOrdering", b => b.Value = s.TreeOfOrdering(b.In("tree", n), partons));
    }

    private static IEnumerable<Member> Loops(ColorSumEvaluator s)
    {
        if (s.Loop == 0)
            yield break;
        var (n, l, q, two) = (s.TreeSize, s.LoopSize, s.QuarkLoopSize, s.TwoLoopSize);
        yield return new("Virtual", b => b.Value = s.Virtual(b.In("tree", n), b.In("loop", l), b.In("quarkLoop", q), Nf));
        yield return new("TreeLoopInterference", b =>
            b.Value = s.TreeLoopInterference(b.In("tree", n), b.In("loop", l), b.In("quarkLoop", q), Nf));
        yield return new("VirtualSum", b =>
            b.Value = s.VirtualSum(b.In("tree", Points * n), b.In("loop", Points * l), b.In("quarkLoop", Points * q), Nf));
        yield return new("VirtualBatch", b =>
            s.VirtualBatch(b.In("tree", Points * n), b.In("loop", Points * l), b.In("quarkLoop", Points * q), Nf, Results(b)));
        yield return new("VirtualBatch, strided", b => s.VirtualBatch(
            b.In("tree", Strided(n)), b.In("loop", Strided(l)), b.In("quarkLoop", Strided(q)), Nf, Stride, Results(b)));
        yield return new("LoopSquared", b => b.Value = s.LoopSquared(b.In("loop", l), b.In("quarkLoop", q), Nf));
        yield return new("LoopSquaredSum", b =>
            b.Value = s.LoopSquaredSum(b.In("loop", Points * l), b.In("quarkLoop", Points * q), Nf));
        yield return new("LoopSquaredBatch", b =>
            s.LoopSquaredBatch(b.In("loop", Points * l), b.In("quarkLoop", Points * q), Nf, Results(b)));
        yield return new("LoopSquaredBatch, strided", b =>
            s.LoopSquaredBatch(b.In("loop", Strided(l)), b.In("quarkLoop", Strided(q)), Nf, Stride, Results(b)));
        yield return new("LoopInterference", b => b.Value = s.LoopInterference(
            b.In("braLoop", l), b.In("braQuarkLoop", q), b.In("ketLoop", l), b.In("ketQuarkLoop", q), Nf));
        if (s.TraceLoopSize > 0)
        {
            yield return new("LoopToTraceBasis", b =>
                s.LoopToTraceBasis(b.In("loop", l), b.In("quarkLoop", q), Nf, b.Out<Complex>("trace", s.TraceLoopSize)));
        }

        if (s.Loop == 1)
            yield break;
        yield return new("TwoLoopVirtual", b => b.Value = s.TwoLoopVirtual(b.In("tree", n), b.In("twoLoop", two)));
        yield return new("TwoLoopVirtualSum", b =>
            b.Value = s.TwoLoopVirtualSum(b.In("tree", Points * n), b.In("twoLoop", Points * two)));
        yield return new("TwoLoopVirtualBatch", b =>
            s.TwoLoopVirtualBatch(b.In("tree", Points * n), b.In("twoLoop", Points * two), Results(b)));
        yield return new("TwoLoopVirtualBatch, strided", b =>
            s.TwoLoopVirtualBatch(b.In("tree", Strided(n)), b.In("twoLoop", Strided(two)), Stride, Results(b)));
    }

    private static IEnumerable<Member> Events(SumClass generated)
    {
        var (s, request) = (generated.Sums, generated.Request);
        var (n, legs, pairs) = (s.TreeSize, s.LegCount, s.LegCount * s.LegCount);
        if (request.Correlators)
        {
            yield return new("Correlate", b => s.Correlate(b.In("tree", n), b.Out<double>("matrix", pairs)));
            yield return new("Correlate of a pair", b => b.Value = s.Correlate(b.In("tree", n), 1, legs));
            yield return new("Correlate of two trees", b =>
                s.Correlate(b.In("bra", n), b.In("ket", n), b.Out<Complex>("matrix", pairs)));
            yield return new("CorrelateBatch", b =>
                s.CorrelateBatch(b.In("tree", Points * n), b.Out<double>("matrices", Points * pairs)));
            yield return new("CorrelateBatch, strided", b =>
                s.CorrelateBatch(b.In("tree", Strided(n)), Stride, b.Out<double>("matrices", Points * pairs)));
        }
        if (request.Correlators && generated.IsTrace)
        {
            yield return new("ApplyCorrelator", b =>
                s.ApplyCorrelator(b.In("tree", n), 1, legs, b.Out<Complex>("result", s.TraceLoopSize)));
        }
        if (request is { Correlators: true, Loop: 2 } && generated.IsTrace)
        {
            yield return new("ApplyLoopCorrelator", b =>
                s.ApplyLoopCorrelator(b.In("loop", s.LoopSize), 1, legs, b.Out<Complex>("result", s.TwoLoopSize)));
        }
        if (request.Flows)
            yield return new("FlowWeights", b => s.FlowWeights(b.In("tree", n), b.Out<double>("weights", s.FlowCount)));
        if (request.Expansion)
            yield return new("BornExpansion", b => s.BornExpansion(b.In("tree", n), ByPower(b, s.BornPowers.Length)));
        if (request is { Expansion: true, Loop: > 0 })
        {
            yield return new("VirtualExpansion", b => s.VirtualExpansion(
                b.In("tree", n),
                b.In("loop", s.LoopSize),
                b.In("quarkLoop", s.QuarkLoopSize),
                ByPower(b, s.VirtualPowers.Length)));
        }

        static Span<double> ByPower(Buffers b, int powers) => b.Out<double>("byPower", powers);
    }

    private static IEnumerable<Member> Photons(SumClass generated)
    {
        if (!generated.HasPhotonMembers)
            yield break;
        var s = generated.Sums;
        yield return new("TreeFromGluons", b =>
            s.TreeFromGluons(b.In("gluonTree", s.GluonTreeSize), 0.5, b.Out<Complex>("tree", s.TreeSize)));

        if (s.Loop == 0)
            yield break;
        double[] charges = [0.7, -0.3];
        yield return new("LoopFromGluons", b =>
            s.LoopFromGluons(b.In("gluonLoop", s.GluonLoopSize), 0.5, b.Out<Complex>("loop", s.LoopSize)));
        yield return new("QuarkLoopFromGluons", b => s.QuarkLoopFromGluons(
            b.In("gluonQuarkLoop", s.GluonQuarkLoopSize), 0.5, charges, b.Out<Complex>("quarkLoop", s.QuarkLoopSize)));
    }
}

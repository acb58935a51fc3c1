using System.Numerics;
using static ColorGen.Release.Program.Transcript;

namespace ColorGen.Release.Program;

/// <summary>Uses every member of the first release, and names its parameters. Later releases get programs of their own.</summary>
internal sealed class UserProgram
{
    private const int Points = 9, Stride = 10;
    private const double Nf = 5;

    private readonly Transcript _log = new();

    public static string Run()
    {
        var program = new UserProgram();
        program.Descriptions();
        program.Trees();
        program.OneLoop();
        program.WithoutQuarkLoops();
        program.Photons();
        program.Correlations();
        program.Flows();
        program.Relations();
        program.Instances();
        return program._log.ToString();
    }

    private void Descriptions()
    {
        _log.Show("Constants", Pair.Nc, Pair.Loop, Pair.LegCount, Four.Nc, Four.Loop, Four.LegCount);
        Basis("Tree", Pair.TreeSize, Pair.TreeBasis);
        Basis("Trace", Pair.TraceSize, Pair.TraceBasis);
        Basis("Loop", Pair.LoopSize, Pair.LoopBasis);
        Basis("QuarkLoop", Pair.QuarkLoopSize, Pair.QuarkLoopBasis);
        Basis("TraceLoop", Pair.TraceLoopSize, Pair.TraceLoopBasis);
        Basis("GluonTree", Pair.GluonTreeSize, Pair.GluonTreeBasis);
        Basis("GluonLoop", Pair.GluonLoopSize, Pair.GluonLoopBasis);
        Basis("GluonQuarkLoop", Pair.GluonQuarkLoopSize, Pair.GluonQuarkLoopBasis);
        Basis("Flow", Pair.FlowCount, Pair.FlowBasis);
        Basis("TwoLoop", Four.TwoLoopSize, Four.TwoLoopBasis);
        Basis("Identical", Identical.TreeSize, Identical.TreeBasis);
        Basis("Own", Own.TreeSize, Own.TreeBasis);
        Basis("Empty", 0, SubamplitudeBasis.Empty);
        _log.Show("IndexOf", Pair.LoopBasis.IndexOf(1, 3, 4, 2), Pair.TreeBasis.IndexOf(legs: [1, 3, 4, 2]));
        _log.Show("IndexOf a structure", Pair.TraceLoopBasis.IndexOf(structure: "Tr(4,3) * T(2,1)"));
        _log.Show("IndexOfReflected", Pair.GluonLoopBasis.IndexOfReflected(legs: [1, 2, 3, 4, 5], sign: out int sign), sign);
        _log.Show<int>("BornPowers", Pair.BornPowers);
        _log.Show("VirtualPowers", Pair.VirtualPowers.Select(power => $"{power.Nc},{power.Nf}"));
    }

    private void Basis(string name, int size, SubamplitudeBasis basis)
    {
        _log.Show(name, size, basis.Count);
        foreach (Subamplitude slot in basis)
        {
            string factors = string.Join('|', slot.Factors.Select(factor => string.Join(',', factor)));
            string lines = string.Join('|', slot.QuarkLines.Select(line => $"{line.Quark}-{line.Antiquark}"));
            _log.Show($"  ({string.Join(',', slot.Legs)})", $"[{factors}]", $"[{lines}]", $"{slot.FermiSign}", slot.Structure);
        }
    }

    private void Trees()
    {
        const int Size = Gluons.TreeSize;
        Complex[] tree = Input(Size, 1), packed = Input(Size * Points, 2), strided = Input(Size * Stride, 3);
        _log.Show("Born", Gluons.Born(tree: tree), Own.Born(Input(2, 1)), Identical.Born(Input(Identical.TreeSize, 1)));
        _log.Show("BornSum", Gluons.BornSum(trees: packed));
        _log.Show("Interference", Gluons.Interference(bra: tree, ket: Input(Size, 4)));
        _log.Show("LeadingColorBorn", Gluons.LeadingColorBorn(tree: tree));
        _log.Written<Complex>("ApplyMatrix", Size, dual => Gluons.ApplyMatrix(tree: tree, dual: dual));
        _log.Written<Complex>("ToTraceBasis", Gluons.TraceSize, trace => Gluons.ToTraceBasis(tree: tree, trace: trace));
        _log.Written<double>("BornBatch", Points, all => Gluons.BornBatch(tree: packed, results: all));
        _log.Written<double>("BornBatch, strided", Points, all => Gluons.BornBatch(tree: strided, stride: Stride, results: all));
        _log.Written<double>("BornExpansion", Pair.BornPowers.Length, all => Pair.BornExpansion(tree: Input(2, 1), byPower: all));

        double[] re = [.. strided.Select(number => number.Real)], im = [.. strided.Select(number => number.Imaginary)];
        _log.Written<double>("Split", Stride, all => Gluons.BornBatch(re: re, im: im, results: all));
        _log.Written<double>("Split, strided", Points, all => Gluons.BornBatch(re: re, im: im, stride: Stride, results: all));
        float[] x = [.. re.Select(part => (float)part)], y = [.. im.Select(part => (float)part)];
        _log.Written<float>("float", Stride, all => Gluons.BornBatch(re: x, im: y, results: all));
        _log.Written<float>("float, strided", Points, all => Gluons.BornBatch(re: x, im: y, stride: Stride, results: all));
    }

    private void OneLoop()
    {
        Complex[] t = Input(Pair.TreeSize, 1), l = Input(Pair.LoopSize, 2), q = Input(Pair.QuarkLoopSize, 3);
        _log.Show("Virtual", Pair.Virtual(tree: t, loop: l, quarkLoop: q, nf: Nf));
        _log.Show("TreeLoopInterference", Pair.TreeLoopInterference(tree: t, loop: l, quarkLoop: q, nf: Nf));
        _log.Show("LoopSquared", Pair.LoopSquared(loop: l, quarkLoop: q, nf: Nf));
        _log.Show("LoopInterference", Pair.LoopInterference(braLoop: l, braQuarkLoop: q, ketLoop: q, ketQuarkLoop: l, nf: Nf));
        _log.Written<Complex>("LoopToTraceBasis", Pair.TraceLoopSize, all =>
            Pair.LoopToTraceBasis(loop: l, quarkLoop: q, nf: Nf, trace: all));
        _log.Written<double>("VirtualExpansion", Pair.VirtualPowers.Length, all =>
            Pair.VirtualExpansion(tree: t, loop: l, quarkLoop: q, byPower: all));

        (t, l, q) = (Input(t.Length * Stride, 4), Input(l.Length * Stride, 5), Input(q.Length * Stride, 6));
        _log.Show("VirtualSum", Pair.VirtualSum(tree: t, loop: l, quarkLoop: q, nf: Nf));
        _log.Show("LoopSquaredSum", Pair.LoopSquaredSum(loop: l, quarkLoop: q, nf: Nf));
        _log.Written<double>("VirtualBatch", Stride, all =>
            Pair.VirtualBatch(tree: t, loop: l, quarkLoop: q, nf: Nf, results: all));
        _log.Written<double>("VirtualBatch, strided", Points, all =>
            Pair.VirtualBatch(tree: t, loop: l, quarkLoop: q, nf: Nf, stride: Stride, results: all));
        _log.Written<double>("LoopSquaredBatch", Stride, all =>
            Pair.LoopSquaredBatch(loop: l, quarkLoop: q, nf: Nf, results: all));
        _log.Written<double>("LoopSquaredBatch, strided", Points, all =>
            Pair.LoopSquaredBatch(loop: l, quarkLoop: q, nf: Nf, stride: Stride, results: all));
    }

    private void WithoutQuarkLoops()
    {
        Complex[] t = Input(Four.TreeSize, 1), l = Input(Four.LoopSize, 2), two = Input(Four.TwoLoopSize, 3);
        _log.Show("Short Virtual", Four.Virtual(tree: t, loop: l), Four.Virtual(t, l, [], Nf), Own.Virtual(t, l));
        _log.Show("Short TreeLoopInterference", Four.TreeLoopInterference(tree: t, loop: l));
        _log.Show("Short LoopSquared", Four.LoopSquared(loop: l));
        _log.Show("Short LoopInterference", Four.LoopInterference(braLoop: l, ketLoop: two));
        _log.Show("TwoLoopVirtual", Four.TwoLoopVirtual(tree: t, twoLoop: two), Own.TwoLoopVirtual(t, [Complex.ImaginaryOne]));
        _log.Written<Complex>("Short LoopToTraceBasis", Four.TraceLoopSize, all => Four.LoopToTraceBasis(loop: l, trace: all));
        _log.Written<double>("Short VirtualExpansion", Four.VirtualPowers.Length, all =>
            Four.VirtualExpansion(tree: t, loop: l, byPower: all));

        (t, l, two) = (Input(t.Length * Stride, 4), Input(l.Length * Stride, 5), Input(two.Length * Stride, 6));
        _log.Show("Short VirtualSum", Four.VirtualSum(tree: t, loop: l));
        _log.Show("Short LoopSquaredSum", Four.LoopSquaredSum(loop: l));
        _log.Show("TwoLoopVirtualSum", Four.TwoLoopVirtualSum(tree: t, twoLoop: two));
        _log.Written<double>("Short VirtualBatch", Stride, all => Four.VirtualBatch(tree: t, loop: l, results: all));
        _log.Written<double>("Short VirtualBatch, strided", Points, all =>
            Four.VirtualBatch(tree: t, loop: l, stride: Stride, results: all));
        _log.Written<double>("Short LoopSquaredBatch", Stride, all => Four.LoopSquaredBatch(loop: l, results: all));
        _log.Written<double>("Short LoopSquaredBatch, strided", Points, all =>
            Four.LoopSquaredBatch(loop: l, stride: Stride, results: all));
        _log.Written<double>("TwoLoopVirtualBatch", Stride, all => Four.TwoLoopVirtualBatch(tree: t, twoLoop: two, results: all));
        _log.Written<double>("TwoLoopVirtualBatch, strided", Points, all =>
            Four.TwoLoopVirtualBatch(tree: t, twoLoop: two, stride: Stride, results: all));
    }

    private void Photons()
    {
        const double Up = 2.0 / 3, Down = -1.0 / 3;
        _log.Written<Complex>("TreeFromGluons", Pair.TreeSize, all =>
            Pair.TreeFromGluons(gluonTree: Input(Pair.GluonTreeSize, 1), charge: Up, tree: all));
        _log.Written<Complex>("LoopFromGluons", Pair.LoopSize, all =>
            Pair.LoopFromGluons(gluonLoop: Input(Pair.GluonLoopSize, 2), charge: Up, loop: all));
        _log.Written<Complex>("QuarkLoopFromGluons", Pair.QuarkLoopSize, all => Pair.QuarkLoopFromGluons(
            gluonQuarkLoop: Input(Pair.GluonQuarkLoopSize, 3), charge: Up, loopCharges: [Up, Down, Up], quarkLoop: all));
    }

    private void Correlations()
    {
        const int Entries = Pair.LegCount * Pair.LegCount;
        Complex[] tree = Input(2, 1), other = Input(2, 2), three = Input(2 * 3, 3);
        _log.Show("One pair", Pair.Correlate(tree: tree, i: 4, j: 1), Pair.Correlate(tree, 3, 3), Pair.Correlate(tree, 1, 5));
        _log.Written<double>("Correlate", Entries, all => Pair.Correlate(tree: tree, matrix: all));
        _log.Written<Complex>("Correlate two", Entries, all => Pair.Correlate(bra: tree, ket: other, matrix: all));
        _log.Written<double>("CorrelateBatch", 3 * Entries, all => Pair.CorrelateBatch(tree: three, matrices: all));
        _log.Written<double>("CorrelateBatch, strided", 2 * Entries, all =>
            Pair.CorrelateBatch(tree: three, stride: 3, matrices: all));
        _log.Written<Complex>("ApplyCorrelator", Four.TraceLoopSize, all =>
            Four.ApplyCorrelator(tree: tree, i: 1, j: 3, result: all));
        _log.Written<Complex>("ApplyLoopCorrelator", Four.TwoLoopSize, all =>
            Four.ApplyLoopCorrelator(loop: other, i: 2, j: 4, result: all));
    }

    private void Flows()
    {
        var anticolor = new int[Pair.LegCount];
        _log.Written<double>("FlowWeights", Pair.FlowCount, all => Pair.FlowWeights(tree: Input(2, 1), weights: all));
        _log.Show("PickFlow", Pair.PickFlow(weights: [1, 3], random: 0.2), Pair.PickFlow([1, 3], 0.3), Pair.PickFlow([0, 0], 0.5));
        _log.Written<int>("Colours", Pair.LegCount, all => Pair.FlowTags(flow: 1, color: all, anticolor: anticolor));
        _log.Show<int>("Anticolours", anticolor);
        _log.Written<int>("Crossed colours", Pair.LegCount, all =>
            Pair.FlowTags(flow: 0, incoming: [true, false, true, false, false], color: all, anticolor: anticolor));
        _log.Show<int>("Crossed anticolours", anticolor);
    }

    private void Relations()
    {
        Complex[] tree = Input(Gluons.TreeSize, 1), traces = new Complex[Gluons.TraceSize];
        _log.Show("TreeOfOrdering", Gluons.TreeOfOrdering(tree: tree, legs: [1, 2, 6, 4, 3, 5]));
        _log.Show("Of a basis", TreeRelations.TreeOfOrdering(basis: Pair.TreeBasis, tree: Input(2, 1), legs: [1, 3, 2, 4]));
        _log.Show("Of a pairing", TreeRelations.TreeOfOrdering(
            Identical.TreeBasis, Input(Identical.TreeSize, 1), pairing: [new(Quark: 2, Antiquark: 1), new(4, 3)], 1, 5, 2, 3, 4));

        Gluons.ToTraceBasis(tree, traces);
        _log.Show("Holds", TreeRelations.CheckGluonTrees(basis: Gluons.TraceBasis, trees: traces).Holds());
        GluonTreeReport report = TreeRelations.CheckGluonTrees(gluons: [1, 2, 3, 4], tree: legs => legs is [1, 3, 4, 2] ? 1 : 0);
        _log.Show("Does not hold", report.Holds(tolerance: 0.5));
        _log.Show("Violations", report.Reflection.Size, report.Decoupling.Size, report.KleissKuijf.Size);
        _log.Show<int>("Worst", report.KleissKuijf.Legs);
    }

    private void Instances()
    {
        foreach (ColorSumEvaluator sums in new[] { Pair.Instance, Four.Instance })
        {
            _log.Show(sums.Process, sums.Nc, sums.Loop, sums.LegCount, sums.TreeSize, sums.QuarkLoopSize, sums.FlowCount);
            _log.Show("Legs", sums.Legs.Select(leg => $"{leg.Number},{leg.Name},{leg.Kind},{leg.Incoming}"));
            _log.Show("Virtual", sums.Virtual(Input(sums.TreeSize, 1), Input(sums.LoopSize, 2), Input(sums.QuarkLoopSize, 3), Nf));
        }
    }
}

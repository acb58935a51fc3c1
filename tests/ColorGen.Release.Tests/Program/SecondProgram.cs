using System.Numerics;
using static ColorGen.Release.Program.Transcript;

namespace ColorGen.Release.Program;

/// <summary>Uses every member that the second release added, and names its parameters.</summary>
internal sealed class SecondProgram
{
    private const int Points = 3, Stride = 4;
    private const int Matrix = Nnlo.LegCount * Nnlo.LegCount, Doubles = 6 * 6, Tripoles = 4;
    private const double Nf = 5;

    private readonly Transcript _log = new();

    public static string Run()
    {
        var program = new SecondProgram();
        program.Descriptions();
        program.Trees();
        program.Loops();
        program.WithoutQuarkLoops();
        program.Exchange();
        program.Photons();
        program.Poles();
        return program._log.ToString();
    }

    private void Descriptions()
    {
        _log.Show("Pairs", Nnlo.Pairs.Select(pair => $"{pair.I},{pair.J}"));
        _log.Show("Triples", Nnlo.Triples.Select(triple => $"{triple.I},{triple.J},{triple.K}"));
        _log.Show("Full", NnloTraces.FullBasis.Select(slot => slot.Structure).Prepend($"{NnloTraces.FullSize}"));
        _log.Show("Sextets", LegKind.Sextet, LegKind.Antisextet);
        _log.Show("Files", FromFiles.TwoLoopVirtual(Input(2, 1), Input(2, 2)), FromFiles.Virtual(Input(2, 1), Input(2, 3)));
        foreach (Subamplitude slot in Nnlo.LoopBasis.Concat(Nnlo.QuarkLoopBasis))
        {
            string pairs = string.Join('|', slot.SoftPairs.Select(pair => $"{pair.I},{pair.J}"));
            _log.Show($"  {slot}", string.Join(',', slot.Turns), $"[{pairs}]", $"{slot.OutermostLines}", $"{slot.FermiSign}");
        }

        QuarkLine[] lines = [new(2, 1), new(4, 3)];
        int slotOf = Nnlo.LoopBasis.IndexOf(legs: [1, 3, 4, 2], lines: lines, turns: [LoopTurn.Right, LoopTurn.Left]);
        int reflected = Nnlo.LoopBasis.IndexOfReflected(
            legs: [1, 2, 4, 3], lines: lines, turns: [LoopTurn.Left, LoopTurn.Left], sign: out int sign);
        _log.Show("IndexOf with turns", slotOf, reflected, sign);
    }

    private void Trees()
    {
        Complex[] one = Input(Nnlo.TreeSize, 1), many = Input(Nnlo.TreeSize * Stride, 2);
        _log.Show("TreeTwoLoop", Nnlo.TreeTwoLoopInterference(tree: one, twoLoop: Input(Nnlo.TwoLoopSize, 3)));
        Reals("CorrelateSum", Matrix, all => Nnlo.CorrelateSum(trees: many, matrix: all));
        Reals("FlowWeightsSum", Nnlo.FlowCount, all => Nnlo.FlowWeightsSum(trees: many, weights: all));
        Reals("FlowWeightsBatch", Nnlo.FlowCount * Stride, all => Nnlo.FlowWeightsBatch(tree: many, results: all));
        Reals("strided", Nnlo.FlowCount * Points, all => Nnlo.FlowWeightsBatch(tree: many, stride: Stride, results: all));
        Reals("CorrelateDouble", Doubles, all => Nnlo.CorrelateDouble(tree: one, matrix: all));
        Reals("CorrelateDoubleSum", Doubles, all => Nnlo.CorrelateDoubleSum(trees: many, matrix: all));
        Reals("CorrelateDoubleBatch", Doubles * Stride, all => Nnlo.CorrelateDoubleBatch(tree: many, matrices: all));
        Reals("strided", Doubles * Points, all => Nnlo.CorrelateDoubleBatch(tree: many, stride: Stride, matrices: all));
        Reals("CorrelateTripole", Tripoles, all => Nnlo.CorrelateTripole(tree: one, values: all));
        Reals("CorrelateTripoleSum", Tripoles, all => Nnlo.CorrelateTripoleSum(trees: many, values: all));
        Reals("CorrelateTripoleBatch", Tripoles * Stride, all => Nnlo.CorrelateTripoleBatch(tree: many, results: all));
        Reals("strided", Tripoles * Points, all => Nnlo.CorrelateTripoleBatch(tree: many, stride: Stride, results: all));
    }

    private void Loops()
    {
        Complex[] t = Input(Nnlo.TreeSize, 1), l = Input(Nnlo.LoopSize, 2), q = Input(Nnlo.QuarkLoopSize, 3);
        Complexes("ApplyLoopMatrix", l.Length + q.Length, all =>
            Nnlo.ApplyLoopMatrix(tree: t, loopDual: all.AsSpan(0, l.Length), quarkLoopDual: all.AsSpan(l.Length)));
        Reals("CorrelateLoop", Matrix, all => Nnlo.CorrelateLoop(loop: l, quarkLoop: q, nf: Nf, matrix: all));
        Complexes("CorrelateTreeLoop", Matrix, all =>
            Nnlo.CorrelateTreeLoop(tree: t, loop: l, quarkLoop: q, nf: Nf, matrix: all));
        Complexes("CorrelateTreeLoopTripole", Tripoles, all =>
            Nnlo.CorrelateTreeLoopTripole(tree: t, loop: l, quarkLoop: q, nf: Nf, values: all));

        (t, l, q) = (Input(t.Length * Stride, 4), Input(l.Length * Stride, 5), Input(q.Length * Stride, 6));
        Reals("CorrelateLoopSum", Matrix, all => Nnlo.CorrelateLoopSum(loop: l, quarkLoop: q, nf: Nf, matrix: all));
        Reals("CorrelateLoopBatch", Matrix * Stride, all =>
            Nnlo.CorrelateLoopBatch(loop: l, quarkLoop: q, nf: Nf, matrices: all));
        Reals("strided", Matrix * Points, all =>
            Nnlo.CorrelateLoopBatch(loop: l, quarkLoop: q, nf: Nf, stride: Stride, matrices: all));
        Complexes("CorrelateTreeLoopSum", Matrix, all =>
            Nnlo.CorrelateTreeLoopSum(tree: t, loop: l, quarkLoop: q, nf: Nf, matrix: all));
        Complexes("CorrelateTreeLoopBatch", Matrix * Stride, all =>
            Nnlo.CorrelateTreeLoopBatch(tree: t, loop: l, quarkLoop: q, nf: Nf, matrices: all));
        Complexes("strided", Matrix * Points, all =>
            Nnlo.CorrelateTreeLoopBatch(tree: t, loop: l, quarkLoop: q, nf: Nf, stride: Stride, matrices: all));
        Complexes("CorrelateTreeLoopTripoleSum", Tripoles, all =>
            Nnlo.CorrelateTreeLoopTripoleSum(tree: t, loop: l, quarkLoop: q, nf: Nf, values: all));
        Complexes("CorrelateTreeLoopTripoleBatch", Tripoles * Stride, all =>
            Nnlo.CorrelateTreeLoopTripoleBatch(tree: t, loop: l, quarkLoop: q, nf: Nf, results: all));
        Complexes("strided", Tripoles * Points, all =>
            Nnlo.CorrelateTreeLoopTripoleBatch(tree: t, loop: l, quarkLoop: q, nf: Nf, stride: Stride, results: all));
    }

    private void WithoutQuarkLoops()
    {
        Complex[] t = Input(NnloTraces.TreeSize, 1), l = Input(NnloTraces.LoopSize, 2);
        Complexes("Short ApplyLoopMatrix", l.Length, all => NnloTraces.ApplyLoopMatrix(tree: t, loopDual: all));
        Complexes("Short LoopToFullBasis", NnloTraces.FullSize, all => NnloTraces.LoopToFullBasis(loop: l, full: all));
        Reals("Short CorrelateLoop", Matrix, all => NnloTraces.CorrelateLoop(loop: l, matrix: all));
        Complexes("Short CorrelateTreeLoop", Matrix, all => NnloTraces.CorrelateTreeLoop(tree: t, loop: l, matrix: all));
        Complexes("Short tripole", Tripoles, all => NnloTraces.CorrelateTreeLoopTripole(tree: t, loop: l, values: all));

        (t, l) = (Input(t.Length * Stride, 4), Input(l.Length * Stride, 5));
        Reals("Short CorrelateLoopSum", Matrix, all => NnloTraces.CorrelateLoopSum(loop: l, matrix: all));
        Reals("batch", Matrix * Stride, all => NnloTraces.CorrelateLoopBatch(loop: l, matrices: all));
        Reals("strided", Matrix * Points, all => NnloTraces.CorrelateLoopBatch(loop: l, stride: Stride, matrices: all));
        Complexes("Short CorrelateTreeLoopSum", Matrix, all => NnloTraces.CorrelateTreeLoopSum(tree: t, loop: l, matrix: all));
        Complexes("batch", Matrix * Stride, all => NnloTraces.CorrelateTreeLoopBatch(tree: t, loop: l, matrices: all));
        Complexes("strided", Matrix * Points, all =>
            NnloTraces.CorrelateTreeLoopBatch(tree: t, loop: l, stride: Stride, matrices: all));
        Complexes("Short tripole sum", Tripoles, all => NnloTraces.CorrelateTreeLoopTripoleSum(tree: t, loop: l, values: all));
        Complexes("batch", Tripoles * Stride, all => NnloTraces.CorrelateTreeLoopTripoleBatch(tree: t, loop: l, results: all));
        Complexes("strided", Tripoles * Points, all =>
            NnloTraces.CorrelateTreeLoopTripoleBatch(tree: t, loop: l, stride: Stride, results: all));
    }

    private void Exchange()
    {
        const int Size = Nnlo.FullSize;
        Complexes("ToFullBasis", Size, all => Nnlo.ToFullBasis(tree: Input(Nnlo.TreeSize, 1), full: all));
        Complexes("LoopToFullBasis", Size, all =>
            Nnlo.LoopToFullBasis(loop: Input(Nnlo.LoopSize, 2), quarkLoop: Input(Nnlo.QuarkLoopSize, 3), nf: Nf, full: all));
        Complexes("TwoLoopToFullBasis", Size, all => Nnlo.TwoLoopToFullBasis(twoLoop: Input(Nnlo.TwoLoopSize, 4), full: all));
        Complexes("ApplyExchange", Size, all =>
            Nnlo.ApplyExchange(weights: Input(Nnlo.Pairs.Length, 5), full: Input(Size, 6), result: all));
        _log.Show("FullInterference", Nnlo.FullInterference(bra: Input(Size, 7), ket: Input(Size, 8)));
    }

    private void Photons()
    {
        double[] charges = [2.0 / 3, -1.0 / 3];
        Complexes("TreeFromGluons", TwoLines.TreeSize, all =>
            TwoLines.TreeFromGluons(gluonTree: Input(TwoLines.GluonTreeSize, 1), lineCharges: charges, tree: all));
        Complexes("LoopFromGluons", TwoLines.LoopSize, all =>
            TwoLines.LoopFromGluons(gluonLoop: Input(TwoLines.GluonLoopSize, 2), lineCharges: charges, loop: all));
        Complexes("QuarkLoopFromGluons", TwoLines.QuarkLoopSize, all => TwoLines.QuarkLoopFromGluons(
            gluonQuarkLoop: Input(TwoLines.GluonQuarkLoopSize, 3), lineCharges: charges, loopCharges: [1, 0.5], quarkLoop: all));
    }

    private void Poles()
    {
        PoleReport report = LoopRelations.CheckPoles(
            treeBasis: Nnlo.TreeBasis,
            tree: Input(Nnlo.TreeSize, 1),
            loopBasis: Nnlo.LoopBasis,
            doublePoles: new Complex[Nnlo.LoopSize],
            singlePoles: new Complex[Nnlo.LoopSize],
            invariant: (i, j) => i + j is 3 or 7 ? 1 : -0.5,
            tolerance: 1e-6);
        _log.Show("Poles hold", report.Holds());
        _log.Show("Violations", report.Violations.Select(violation => $"{violation.Slot},{violation.Cause}"));
        _log.Show("Sizes", report.Violations.Select(violation => violation.Size));
        _log.Show("Causes", Enum.GetValues<PoleCause>().Take(9));
    }

    private void Reals(string label, int length, Action<double[]> call)
    {
        var values = new double[length];
        call(values);
        _log.Digest(label, values);
    }

    private void Complexes(string label, int length, Action<Complex[]> call)
    {
        var values = new Complex[length];
        call(values);
        _log.Digest(label, [.. values.SelectMany(value => (double[])[value.Real, value.Imaginary])]);
    }
}

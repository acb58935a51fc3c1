namespace ColorGen.Sums.Tests;

/// <summary>⟨T_i·T_j⟩ against generators applied leg by leg, which assumes nothing of colour conservation.</summary>
public class CorrelatorTests
{
    public static TheoryData<string> All => SumClass.Where(g => g.Request.Correlators);
    public static TheoryData<string> Traces => SumClass.Where(g => g.Request.Correlators && g.IsTrace);

    [Theory, MemberData(nameof(All))]
    public void Each_form_of_Correlate_gives_every_pair(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        Complex[] tree = g.Input(sums.TreeBasis, random), other = Array.ConvertAll(tree, slot => slot * random.NextComplex());
        var (bra, ket) = (g.Tree(tree), g.Tree(other));
        double[] matrix = sums.Correlate(tree);
        var between = Outputs.Written<Complex>(matrix.Length, entries => sums.Correlate(tree, other, entries));
        double tolerance = 1e-13 * g.N * bra.Scale * Math.Max(bra.Scale, ket.Scale);
        foreach (var (i, j) in Pairs(sums))
        {
            var correlated = bra.Correlated(i, j);
            var (square, overlap) = (correlated.Overlap(bra), correlated.Overlap(ket));
            foreach (var (row, column) in new[] { (i.Number, j.Number), (j.Number, i.Number) })
            {
                int entry = (row - 1) * sums.LegCount + column - 1;
                Expect.Close(square, matrix[entry], tolerance, $"Correlate(tree) at {row},{column}");
                Expect.Close(square, sums.Correlate(tree, row, column), tolerance, $"Correlate(tree, {row}, {column})");
                Expect.Close(overlap, between[entry], tolerance, $"Correlate(bra, ket) at {row},{column}");
            }
        }
    }

    [Theory, MemberData(nameof(All))]
    public void Rows_add_up_to_zero_and_the_diagonal_holds_the_Casimirs(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var tree = random.NextVector(sums.TreeSize);
        double born = sums.Born(tree);
        foreach (var (leg, row) in sums.Legs.Zip(sums.Correlate(tree).Chunk(sums.LegCount)))
        {
            double casimir = leg.Kind == LegKind.Gluon ? g.N : leg.IsParton ? (g.N - 1 / g.N) / 2 : 0;
            Expect.Relative(casimir * born, row[leg.Number - 1]);
            Expect.Close(0, row.Sum(), 1e-12 * casimir * born);
        }
    }

    [Theory, MemberData(nameof(Traces))]
    public void ApplyCorrelator_and_ApplyLoopCorrelator_give_the_tensor_with_the_charges_applied(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var (tree, loop) = (g.Input(sums.TreeBasis, random), g.Input(sums.LoopBasis, random));
        var (treeTensor, loopTensor) = (g.Tree(tree), g.Amplitude(sums.LoopBasis, loop));
        foreach (var (i, j) in Pairs(sums).Select((pair, k) => k % 2 == 0 ? pair : (pair.J, pair.I)))
        {
            string legs = $"for legs {i.Number} and {j.Number}";
            var once = Outputs.Written<Complex>(sums.TraceLoopSize, span => sums.ApplyCorrelator(tree, i.Number, j.Number, span));
            Expect.SameTensor(treeTensor.Correlated(i, j), g.Amplitude(sums.TraceLoopBasis, once), $"ApplyCorrelator {legs}");
            if (sums.Loop < 2)
                continue;
            var next = Outputs.Written<Complex>(
                sums.TwoLoopSize, span => sums.ApplyLoopCorrelator(loop, i.Number, j.Number, span));
            Expect.SameTensor(loopTensor.Correlated(i, j), g.Amplitude(sums.TwoLoopBasis, next), $"ApplyLoopCorrelator {legs}");
        }
    }

    private static IEnumerable<(Leg I, Leg J)> Pairs(ColorSumEvaluator sums) =>
        sums.Legs.SelectMany(i => sums.Legs.Skip(i.Number - 1).Select(j => (i, j)));
}

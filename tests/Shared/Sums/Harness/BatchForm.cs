namespace ColorGen.Sums.Tests.Harness;

/// <summary>A batch member, with the member for one point that it must agree with.</summary>
/// <param name="Name">The member.</param>
/// <param name="Sizes">The size of each input for one point.</param>
/// <param name="Single">The results of one point.</param>
/// <param name="Batch">Takes the inputs, the stride if there is one, and the results.</param>
/// <param name="Total">The helicity sum, if there is one.</param>
internal sealed record BatchForm(
    string Name,
    int[] Sizes,
    Func<Complex[][], double[]> Single,
    Action<Complex[][], int?, Span<double>> Batch,
    Func<Complex[][], double>? Total = null)
{
    private const double Nf = 4.5;

    public double Tolerance { get; private init; } = 1e-12;

    public static IEnumerable<BatchForm> AllOf(SumClass generated)
    {
        var s = generated.Sums;
        var (n, l, q) = (s.TreeSize, s.LoopSize, s.QuarkLoopSize);
        var born = new BatchForm("BornBatch", [n], x => [s.Born(x[0])], (x, stride, results) =>
        {
            if (stride is null)
                s.BornBatch(x[0], results);
            else
                s.BornBatch(x[0], stride.Value, results);
        });
        yield return born with { Total = x => s.BornSum(x[0]) };
        yield return born with { Name = "BornBatch of double", Batch = SplitDouble };
        yield return born with { Name = "BornBatch of float", Batch = SplitFloat, Tolerance = 1e-5 };
        if (s.Loop > 0)
        {
            yield return new(
                "VirtualBatch",
                [n, l, q],
                x => [s.Virtual(x[0], x[1], x[2], Nf)],
                Virtual,
                x => s.VirtualSum(x[0], x[1], x[2], Nf));
            yield return new(
                "LoopSquaredBatch", [l, q], x => [s.LoopSquared(x[0], x[1], Nf)], Squared, x => s.LoopSquaredSum(x[0], x[1], Nf));
        }
        if (s.Loop > 1)
        {
            yield return new(
                "TwoLoopVirtualBatch",
                [n, s.TwoLoopSize],
                x => [s.TwoLoopVirtual(x[0], x[1])],
                TwoLoops,
                x => s.TwoLoopVirtualSum(x[0], x[1]));
        }
        if (generated.Request.Correlators)
            yield return new("CorrelateBatch", [n], x => s.Correlate(x[0]), Correlate);

        void SplitDouble(Complex[][] x, int? stride, Span<double> results)
        {
            double[] re = Array.ConvertAll(x[0], z => z.Real), im = Array.ConvertAll(x[0], z => z.Imaginary);
            if (stride is null)
                s.BornBatch(re, im, results);
            else
                s.BornBatch(re, im, stride.Value, results);
        }

        void SplitFloat(Complex[][] x, int? stride, Span<double> results)
        {
            float[] re = Array.ConvertAll(x[0], z => (float)z.Real), im = Array.ConvertAll(x[0], z => (float)z.Imaginary);
            var singles = new float[results.Length];
            if (stride is null)
                s.BornBatch(re, im, singles);
            else
                s.BornBatch(re, im, stride.Value, singles);
            Array.ConvertAll(singles, single => (double)single).CopyTo(results);
        }

        void Virtual(Complex[][] x, int? stride, Span<double> results)
        {
            if (stride is null)
                s.VirtualBatch(x[0], x[1], x[2], Nf, results);
            else
                s.VirtualBatch(x[0], x[1], x[2], Nf, stride.Value, results);
        }

        void Squared(Complex[][] x, int? stride, Span<double> results)
        {
            if (stride is null)
                s.LoopSquaredBatch(x[0], x[1], Nf, results);
            else
                s.LoopSquaredBatch(x[0], x[1], Nf, stride.Value, results);
        }

        void TwoLoops(Complex[][] x, int? stride, Span<double> results)
        {
            if (stride is null)
                s.TwoLoopVirtualBatch(x[0], x[1], results);
            else
                s.TwoLoopVirtualBatch(x[0], x[1], stride.Value, results);
        }

        void Correlate(Complex[][] x, int? stride, Span<double> results)
        {
            if (stride is null)
                s.CorrelateBatch(x[0], results);
            else
                s.CorrelateBatch(x[0], stride.Value, results);
        }
    }
}

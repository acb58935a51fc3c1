using System.Numerics;
using System.Runtime.InteropServices;

namespace ColorGen.Benchmarks.Timing;

/// <summary>The generated sums, called through each class's <c>Instance</c>.</summary>
internal static class Emitted
{
    private const double Nf = 5;

    public static Workload Born(Subprocess process) => Of("Born", process, 1, (sums, arena) =>
    {
        Block<Complex> tree = arena.Amplitudes(sums.TreeSize);
        return repeats =>
        {
            ReadOnlySpan<Complex> input = tree.Span;
            for (int i = 0; i < repeats; i++)
                sums.Born(input);
        };
    });

    public static Workload BornSum(Subprocess process) => Of("BornSum", process, Workload.Batch, (sums, arena) =>
    {
        Block<Complex> trees = arena.Amplitudes(sums.TreeSize * Workload.Batch);
        return Repeated(() => sums.BornSum(trees.Span));
    });

    public static Workload BornBatch(Subprocess process, int points = Workload.Batch) =>
        Of($"batch of {points}", process, points, (sums, arena) =>
        {
            Block<Complex> tree = arena.Amplitudes(sums.TreeSize * points);
            Block<double> results = arena.Random<double>(points);
            return Repeated(() => sums.BornBatch(tree.Span, results.Span));
        });

    /// <summary>The worst that an ordinary array can be: it starts half a complex number past a cache line.</summary>
    public static Workload UnalignedBatch(Subprocess process) => Of("unaligned", process, Workload.Batch, (sums, arena) =>
    {
        Block<double> parts = arena.Random<double>(2 * sums.TreeSize * Workload.Batch + 1);
        Block<double> results = arena.Random<double>(Workload.Batch);
        return Repeated(() => sums.BornBatch(MemoryMarshal.Cast<double, Complex>(parts.Span[1..]), results.Span));
    });

    public static Workload DoubleBatch(Subprocess process) => Of("re and im apart", process, Workload.Batch, (sums, arena) =>
    {
        (Block<double> re, Block<double> im, Block<double> results) = Split<double>(sums, arena);
        return Repeated(() => sums.BornBatch(re.Span, im.Span, results.Span));
    });

    public static Workload FloatBatch(Subprocess process) => Of("float", process, Workload.Batch, (sums, arena) =>
    {
        (Block<float> re, Block<float> im, Block<float> results) = Split<float>(sums, arena);
        return Repeated(() => sums.BornBatch(re.Span, im.Span, results.Span));
    });

    public static Workload VirtualBatch(Subprocess process) => Of("Virtual", process, Workload.Batch, (sums, arena) =>
    {
        Block<Complex> tree = arena.Amplitudes(sums.TreeSize * Workload.Batch);
        (Block<Complex> loop, Block<Complex> quarkLoop, Block<double> results) = Loops(sums, arena);
        return Repeated(() => sums.VirtualBatch(tree.Span, loop.Span, quarkLoop.Span, Nf, results.Span));
    });

    public static Workload LoopSquaredBatch(Subprocess process) => Of("LoopSquared", process, Workload.Batch, (sums, arena) =>
    {
        (Block<Complex> loop, Block<Complex> quarkLoop, Block<double> results) = Loops(sums, arena);
        return Repeated(() => sums.LoopSquaredBatch(loop.Span, quarkLoop.Span, Nf, results.Span));
    });

    public static Workload Correlate(Subprocess process) => Of("Correlate", process, 1, (sums, arena) =>
    {
        Block<Complex> tree = arena.Amplitudes(sums.TreeSize);
        Block<double> matrix = arena.Random<double>(sums.LegCount * sums.LegCount);
        return Repeated(() => sums.Correlate(tree.Span, matrix.Span));
    });

    public static Workload CorrelateBatch(Subprocess process) => Of("CorrelateBatch", process, Workload.Batch, (sums, arena) =>
    {
        Block<Complex> tree = arena.Amplitudes(sums.TreeSize * Workload.Batch);
        Block<double> matrices = arena.Random<double>(sums.LegCount * sums.LegCount * Workload.Batch);
        return Repeated(() => sums.CorrelateBatch(tree.Span, matrices.Span));
    });

    public static Workload Of(string method, Subprocess process, int points, Func<ColorSumEvaluator, Arena, Action<int>> prepare)
    {
        int repeats = Workload.Repeats(process.Slots * points);
        return new(method, process.Name, points * repeats, arena =>
        {
            Action<int> run = prepare(process.Sums(), arena);
            return () => run(repeats);
        });
    }

    public static Action<int> Repeated(Action call) => repeats =>
    {
        for (int i = 0; i < repeats; i++)
            call();
    };

    private static (Block<T> Re, Block<T> Im, Block<T> Results) Split<T>(ColorSumEvaluator sums, Arena arena)
        where T : unmanaged, IFloatingPoint<T>
    {
        int length = sums.TreeSize * Workload.Batch;
        return (arena.Random<T>(length), arena.Random<T>(length), arena.Random<T>(Workload.Batch));
    }

    private static (Block<Complex> Loop, Block<Complex> QuarkLoop, Block<double> Results) Loops(
        ColorSumEvaluator sums, Arena arena) => (
        arena.Amplitudes(sums.LoopSize * Workload.Batch),
        arena.Amplitudes(sums.QuarkLoopSize * Workload.Batch),
        arena.Random<double>(Workload.Batch));
}

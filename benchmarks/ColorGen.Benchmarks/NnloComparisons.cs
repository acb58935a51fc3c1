using System.Numerics;
using ColorGen.Benchmarks.Baselines;
using ColorGen.Benchmarks.Timing;

namespace ColorGen.Benchmarks;

/// <summary>The claims about the colour operators of NNLO, at five and six partons. They take a while to generate.</summary>
internal static class NnloComparisons
{
    private const double Nf = 5;

    /// <summary>Each process in its minimal basis, and in the trace basis.</summary>
    private static (Subprocess Minimal, Subprocess Traces)[] Processes { get; } =
    [
#if SEVEN_PARTONS
        (Of("5g", Nnlo5G.Instance), Of("5g, trace", Nnlo5GTraces.Instance)),
        (Of("qbq 3g", NnloPair3G.Instance), Of("qbq 3g, trace", NnloPair3GTraces.Instance)),
        (Of("6g", Nnlo6G.Instance), Of("6g, trace", Nnlo6GTraces.Instance)),
        (Of("qbq 4g", NnloPair4G.Instance), Of("qbq 4g, trace", NnloPair4GTraces.Instance)),
#endif
    ];

    public static IEnumerable<Comparison> All => Processes.SelectMany(both => Rows(both.Minimal, both.Traces));

#if SEVEN_PARTONS
    private static Subprocess Of(string name, ColorSumEvaluator sums) =>
        new(name + ", NNLO", sums.TreeSize, () => sums, sums.LoopSize + sums.QuarkLoopSize);
#endif

    private static Comparison[] Rows(Subprocess p, Subprocess traces) =>
    [
        new("CorrelateTreeLoop, batch", p, TreeLoopBatch(p), Target.Faster(5), Dense.Blas(p.Slots, p.LoopSlots))
        {
            RivalRuns = p.Sums().Pairs.Length,
        },
        new("CorrelateDouble, one point", p, Double(p), Target.Faster(10), DoubleByVectors(traces)),
        new("CorrelateDouble, one point", traces, Double(traces), Target.Faster(10), DoubleByVectors(traces)),
        new("CorrelateSum", p, CorrelateSum(p), Target.Within(1.5), Emitted.CorrelateBatch(p)),
        new("FlowWeightsSum", p, FlowWeights(p, total: true), Target.Within(1.5), FlowWeights(p, total: false)),
    ];

    private static Workload TreeLoopBatch(Subprocess process) => Emitted.Of("tree-loop", process, Workload.Batch, (sums, arena) =>
    {
        Block<Complex> tree = Batch(sums.TreeSize), loop = Batch(sums.LoopSize), quarkLoop = Batch(sums.QuarkLoopSize);
        Block<Complex> matrices = Batch(sums.LegCount * sums.LegCount);
        return Emitted.Repeated(() => sums.CorrelateTreeLoopBatch(tree.Span, loop.Span, quarkLoop.Span, Nf, matrices.Span));

        Block<Complex> Batch(int size) => arena.Amplitudes(size * Workload.Batch);
    });

    private static Workload Double(Subprocess process) => Emitted.Of("CorrelateDouble", process, 1, (sums, arena) =>
    {
        Block<Complex> tree = arena.Amplitudes(sums.TreeSize);
        Block<double> matrix = arena.Random<double>(sums.Pairs.Length * sums.Pairs.Length);
        return Emitted.Repeated(() => sums.CorrelateDouble(tree.Span, matrix.Span));
    });

    /// <summary>ApplyCorrelator once for each pair, and LoopInterference for the upper triangle.</summary>
    private static Workload DoubleByVectors(Subprocess traces) => Emitted.Of("by ApplyCorrelator", traces, 1, (sums, arena) =>
    {
        Block<Complex> tree = arena.Amplitudes(sums.TreeSize);
        Block<Complex>[] vectors = [.. sums.Pairs.Select(_ => arena.Amplitudes(sums.TraceLoopSize))];
        return Emitted.Repeated(() =>
        {
            for (int p = 0; p < vectors.Length; p++)
            {
                sums.ApplyCorrelator(tree.Span, sums.Pairs[p].I, sums.Pairs[p].J, vectors[p].Span);
                for (int q = 0; q <= p; q++)
                    sums.LoopInterference(vectors[q].Span, vectors[p].Span);
            }
        });
    });

    private static Workload CorrelateSum(Subprocess p) => Emitted.Of("CorrelateSum", p, Workload.Batch, (sums, arena) =>
    {
        Block<Complex> trees = arena.Amplitudes(sums.TreeSize * Workload.Batch);
        Block<double> matrix = arena.Random<double>(sums.LegCount * sums.LegCount);
        return Emitted.Repeated(() => sums.CorrelateSum(trees.Span, matrix.Span));
    });

    private static Workload FlowWeights(Subprocess process, bool total) =>
        Emitted.Of(total ? "FlowWeightsSum" : "FlowWeightsBatch", process, Workload.Batch, (sums, arena) =>
        {
            Block<Complex> trees = arena.Amplitudes(sums.TreeSize * Workload.Batch);
            Block<double> weights = arena.Random<double>(sums.FlowCount * (total ? 1 : Workload.Batch));
            return total
                ? Emitted.Repeated(() => sums.FlowWeightsSum(trees.Span, weights.Span))
                : Emitted.Repeated(() => sums.FlowWeightsBatch(trees.Span, weights.Span));
        });
}

#if SEVEN_PARTONS
[ColorSum("5g", Loop = 1, LoopCorrelators = true, DoubleCorrelators = true, Flows = true)]
internal static partial class Nnlo5G;

[ColorSum("5g", Loop = 1, DoubleCorrelators = true, Basis = ColorBasis.Trace)]
internal static partial class Nnlo5GTraces;

[ColorSum("qbq 3g", Loop = 1, LoopCorrelators = true, DoubleCorrelators = true, Flows = true)]
internal static partial class NnloPair3G;

[ColorSum("qbq 3g", Loop = 1, DoubleCorrelators = true, Basis = ColorBasis.Trace)]
internal static partial class NnloPair3GTraces;

[ColorSum("6g", Loop = 1, LoopCorrelators = true, DoubleCorrelators = true, Flows = true)]
internal static partial class Nnlo6G;

[ColorSum("6g", Loop = 1, DoubleCorrelators = true, Basis = ColorBasis.Trace)]
internal static partial class Nnlo6GTraces;

[ColorSum("qbq 4g", Loop = 1, LoopCorrelators = true, DoubleCorrelators = true, Flows = true)]
internal static partial class NnloPair4G;

[ColorSum("qbq 4g", Loop = 1, DoubleCorrelators = true, Basis = ColorBasis.Trace)]
internal static partial class NnloPair4GTraces;
#endif

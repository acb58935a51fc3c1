using ColorGen.Benchmarks.Baselines;
using ColorGen.Benchmarks.Native;
using ColorGen.Benchmarks.Timing;

namespace ColorGen.Benchmarks;

/// <summary>Every claim about speed, with its target.</summary>
internal static class Comparisons
{
    // Ten partons have no dense baseline, whose matrix would take 13 GB.
    private const int LargestDense = 5040;

    private const int PairsOfSeven = 21, SlotsOfSeven = 120;

    // Long batches are compared while their input fits a last-level cache.
    private const long CacheBytes = 16 << 20, BytesPerAmplitude = 16;

    private static Subprocess[] Minimal { get; } = [.. Subprocesses.Gluons.Concat(Subprocesses.QuarkPair).OrderBy(p => p.Slots)];
    private static Subprocess[] Trees { get; } = [.. Minimal, .. Subprocesses.OtherTrees];

    public static IReadOnlyList<Comparison> All { get; } =
    [
        .. Trees.Select(Batch),
        .. Trees.Select(OnePoint),
        .. Trees.Where(p => p.Slots <= LargestDense).Select(p => new Comparison(
            "Born, batch, over tiled", p, Emitted.BornBatch(p), Target.Faster(null), Dense.TiledSimd(p.Slots))),
        .. Trees.Where(p => p.Slots <= LargestDense).Select(p => new Comparison(
            "Born, one point, over tiled", p, Emitted.Born(p), Target.Faster(null), Dense.TiledScalar(p.Slots))),
        .. Subprocesses.OneLoop.Select(p => new Comparison(
            "Virtual, batch", p, Emitted.VirtualBatch(p), AtSeven(p, 3), Dense.Blas(p.Slots, p.LoopSlots))),
        .. Subprocesses.OneLoop.Select(p => new Comparison(
            "LoopSquared, batch", p, Emitted.LoopSquaredBatch(p), AtSeven(p, 5), Dense.Blas(p.LoopSlots))),
        .. Subprocesses.OneLoop.Where(p => p.Slots == SlotsOfSeven).SelectMany(Correlations),
        .. NnloComparisons.All,
        .. ChannelComparisons.All,
        .. Subprocesses.Diagrams.Select(p => new Comparison(
            "Born, batch, over minimal", p.Diagrams, Emitted.BornBatch(p.Diagrams), Target.None, Emitted.BornBatch(p.Minimal))),
        .. Minimal.Select(p => new Comparison("BornSum", p, Emitted.BornSum(p), Target.Within(1.5), Emitted.BornBatch(p))),
        .. Minimal.Select(p => new Comparison("double, split", p, Emitted.DoubleBatch(p), Target.None, Emitted.BornBatch(p))),
        .. Minimal.Select(p => new Comparison(
            "float, split", p, Emitted.FloatBatch(p), Target.Faster(1.8), Emitted.BornBatch(p), Emitted.DoubleBatch(p))),
        .. new[] { 65, 1023, 1024, 1028, 4096, 4100 }.SelectMany(OtherBatch),
        .. Minimal.Select(p => new Comparison("Unaligned", p, Emitted.UnalignedBatch(p), Target.None, Emitted.BornBatch(p))),
        .. Minimal.Select(p => new Comparison("Over reading", p, Emitted.BornBatch(p), Target.None, Dense.Read(p.Slots))),
        .. Minimal.Select(p => new Comparison("Emitted C", p, EmittedC.BornBatch(p), Target.Within(1.5), Emitted.BornBatch(p))),
    ];

    public static Workload Find(string name) => All.SelectMany(comparison => comparison.Workloads).First(w => w.Name == name);

    private static Comparison Batch(Subprocess p) => p.Slots > LargestDense
        ? new("Born, batch", p, Emitted.BornBatch(p), Target.Within(25), Emitted.BornBatch(OneGluonLess(p)))
        : new("Born, batch", p, Emitted.BornBatch(p), SpeedUps(p).Batch, Dense.Batches(p.Slots));

    private static Comparison OnePoint(Subprocess p) => p.Slots > LargestDense
        ? new("Born, one point", p, Emitted.Born(p), Target.None, Emitted.Born(OneGluonLess(p)))
        : new("Born, one point", p, Emitted.Born(p), SpeedUps(p).Point, Dense.Scalar(p.Slots));

    private static (Target Batch, Target Point) SpeedUps(Subprocess p) => p.Slots switch
    {
        6 => (Target.Faster(1), Target.Faster(1)),
        24 => (Target.Faster(3.5), Target.Faster(4)),
        120 => (Target.Faster(10), Target.Faster(8)),
        720 => (Target.Faster(16), Target.Faster(15)),
        5040 => (Target.Faster(40), Target.Faster(100)),
        _ => (Target.Faster(null), Target.Faster(null)),
    };

    private static Target AtSeven(Subprocess p, double speedUp) => Target.Faster(p.Slots <= SlotsOfSeven ? speedUp : null);

    // The dense way takes one sum for each pair of partons.
    private static IEnumerable<Comparison> Correlations(Subprocess p) => new Comparison[]
    {
        new("Correlate, batch", p, Emitted.CorrelateBatch(p), Target.Faster(8), Dense.Batches(p.Slots)),
        new("Correlate, one point", p, Emitted.Correlate(p), Target.Faster(8), Dense.Scalar(p.Slots)),
    }.Select(comparison => comparison with { RivalRuns = PairsOfSeven });

    private static IEnumerable<Comparison> OtherBatch(int points) => Minimal
        .Where(p => BytesPerAmplitude * p.Slots * points <= CacheBytes)
        .Select(p => new Comparison(
            $"{points} points", p, Emitted.BornBatch(p, points), Target.Within(1.5), Emitted.BornBatch(p)));

    private static Subprocess OneGluonLess(Subprocess p) =>
        (Subprocesses.Gluons.Contains(p) ? Subprocesses.Gluons : Subprocesses.QuarkPair).Last(other => other.Slots < p.Slots);
}

using System.Diagnostics;
using System.Runtime.Intrinsics;
using AmplitudeDemo.Amplitudes;
using AmplitudeDemo.Kinematics;

namespace AmplitudeDemo.Sections;

/// <summary>The time that the colour sum takes, on real amplitudes.</summary>
internal static class Speed
{
    private const int Points = 64;

    // Long enough for the runtime to recompile the code with all its optimizations.
    private static TimeSpan Duration { get; } = TimeSpan.FromMilliseconds(400);

    public static void Run(Rambo rambo, Report report)
    {
        string lanes = Vector512.IsHardwareAccelerated ? "512-bit vectors"
            : Vector256.IsHardwareAccelerated ? "256-bit vectors"
            : Vector128.IsHardwareAccelerated ? "128-bit vectors"
            : "scalar lanes";
        Report.Heading(
            "Time a point",
            $"BornBatch on {Points} points with {lanes}, beside a plain C# loop over the dense matrix. Their sums must agree.\n"
            + "Times mean something only with -c Release. The benchmark project has tuned native baselines.");
        Report.Row("process", "dense loop", "BornBatch", "speed-up");
        Compare(SixGluons.Instance, rambo, report);
        Compare(QuarkPairFiveGluons.Instance, rambo, report);
        Compare(EightGluons.Instance, rambo, report);
    }

    private static void Compare(ColorSumEvaluator sums, Rambo rambo, Report report)
    {
        var helicities = Helicities.Parse("-+-+-+-+"[..sums.LegCount]);
        Complex[][] trees =
        [
            .. Enumerable.Range(0, Points)
                .Select(_ => new BerendsGiele(rambo.Next(sums.LegCount), helicities).Tree(sums.TreeBasis)),
        ];

        // In a batch, subamplitude i of point p lies at [i * Points + p].
        Complex[] batch = [.. Enumerable.Range(0, sums.TreeSize).SelectMany(i => trees.Select(tree => tree[i]))];
        double[] found = new double[Points], expected = new double[Points];
        var dense = new DenseSum(sums);

        double fast = NanosecondsAPoint(() => sums.BornBatch(batch, found));
        double slow = NanosecondsAPoint(() =>
        {
            for (int p = 0; p < Points; p++)
                expected[p] = dense.Born(trees[p]);
        });
        bool agree = found.Zip(expected).All(pair => Report.Agree(pair.First, pair.Second));
        Report.Row(sums.Process, $"{slow:N1} ns", $"{fast:N1} ns", $"{slow / fast:N0}x", report.Verdict(agree));
    }

    private static double NanosecondsAPoint(Action batch)
    {
        double fastest = double.PositiveInfinity;
        for (var total = Stopwatch.StartNew(); total.Elapsed < Duration;)
        {
            int calls = 0;
            var round = Stopwatch.StartNew();
            for (; round.ElapsedMilliseconds < 5; calls++)
                batch();
            fastest = Math.Min(fastest, round.Elapsed.TotalNanoseconds / calls / Points);
        }
        return fastest;
    }
}

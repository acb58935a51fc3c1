using System.Diagnostics;
using System.Globalization;
using ColorGen.Benchmarks.Report;

namespace ColorGen.Benchmarks.Timing;

/// <summary>The first call of a sum, in a new process: it compiles the kernels and unpacks the tables.</summary>
internal sealed record FirstCall(Case Case, Workload Workload)
{
    public const string Option = "--first-call";
    private const double LimitSeconds = 1;

    public static IEnumerable<FirstCall> All => Comparisons.All
        .Where(comparison => comparison.Process is { Slots: >= 720 } or { LoopSlots: > 0 })
        .Where(comparison => comparison.Sum.EndsWith(", batch", StringComparison.Ordinal) || comparison.Sum == "Born, one point")
        .Select(comparison => new FirstCall(comparison.Case with { Sum = $"First call: {comparison.Sum}" }, comparison.Ours));

    /// <summary>What the new process does.</summary>
    public static double Seconds(string name)
    {
        Workload workload = Comparisons.Find(name);
        using var arena = new Arena();
        var clock = Stopwatch.StartNew();
        workload.Prepare(arena).Invoke();
        double withInput = clock.Elapsed.TotalSeconds;

        // Preparing also touches the class, so it is timed too. A second round shows what making up the input took.
        clock.Restart();
        workload.Prepare(arena);
        return withInput - clock.Elapsed.TotalSeconds;
    }

    public Row Measure()
    {
        string printed = Shell.Run("dotnet", typeof(FirstCall).Assembly.Location, Option, Workload.Name);
        return Row.Limited(Case, double.Parse(printed, CultureInfo.InvariantCulture), LimitSeconds, Units.Time);
    }
}

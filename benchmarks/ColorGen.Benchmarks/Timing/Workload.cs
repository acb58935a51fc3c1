namespace ColorGen.Benchmarks.Timing;

/// <summary>Something to time. Workloads with the same name are timed once.</summary>
/// <param name="Method">Who does the work, as the table calls it.</param>
/// <param name="Subject">The process or the size.</param>
/// <param name="Points">How many points one timed call sums.</param>
/// <param name="Prepare">Sets up the input, and returns the call to time.</param>
/// <param name="IsBaseline">Whether it is native code.</param>
internal sealed record Workload(string Method, string Subject, int Points, Func<Arena, Action> Prepare, bool IsBaseline = false)
{
    /// <summary>The number of points in the usual batch.</summary>
    public const int Batch = 64;

    public string Name => $"{Method}, {Subject}";

    /// <summary>How often a call on so many subamplitudes is repeated, to hide the cost of getting to it.</summary>
    public static int Repeats(int subamplitudes) => Math.Max(1, 20_000 / subamplitudes);
}

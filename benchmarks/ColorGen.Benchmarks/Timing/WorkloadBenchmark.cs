using System.Diagnostics;
using BenchmarkDotNet.Attributes;

namespace ColorGen.Benchmarks.Timing;

/// <summary>Hands workloads to BenchmarkDotNet. They go by name, which also reaches a process compiled ahead of time.</summary>
public class WorkloadBenchmark
{
    // Tiered compilation waits 100 ms before it starts to count calls, and it has two steps to take.
    private static TimeSpan WarmUp { get; } = TimeSpan.FromMilliseconds(400);
    private static HashSet<string> Warm { get; } = [];

    public static IEnumerable<string> Names { get; internal set; } = [];

    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    private Arena Arena { get; } = new();

    private Action Work { get; set; } = () => { };

    [GlobalSetup]
    public void Prepare()
    {
        Work = Comparisons.Find(Name).Prepare(Arena);
        if (!Warm.Add(Name))
            return;
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < WarmUp;)
            Work();
    }

    [Benchmark]
    public void Run() => Work();

    [GlobalCleanup]
    public void Free() => Arena.Dispose();
}

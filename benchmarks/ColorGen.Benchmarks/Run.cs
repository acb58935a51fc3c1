using System.Diagnostics;
using System.Reflection;
using System.Text.RegularExpressions;
using ColorGen.Benchmarks.Builds;
using ColorGen.Benchmarks.Native;
using ColorGen.Benchmarks.Report;
using ColorGen.Benchmarks.Timing;

namespace ColorGen.Benchmarks;

/// <summary>The rows that the command line asks for.</summary>
internal sealed class Run(Regex filter, bool buildTime, bool nativeAot)
{
    private readonly Comparison[] _comparisons = buildTime ? [] : [.. Comparisons.All.Where(c => filter.IsMatch($"{c.Case}"))];
    private readonly FirstCall[] _firstCalls =
        buildTime || nativeAot ? [] : [.. FirstCall.All.Where(c => filter.IsMatch($"{c.Case}"))];
    private readonly BuildCase[] _builds = buildTime ? [.. BuildCase.All.Where(c => filter.IsMatch($"{c.Case}"))] : [];
    private readonly Case[] _native = buildTime && filter.IsMatch($"{EmittedC.Compilation}") ? [EmittedC.Compilation] : [];

    private Case[] Cases =>
        [.. _comparisons.Select(c => c.Case), .. _firstCalls.Select(c => c.Case), .. _builds.Select(c => c.Case), .. _native];

    public void List() => Array.ForEach(Cases, Console.WriteLine);

    public void Measure(string? plot)
    {
        if (typeof(Run).Assembly.GetCustomAttribute<DebuggableAttribute>() is { IsJITOptimizerDisabled: true })
            throw new BenchmarkException("A Debug build says nothing about speed. Run with -c Release.");
        if (Cases.Length == 0)
            throw new BenchmarkException($"No row matches '{filter}'. --list shows them all.");

        // A sum and its baselines run one right after the other, so that they meet the same machine.
        ILookup<bool, Workload> aheadOfTime = _comparisons
            .SelectMany(comparison => comparison.Workloads)
            .DistinctBy(workload => workload.Name)
            .ToLookup(workload => nativeAot && !workload.IsBaseline);
        Dictionary<string, double> times = Runner.Measure([.. aheadOfTime[true]], Runner.NativeAot, rounds: 1)
            .Concat(Runner.Measure([.. aheadOfTime[false]], Runner.InProcess, rounds: 6))
            .ToDictionary();

        Table.Print(
            [
                .. _comparisons.Select(comparison => comparison.Judge(times)),
                .. _firstCalls.Select(call => call.Measure()),
                .. _builds.SelectMany(build => build.Measure()),
                .. _native.Select(_ => EmittedC.MeasureCompilation()),
            ],
            nativeAot);
        if (plot is not null)
            Plot.Write(plot, times);
    }
}

using System.Collections.Immutable;
using System.Reflection;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Order;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using BenchmarkDotNet.Toolchains.NativeAot;
using Perfolizer.Horology;
using Perfolizer.Mathematics.OutlierDetection;

namespace ColorGen.Benchmarks.Timing;

/// <summary>Times workloads with BenchmarkDotNet.</summary>
internal static class Runner
{
    private const int Iterations = 30, IterationMilliseconds = 10;

    public static Job InProcess => Job.Default.WithToolchain(InProcessEmitToolchain.Instance);

    /// <summary>Builds this project once more, with the same sizes.</summary>
    public static Job NativeAot => Job.Default
        .WithToolchain(NativeAotToolchain.CreateBuilder()
            .UseNuGet()
            .IlcInstructionSet("native")
            .TargetFrameworkMoniker("net10.0")
            .ToToolchain())
        .WithMsBuildArguments($"/p:MaxPartons={MaxPartons}");

    private static string? MaxPartons =>
        typeof(Runner).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(a => a.Key == nameof(MaxPartons)).Value;

    /// <summary>
    /// Seconds a point, by name. Other load on the machine only adds time, so the fastest iteration counts. Such load lasts for
    /// seconds, so the iterations are spread over several rounds through all workloads.
    /// </summary>
    public static Dictionary<string, double> Measure(IReadOnlyCollection<Workload> workloads, Job job, int rounds) => Enumerable
        .Range(0, rounds)
        .SelectMany(_ => Round(workloads, job.WithIterationCount(Iterations / rounds)))
        .GroupBy(time => time.Key, time => time.Value)
        .ToDictionary(times => times.Key, times => times.Min());

    private static Dictionary<string, double> Round(IReadOnlyCollection<Workload> workloads, Job job)
    {
        if (workloads.Count == 0)
            return [];
        Dictionary<string, int> points = workloads.ToDictionary(workload => workload.Name, workload => workload.Points);
        WorkloadBenchmark.Names = [.. points.Keys];
        Summary summary = BenchmarkRunner.Run<WorkloadBenchmark>(Configuration(job));
        if (summary.Reports.Count(report => report.ResultStatistics is not null) < workloads.Count)
            throw new BenchmarkException($"BenchmarkDotNet could not time everything. Its log is {summary.LogFilePath}.");
        return summary.Reports.ToDictionary(Name, report => 1e-9 * report.ResultStatistics!.Min / points[Name(report)]);
    }

    private static string Name(BenchmarkReport report) => (string)report.BenchmarkCase.Parameters[nameof(WorkloadBenchmark.Name)];

    private static ManualConfig Configuration(Job job) => ManualConfig.CreateEmpty()
        .AddJob(job
            .WithWarmupCount(1)
            .WithIterationTime(TimeInterval.FromMilliseconds(IterationMilliseconds))
            .WithMinInvokeCount(1)
            .WithUnrollFactor(1)
            .WithEvaluateOverhead(false)
            .WithOutlierMode(OutlierMode.DontRemove)
            .WithGcForce(false))
        .WithOrderer(new AsListed())
        .AddLogger(NullLogger.Instance)
        .AddEventProcessor(new Progress())
        .WithBuildTimeout(TimeSpan.FromMinutes(20))
        .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "BenchmarkDotNet.Artifacts"));

    private sealed class AsListed : DefaultOrderer
    {
        public override IEnumerable<BenchmarkCase> GetExecutionOrder(
            ImmutableArray<BenchmarkCase> benchmarkCases, IEnumerable<BenchmarkLogicalGroupRule>? order = null) => benchmarkCases;
    }

    private sealed class Progress : BenchmarkDotNet.EventProcessors.EventProcessor
    {
        private int _started;

        public override void OnStartRunBenchmark(BenchmarkCase benchmarkCase) => Console.Error.WriteLine(
            $"{++_started}/{WorkloadBenchmark.Names.Count()} {benchmarkCase.Parameters[nameof(WorkloadBenchmark.Name)]}");
    }
}

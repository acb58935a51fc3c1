using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;
using ColorGen.Benchmarks.Report;
using ColorGen.Benchmarks.Timing;
using ColorGen.Core;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using ColorGen.Tool.Emitting.C;

namespace ColorGen.Benchmarks.Native;

/// <summary>The C that <c>colorgen emit</c> prints for a process, built with <c>gcc -O3 -march=native</c>.</summary>
internal static unsafe class EmittedC
{
    private const double LimitSeconds = 60;

    public static Case Compilation { get; } = new("Compile time, C", "9g");

    public static Row MeasureCompilation() =>
        Row.Limited(Compilation, Compile(Compilation.Process).Seconds, LimitSeconds, Units.Time);

    public static Workload BornBatch(Subprocess process)
    {
        int repeats = Workload.Repeats(process.Slots * Workload.Batch);
        return new("emitted C", process.Name, Workload.Batch * repeats, IsBaseline: true, Prepare: arena =>
        {
            nint address = NativeLibrary.GetExport(Compile(process.Name).Library, "sums_born_batch");
            Block<Complex> tree = arena.Amplitudes(process.Slots * Workload.Batch);
            Block<double> results = arena.Random<double>(Workload.Batch);
            return Run;

            void Run()
            {
                for (int i = 0; i < repeats; i++)
                    _ = ((delegate* unmanaged<Complex*, int, double*, int>)address)(tree.Start, Workload.Batch, results.Start);
            }
        });
    }

    private static (nint Library, double Seconds) Compile(string process)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("colorgen-");
        try
        {
            string source = Path.Combine(folder.FullName, "sums.c"), library = Path.ChangeExtension(source, "so");
            SumProgram program = SumCompiler.Compile(new SumRequest(process), CancellationToken.None);
            File.WriteAllText(source, CPrinter.Print(program, "sums"));
            var clock = Stopwatch.StartNew();
            string compiler = Environment.GetEnvironmentVariable("CC") ?? "gcc";
            Shell.Run(compiler, "-O3", "-march=native", "-shared", "-fPIC", source, "-o", library);
            return (NativeLibrary.Load(library), clock.Elapsed.TotalSeconds);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}

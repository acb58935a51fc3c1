using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using BenchmarkDotNet.Detectors;
using ColorGen.Benchmarks.Baselines;

namespace ColorGen.Benchmarks.Report;

/// <summary>Prints the results as Markdown.</summary>
internal static class Table
{
    public static void Print(IReadOnlyList<Row> rows, bool nativeAot)
    {
        int bits = Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;
        Console.WriteLine($"{CpuDetector.Cpu?.ProcessorName}, one core, {bits}-bit vectors; {RuntimeInformation.OSDescription}; "
            + $"{RuntimeInformation.FrameworkDescription}, {(nativeAot ? "Native AOT" : "tiered compilation")}"
            + (DenseLibrary.BlasKernel is { } kernel ? $"; OpenBLAS's {kernel} kernel." : "."));
        Console.WriteLine();

        string[][] cells = [["Sum", "Process", "Slots", "ColorGen", "Beside", "Ratio", "Target", "Met"], .. rows.Select(Cells)];
        int[] widths = [.. cells[0].Select((_, column) => cells.Max(line => line[column].Length))];
        string[] rule = [.. widths.Select(width => new string('-', width))];
        foreach (string[] line in (string[][])[cells[0], rule, .. cells.Skip(1)])
            Console.WriteLine($"| {string.Join(" | ", line.Zip(widths, (cell, width) => cell.PadRight(width)))} |");

        Console.WriteLine();
        Console.WriteLine($"{rows.Count(row => row.Met == true)} of {rows.Count(row => row.Met is not null)} targets are met.");
    }

    private static string[] Cells(Row row) =>
    [
        row.Case.Sum, $"`{row.Case.Process}`", $"{row.Case.Slots:N0}", row.Measured, row.Rival, row.Ratio, row.Target,
        row.Met switch { true => "yes", false => "**no**", null => "" },
    ];
}

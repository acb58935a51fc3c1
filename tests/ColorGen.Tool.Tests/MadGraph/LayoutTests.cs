using System.Text.Json;

namespace ColorGen.Tool.Tests.MadGraph;

/// <summary>Rewritten folders are built with their own makefiles, and must print the numbers that they printed before.</summary>
public class LayoutTests
{
    [SkippableTheory]
    [InlineData(Layout.Standalone, false, 1, "")]
    [InlineData(Layout.Standalone, true, 1, "M3_")]
    [InlineData(Layout.StandaloneWithOrders, true, 2, "")]
    [InlineData(Layout.MadEvent, false, 3, "")]
    [InlineData(Layout.Recycled, false, 1, "")]
    [InlineData(Layout.Recycled, true, 3, "")]
    public void Each_layout_gives_the_same_results_and_JAMPs(Layout layout, bool isPacked, int orders, string prefix)
    {
        using var folder = new SampleFolder();
        var matrix = new SampleMatrix(layout, SampleFolder.TopPair) { IsPacked = isPacked, Orders = orders, Prefix = prefix };
        string path = folder.Add("P1_gg_ttxg", matrix with { Amplitudes = 400 });

        string report = RewriteAndCompare(folder, layout == Layout.Recycled && isPacked ? "-O3" : "-O0");

        Assert.Equal($"{path["SubProcesses/".Length..]}: 6 JAMPs: matrix and JAMP sums\nRewrote 1 of 1 subprocess.\n", report);
        string running = folder.Read(path.Replace("_orig", "_optim"));
        Assert.DoesNotContain("ZTEMP = ZTEMP", running);
        Assert.DoesNotContain("(1,1) =", running);
        Assert.Equal(prefix != "", running.Contains("DATA (" + prefix + "CF"));
    }

    [SkippableFact]
    public void Crossings_share_a_module_and_other_lists_get_their_own()
    {
        using var folder = new SampleFolder();
        string[] crossed = ["T(5,4,3,2,1)", "T(3,4,5,2,1)", "T(4,3,5,2,1)", "T(3,5,4,2,1)", "T(5,3,4,2,1)", "T(4,5,3,2,1)"];
        string[] closedTraces = [.. SampleFolder.TopPair[1..], "T(5,3,4) Tr(2,1)", "T(3,4) Tr(5,1,2)"];

        // Legs 3 and 6 are the leptons of a decay, and half of the trace basis is missing.
        string[] decay =
        [
            "T(1,4,5) T(2,7,8)", "T(1,2,4,5) T(7,8)", "T(2,1,4,8) T(7,5)",
            "T(4,5) T(2,1,7,8)", "T(2,4,8) T(1,7,5)", "T(2,1,4,5) T(7,8)",
        ];
        folder.Add("P1_group", new(Layout.MadEvent, SampleFolder.TopPair));
        folder.Add("P1_group", new(Layout.MadEvent, crossed) { Orders = 2 }, number: 2);
        folder.Add("P1_group", new(Layout.MadEvent, SampleFolder.TopPair[..2]), number: 10);
        folder.Add("P2_effective", new(Layout.MadEvent, closedTraces));
        folder.Add("P3_decay", new(Layout.MadEvent, decay) { Orders = 2 });

        Assert.Equal("""
            P1_group/matrix1.f: 6 JAMPs: matrix; nothing to gain in the JAMP sums
            P1_group/matrix2.f: 6 JAMPs: matrix; nothing to gain in the JAMP sums
            P1_group/matrix10.f: left alone: nothing to gain with 2 JAMPs
            P2_effective/matrix1.f: 7 JAMPs: matrix; nothing to gain in the JAMP sums
            P3_decay/matrix1.f: 6 JAMPs: matrix; nothing to gain in the JAMP sums
            Rewrote 4 of 5 subprocesses.

            """, RewriteAndCompare(folder, "-O0"), ignoreLineEndingDifferences: true);
        Assert.Equal(3, Directory.GetFiles(folder["Source/COLORGEN"], "*.f90").Length);
    }

    [SkippableFact]
    public void The_lists_and_matrices_of_MadGraph_itself_are_proved()
    {
        using var folder = new SampleFolder();
        string[] names =
        [
            "madgraph/gg_ggg", "madgraph/uux_ddxgg", "madgraph/uux_uuxuux", "madgraph-hard/heft_gg_ttxg",
            "madgraph-hard/susy_gg_gogog", "madgraph-hard/decay_tt_hadronic", "madgraph-hard/heft_gg_hggg",
        ];
        foreach (string name in names)
        {
            JsonElement file = ReferenceFile.Load(name).Root;
            string[] basis = [.. file.List("basis").Select(structure => structure.GetString()!)];
            JsonElement fractions = file.GetProperty("matrix");
            double[][] matrix = [.. fractions.List("numerators").Zip(fractions.List("denominators"),
                (row, divisor) => row.EnumerateArray().Select(entry => entry.GetDouble() / divisor.GetDouble()).ToArray())];
            folder.Add($"P1_{Path.GetFileName(name)}", new(Layout.Standalone, basis) { Matrix = matrix });
        }

        string report = folder.Rewrite("--dry-run").Succeeded();

        Assert.EndsWith($"Would rewrite {names.Length} of {names.Length} subprocesses.\n", report);
    }

    private static string RewriteAndCompare(SampleFolder folder, string flags)
    {
        double[] before = folder.Run();
        string report = folder.Rewrite().Succeeded();
        double[] after = folder.Run(flags);

        Assert.Equal(before.Length, after.Length);
        Assert.Contains(before, value => Math.Abs(value) > 1);
        Assert.All(before.Zip(after), pair => Assert.Equal(pair.First, pair.Second, 1e-12 * Math.Max(1, Math.Abs(pair.First))));
        return report;
    }
}

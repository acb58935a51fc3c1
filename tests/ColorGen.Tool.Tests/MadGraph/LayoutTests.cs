using System.Text.Json;

namespace ColorGen.Tool.Tests.MadGraph;

/// <summary>Rewritten folders are built with their own makefiles, and must print the numbers that they printed before.</summary>
[Trait("Suite", "Full")]
public class LayoutTests
{
    [Theory]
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

    [Fact]
    public void One_split_order_may_be_divided_inside_its_loop()
    {
        using var folder = new SampleFolder();
        folder.Add("P1", new(Layout.StandaloneWithOrders, SampleFolder.TopPair) { IsPacked = true, DividesEarly = true });

        Assert.StartsWith("P1/matrix.f: 6 JAMPs: matrix", RewriteAndCompare(folder, "-O0"));
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 2)]
    public void An_NLO_folder_gives_the_same_Borns_links_and_real_emissions(bool isPacked, int orders)
    {
        using var folder = new SampleFolder();
        new SampleFks(isPacked, orders).AddTo(folder);

        string report = RewriteAndCompare(folder, "-O0");

        Assert.StartsWith("""
            P0/born.f: 4 JAMPs: matrix; nothing to gain in the JAMP sums
            P0/born_hel.f: 4 JAMPs: matrix; nothing to gain in the JAMP sums
            P0/b_sf_001.f: colour link of legs 1 and 2
            P0/b_sf_002.f: colour link of legs 2 and 6
            P0/b_sf_003.f: colour link of leg 5 with itself
            P0/matrix_1.f: 6 JAMPs: matrix and JAMP sums
            Rewrote 6 of 6
            """.ReplaceLineEndings("\n"), report);
    }

    [Fact]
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
        folder.Add("P1_group", new(Layout.MadEvent, crossed), number: 3);
        folder.Add("P2_effective", new(Layout.MadEvent, closedTraces));
        folder.Add("P3_decay", new(Layout.MadEvent, decay) { Orders = 2 });

        Assert.Equal("""
            P1_group/matrix1.f: 6 JAMPs: matrix; nothing to gain in the JAMP sums
            P1_group/matrix2.f: 6 JAMPs: matrix; nothing to gain in the JAMP sums
            P1_group/matrix3.f: 6 JAMPs: matrix; nothing to gain in the JAMP sums
            P1_group/matrix10.f: left alone: nothing to gain with 2 JAMPs
            P2_effective/matrix1.f: 7 JAMPs: matrix; nothing to gain in the JAMP sums
            P3_decay/matrix1.f: 6 JAMPs: matrix; nothing to gain in the JAMP sums
            Rewrote 5 of 6 subprocesses.

            """, RewriteAndCompare(folder, "-O0"), ignoreLineEndingDifferences: true);

        // The list of two split orders needs Interference too, and so has a module of its own.
        Assert.Equal(4, Directory.GetFiles(folder["Source/COLORGEN"], "colorgen_sum_*.f90").Length);
    }

    [Fact]
    public void The_lists_and_matrices_of_MadGraph_itself_are_served()
    {
        using var folder = new SampleFolder();
        string[] names =
        [
            "heft_gg_hggg", "susy_uu_ululg", "sextet_uux_sixsix", "heft_gg_ttxg", "heft_gg_bbx",
            "susy_gg_gogog", "decay_tt_hadronic", "reduced_uux_z_ssxbbx", "sextet_gg_sixsix",
            "sextet_uu_sixg", "sextet_uu_sixddx", "epsilon_ud_tripg", "epsilon_uxdx_tripg",
            "epsilon_exchange_ud_udg",
        ];
        foreach (string name in names)
        {
            JsonElement file = ReferenceFile.Load($"madgraph-hard/{name}").Root;
            string[] basis = [.. file.List("basis").Select(structure => structure.GetString()!)];
            JsonElement fractions = file.GetProperty("matrix");
            double[][] matrix = [.. fractions.List("numerators").Zip(fractions.List("denominators"),
                (row, divisor) => row.EnumerateArray().Select(entry => entry.GetDouble() / divisor.GetDouble()).ToArray())];
            folder.Add($"P1_{name}", new(Layout.Standalone, basis) { Matrix = matrix });
        }

        string report = RewriteAndCompare(folder, "-O0");

        Assert.DoesNotContain("left alone", report);
    }

    [Fact]
    public void A_wrapping_makefile_may_list_the_libraries_anew()
    {
        using var folder = new SampleFolder();
        folder.Add("P1", new(Layout.MadEvent, SampleFolder.TopPair) { IsPacked = true });
        File.Move(folder["SubProcesses/makefile"], folder["SubProcesses/makefile_original.mk"]);
        File.CreateSymbolicLink(folder["SubProcesses/P1/makefile_original.mk"], "../makefile_original.mk");
        folder.Write("SubProcesses/makefile", "include makefile_original.mk\nLINKLIBS := -lm\n");

        Assert.EndsWith("Rewrote 1 of 1 subprocess.\n", RewriteAndCompare(folder, "-O0"));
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

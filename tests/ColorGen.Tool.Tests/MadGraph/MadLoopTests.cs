using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Tests.MadGraph;

/// <summary>The factors of MadLoop's table give what the table gave, and are used only where that is certain.</summary>
public sealed class MadLoopTests : IDisposable
{
    private readonly SampleFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [Trait("Suite", "Full")]
    [InlineData("ML5_0_")]
    [InlineData("")]
    public void Each_precision_and_split_order_gives_the_same_until_the_table_changes(string prefix)
    {
        string home = SampleLoops.Add(_folder, prefix);
        double[] before = _folder.Run();

        string report = _folder.Rewrite("--strict").Succeeded();

        Assert.Contains("loop_matrix.f: 12 loops and counterterms by 6 Born diagrams: rank 3\n", report);
        Assert.DoesNotContain("CFTOT=", _folder.Read($"{home}/mp_compute_loop_coefs.f"));
        double[] after = _folder.Run();
        Assert.Equal(72, after.Length);
        Assert.All(before.Zip(after), pair => Assert.Equal(pair.First, pair.Second, 1e-14 * Math.Max(100, Math.Abs(pair.First))));

        _folder.Edit($"{SampleLoops.Resources}/{prefix}ColorNumFactors.dat", "1 5", "1 6");
        Command run = Command.Run(_folder["SubProcesses/P0"], _folder["SubProcesses/P0/main.exe"]);
        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Contains("have changed since the rewrite", run.Errors);

        _folder.Edit($"{SampleLoops.Resources}/{prefix}ColorNumFactors.dat", "1 6", "1 5");
        _folder.Rewrite("--undo").Succeeded();
        Assert.Equal(before, _folder.Run());
    }

    [Fact]
    [Trait("Suite", "Full")]
    public void The_check_covers_both_precisions()
    {
        Folder.Require("make", "gfortran");
        SampleLoops.Add(_folder, "");

        Assert.EndsWith("Both versions agree in 2 comparisons.\n", _folder.Rewrite("--check").Succeeded());
    }

    [Theory]
    [InlineData("polynomial.f", "CFTOT*IMAG1", "-CFTOT*IMAG1", "unknown shape")]
    [InlineData("polynomial.f", "CONST = 0", "CF_N(1,1) = 0", "uses CF_N")]
    [InlineData("polynomial.f", "ONE=1.0D0", "ONE=2.0D0", "lacks the statement")]
    [InlineData("loop_matrix.f", "ANS(3,1) + I", "CTEMP + I", "uses CTEMP")]
    [InlineData("loop_matrix.f", "BORNAMPORDERS(AMPID)", "1", "unknown shape")]
    [InlineData("loop_matrix.f", "FOUND = -1", "COMMON/CF/N", "shares the common block")]
    [InlineData("coupl.inc", "/MASSES/", "/CF/", "shares the common block")]
    [InlineData("mp_compute_loop_coefs.f", "NCTAMPS=7", "NCTAMPS=6", "differ in their numbers")]
    [InlineData("../MadLoop5_resources/ColorNumFactors.dat", "\n", " ", "does not have 12 lines of 6 numbers")]
    [InlineData("../MadLoop5_resources/ColorDenomFactors.dat", "3", "0", "denominator of zero")]
    public void What_is_not_understood_is_left_alone(string file, string old, string replacement, string cause)
    {
        _folder.Edit($"{SampleLoops.Add(_folder, "")}/{file}", old, replacement);

        Command run = _folder.Rewrite("--strict");

        Assert.Equal(ExitCode.Failure, run.ExitCode);
        Assert.Contains(cause, run.Output);
    }
}

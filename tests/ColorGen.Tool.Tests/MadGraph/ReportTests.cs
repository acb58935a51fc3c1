using System.Text.Json;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Tests.MadGraph;

/// <summary>What the command tells people and scripts about a folder.</summary>
public sealed class ReportTests : IDisposable
{
    private readonly SampleFolder _folder = new();

    public ReportTests()
    {
        _folder.Add("P1", new(Layout.MadEvent, SampleFolder.TopPair));
        _folder.Add("P2", new(Layout.MadEvent, SampleFolder.TopPair[..2]));
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Strict_fails_for_a_failed_proof_and_not_for_a_small_subprocess()
    {
        _folder.Rewrite("--strict", "--dry-run").Succeeded();
        _folder.Edit(_folder.Add("P3", new(Layout.MadEvent, SampleFolder.TopPair)), "T(1,2,5,3,4)", "T(5,2,1,3,4)");
        string[] before = _folder.Snapshot();

        Command run = _folder.Rewrite("--strict", "--format", "json");

        Assert.Equal(ExitCode.Failure, run.ExitCode);
        Assert.Contains("the proof failed for 1 of 3", run.Errors);
        JsonElement[] verdicts = JsonSerializer.Deserialize<JsonElement>(run.Output).List("subprocesses");
        Assert.Equal(["rewritten", "nothing-to-gain", "unproven"], verdicts.Select(verdict => verdict.Text("outcome")));
        Assert.Equal(before, _folder.Snapshot());
    }

    [Fact]
    public void Status_tells_original_rewritten_and_edited_sources_apart()
    {
        string[] States() =>
            [.. _folder.Json("--status").List("sources").Select(file => $"{file.Text("path")} {file.Text("state")}")];

        Assert.EndsWith("The sources are MadGraph's own. No program is built.\n", _folder.Rewrite("--status").Succeeded());
        _folder.Rewrite().Succeeded();
        Assert.Equal(
            ["SubProcesses/P1/matrix1.f rewritten", "SubProcesses/P2/matrix1.f original", "SubProcesses/makefile rewritten"],
            States());
        _folder.Write("SubProcesses/P1/matrix1.f", "");
        Assert.Equal("SubProcesses/P1/matrix1.f edited", States()[0]);
    }

    [Fact]
    [Trait("Suite", "Full")]
    public void Status_and_the_log_say_what_a_built_program_holds()
    {
        (string?, bool) Program()
        {
            JsonElement program = _folder.Json("--status").List("programs")[0];
            return (program.GetProperty("colorgen").GetString(), program.GetProperty("matchesSources").GetBoolean());
        }
        _folder.Run();
        Assert.Equal((null, true), Program());

        string version = _folder.Json().Text("version");
        Assert.Equal((null, false), Program());

        _folder.Run();
        Assert.Equal((version, true), Program());
        Assert.Equal(
            $"Colour sums by ColorGen {version}\n", Command.Run(_folder.Root, _folder["SubProcesses/P1/matrix1.exe"]).Errors);

        _folder.Rewrite("--undo").Succeeded();
        Assert.Equal((version, false), Program());
    }

    [Theory]
    [InlineData("MGMEVersion.txt", "5.2.6.7", "MadGraph 2.6.7 wrote this folder")]
    [InlineData("MGMEVersion.txt", "2.8.3.2\n", "older than 2.9")]
    [InlineData("Cards/proc_card_mg5.dat", "generate g g > t t~\noutput matchbox here\n", "matchbox")]
    [InlineData("Cards/run_card.toml", "[run]", "MadGraph7")]
    [InlineData("SubProcesses/P0/matrix.f", "C     MadGraph7 v. 0.2.1\n", "MadGraph7")]
    public void A_folder_that_is_not_served_is_told_apart(string path, string text, string cause)
    {
        _folder.Write(path, text);

        Assert.Contains(cause, _folder.Rewrite().Refused());
    }

    [Fact]
    public void Other_folders_and_options_that_clash_are_refused()
    {
        Assert.Contains("does not exist", Colorgen.Run(["madgraph", _folder["absent"]]).Refused());
        Assert.Contains("lacks Source or SubProcesses", Colorgen.Run(["madgraph", _folder["Source"]]).Refused());
        Colorgen.Run("madgraph").Refused(ExitCode.Usage);
        _folder.Rewrite("--check", "--undo").Refused(ExitCode.Usage);

        using var empty = new SampleFolder();
        Assert.Contains("holds a matrix element", empty.Rewrite().Refused());
        empty.Write("Source/COLORGEN/mine.f", "");
        Assert.Contains("did not write it", empty.Rewrite("--undo").Refused());

        Directory.Delete(empty["Source"], recursive: true);
        empty.Write("SubProcesses/P1/CPPProcess.cc", "");
        Assert.Contains("C++", empty.Rewrite().Refused());
    }
}

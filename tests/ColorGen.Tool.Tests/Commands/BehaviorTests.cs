using System.Diagnostics;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Tests.Commands;

/// <summary>What is expected of any good command.</summary>
public class BehaviorTests
{
    [Theory]
    [InlineData("")]
    [InlineData("basis")]
    [InlineData("matrix")]
    [InlineData("channels")]
    [InlineData("reduce")]
    [InlineData("emit")]
    [InlineData("madgraph")]
    public void Help_ends_in_examples_that_work(string command)
    {
        string[] examples = Colorgen.Run($"{command} --help").Succeeded().Split("Examples:\n")[1].TrimEnd().Split('\n');

        Assert.True(examples.Length >= 2);
        foreach (string example in examples.Select(example => example["  colorgen ".Length..].Split(" --output ")[0]))
        {
            using MadGraph.SampleFolder? folder = example.StartsWith("madgraph", StringComparison.Ordinal) ? new() : null;
            folder?.Add("P1", new(MadGraph.Layout.Standalone, MadGraph.SampleFolder.TopPair));
            Assert.NotEmpty(Colorgen.Run(example.Replace("madgraph ttggg", $"madgraph \"{folder?.Root}\"")).Succeeded());
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("matrix")]
    public void Help_is_a_command_too(string command) =>
        Assert.Equal(Colorgen.Run($"{command} --help").Succeeded(), Colorgen.Run($"help {command}").Succeeded());

    [Theory]
    [InlineData("matrix gggg --sum correlate --pair 1,3", "--loop 1")]
    [InlineData("matrix gggg", "--flows")]
    [InlineData("matrix ggg --sum loop-squared", "--tree-structures f(1,2,3)")]
    [InlineData("basis gggg", "--nc 4")]
    [InlineData("reduce ggg f(1,2,3)", "--correlators")]
    [InlineData("basis ggg --tree-structures f(1,2,3)", "--basis trace")]
    public void An_option_without_effect_gets_a_warning(string line, string option)
    {
        Command plain = Colorgen.Run(line), run = Colorgen.Run($"{line} {option}");

        Assert.Equal((plain.Succeeded(), ""), (run.Succeeded(), plain.Errors));
        Assert.StartsWith($"colorgen: warning: {option.Split(' ')[0]} has no effect", run.Errors);
    }

    [Fact]
    public void An_epsilon_fixes_the_number_of_colors() =>
        Assert.Contains(", N = 3, ", Colorgen.Run("matrix udd --tree-structures Epsilon(1,2,3)").Succeeded());

    [Theory]
    [InlineData("basis xx 2>&-")]
    [InlineData("--help >/dev/full")]
    [InlineData("basis 5g >&-")]
    public void A_closed_or_full_stream_is_a_failure_and_no_crash(string line)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This needs the /dev/full of Linux.");
        using var folder = new Folder();

        Command run = folder.Run("sh", "-c", $"dotnet '{Colorgen.Assembly}' {line}");

        Assert.Equal(ExitCode.Failure, run.ExitCode);
        Assert.Matches("^(colorgen: error: Cannot write to standard output: .*)?$", run.Errors.Trim());
    }

    [Fact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void An_output_file_keeps_its_mode_and_a_read_only_one_is_refused()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This needs Unix file modes.");
        using var folder = new Folder();
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        folder.Write("old.txt", "old");

        File.SetUnixFileMode(folder["old.txt"], UnixFileMode.UserRead);
        Assert.Contains("read-only", Colorgen.Run(["basis", "ggg", "--output", folder["old.txt"]]).Refused());
        Assert.Equal("old", File.ReadAllText(folder["old.txt"]));

        File.SetUnixFileMode(folder["old.txt"], Private);
        Colorgen.Run(["basis", "ggg", "--output", folder["old.txt"]]).Succeeded();
        Assert.Equal(Private, File.GetUnixFileMode(folder["old.txt"]));
    }

    [Fact]
    public void The_version_is_printed()
    {
        using var folder = new Folder();

        Assert.Matches(@"^\d+\.\d+\.\d+", folder.Run("dotnet", Colorgen.Assembly, "--version").Succeeded());
    }

    [Theory]
    [InlineData("", "Try 'colorgen --help'.")]
    [InlineData("basis", "Try 'colorgen basis --help'.")]
    [InlineData("basis qbq ggg", "'ggg'")]
    [InlineData("basis gggg --loop one", "'one'")]
    [InlineData("basis gggg --nc 99999999999", "'99999999999'")]
    [InlineData("matrix gggg --nc 3.0", "--nc is '3.0'; it must be a whole number")]
    [InlineData("matrix gggg --format pdf", "one of text, json, latex, svg")]
    [InlineData("emit gggg --name sums", "--language")]
    [InlineData("emit gggg --language c", "--name")]
    public void A_bad_command_line_is_a_usage_error(string line, string message) =>
        Assert.Contains(message, Colorgen.Run(line).Refused(ExitCode.Usage));

    [Theory]
    [InlineData("basis \"qbq gx\"", "CG0001: 'gx' is not a known particle.", "\n  qbq gx\n      ^^\n")]
    [InlineData("basis gggg --loop 3", "CG0003")]
    [InlineData("matrix gggg --nc 1", "CG0004")]
    [InlineData("emit 13g --language c --name sums", "CG0005")]
    [InlineData("emit 12g --expansion --language c --name sums", "CG0005: Expansions go up to 11 partons")]
    [InlineData("basis 12g", "CG0005", "up to 362,880")]
    [InlineData("matrix \"qbq 10g\" --rows 0", "CG0005", "up to 362,880")]
    [InlineData("reduce 11g Tr(1,2,3,4,5,6,7,8,9,10,11)", "CG0005", "up to 40,320")]
    [InlineData("basis \"u s > d c\" --loop 1", "CG0006")]
    [InlineData("basis ggg --tree-structures f(1,2,3) Tr(1,2,9)", "CG0007", "\n  Tr(1,2,9)\n")]
    [InlineData("basis \"u s > d c\"", "Use --basis trace,", "/diagnostics.md#cg0006\n")]
    [InlineData("basis ggg --loop-structures f(1,2,3)", "--loop-structures needs --loop 1 or 2.")]
    [InlineData("matrix udd --tree-structures Epsilon(1,2,3) --nc 4", "CG0018: --nc is 4")]
    [InlineData("matrix udd --sum correlate --pair 1,2 --tree-structures Epsilon(1,2,3)", "CG0018: --sum correlate is not")]
    public void A_bad_request_gets_the_generators_message(string line, params string[] messages) =>
        Assert.All(messages, message => Assert.Contains(message, Colorgen.Run(line).Refused()));

    [Theory]
    [InlineData("basis")]
    [InlineData("emit --language c --name sums")]
    public void A_warning_leaves_the_result_alone(string command)
    {
        Command run = Colorgen.Run($"{command} \"u u~ > d d~ QCD=0\" --basis trace");

        Assert.Equal(Colorgen.Run($"{command} \"u u~ > d d~\" --basis trace").Output, run.Succeeded());
        Assert.StartsWith("colorgen: warning CG0008", run.Errors);
    }

    [Theory]
    [InlineData("c", "", "no identifier")]
    [InlineData("c", "6g", "no identifier")]
    [InlineData("c", "a b", "no identifier")]
    [InlineData("c", "sums\n", "no identifier")]
    [InlineData("c", "double", "reserved")]
    [InlineData("fortran", "_sums", "no identifier")]
    [InlineData("fortran", "qq-gg", "no identifier")]
    [InlineData("fortran", "SUM", "reserved")]
    [InlineData("fortran", "One_letter_more_than_may_be_there", "too long")]
    [InlineData("csharp", "My.Sums", "no identifier")]
    [InlineData("csharp", "class", "reserved")]
    [InlineData("csharp", "Born", "members")]
    public void A_name_that_would_not_compile_is_refused(string language, string name, string message) =>
        Assert.Contains(message, Colorgen.Run(["emit", "ggg", "--language", language, "--name", name]).Refused());

    [Fact]
    public void An_output_file_is_whole_or_as_it_was()
    {
        using var folder = new Folder();
        Command Write(string process, string name) => Colorgen.Run(["basis", process, "--output", folder[name]]);
        folder.Write("old.txt", "old");

        Write("q g", "old.txt").Refused();
        Write("q g", "new.txt").Refused();
        Assert.Contains("does not exist", Write("ggg", "missing/new.txt").Refused());
        Assert.Contains("is a directory", Write("ggg", "").Refused());
        Assert.Equal("old", File.ReadAllText(folder["old.txt"]));

        Assert.Empty(Write("ggg", "old.txt").Succeeded());
        Assert.Equal(Colorgen.Run("basis ggg").Output, File.ReadAllText(folder["old.txt"]));
        Assert.Equal(["old.txt"], folder.Names);
    }

    [Fact]
    public void Standard_output_is_written_to_and_never_replaced()
    {
        Folder.Require("sh");
        using var folder = new Folder();
        folder.Write("log", "first\n");

        folder.Run("sh", "-c", $"(dotnet '{Colorgen.Assembly}' basis ggg -o /dev/stdout; echo last) >> log").Succeeded();

        Assert.Equal($"first\n{Colorgen.Run("basis ggg").Output}last\n", File.ReadAllText(folder["log"]));
    }

    [Fact]
    public async Task Long_work_shows_progress_on_a_terminal_and_Ctrl_C_leaves_no_file()
    {
        // script gives the tool a terminal, which turns the character into the signal.
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This needs the script command of Linux.");
        Folder.Require("script");
        using var folder = new Folder();
        string line = $"exec env --default-signal=INT dotnet '{Colorgen.Assembly}' "
            + "emit 8g --loop 1 --correlators --language c --name s -o s.c";
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using Process script = Process.Start(new ProcessStartInfo("script", ["-qec", line, "/dev/null"])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;

        string shown = "";
        for (var letter = new char[1]; !shown.EndsWith(" s)", StringComparison.Ordinal); shown += letter[0])
            Assert.Equal(1, await script.StandardOutput.ReadAsync(letter, patience.Token));
        script.StandardInput.Write('\x03');
        string rest = await script.StandardOutput.ReadToEndAsync(patience.Token);
        await script.WaitForExitAsync(patience.Token);

        Assert.Contains("colorgen: reducing the matrices (", shown);
        Assert.EndsWith(" \rcolorgen: interrupted\r\n", rest);
        Assert.Equal(ExitCode.Interrupted, script.ExitCode);
        Assert.Empty(folder.Names);
    }
}

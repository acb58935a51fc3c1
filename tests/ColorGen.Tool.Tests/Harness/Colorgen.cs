using System.Text.Json;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Tests.Harness;

/// <summary>Runs the tool in this process.</summary>
internal static class Colorgen
{
    /// <summary>The built tool, for tests that need a process of its own.</summary>
    public static string Assembly => typeof(CommandLine).Assembly.Location;

    /// <summary>Splits a line into arguments as a shell would, and runs it.</summary>
    public static Command Run(string line) => Run(Arguments(line));

    public static Command Run(string[] arguments)
    {
        using StringWriter output = new(), errors = new();
        var terminal = new Terminal(output, errors, ShowsProgress: false);
        int status = Task.Run(() => CommandLine.RunAsync(arguments, terminal)).GetAwaiter().GetResult();
        return new(status, output.ToString().ReplaceLineEndings("\n"), errors.ToString().ReplaceLineEndings("\n"));
    }

    public static string[] Arguments(string line) => [.. System.CommandLine.Parsing.CommandLineParser.SplitCommandLine(line)];

    public static JsonElement Json(string line) =>
        JsonSerializer.Deserialize<JsonElement>(Run(line + " --format json").Succeeded());

    /// <summary>The message of a run that must have failed without a result.</summary>
    public static string Refused(this Command run, int status = ExitCode.Failure)
    {
        Assert.Equal((status, ""), (run.ExitCode, run.Output));
        Assert.StartsWith("colorgen: error", run.Errors);
        return run.Errors;
    }

    public static JsonElement[] List(this JsonElement json, string name) => [.. json.GetProperty(name).EnumerateArray()];

    public static string Text(this JsonElement json, string name) => json.GetProperty(name).GetString()!;

    public static int[] Legs(this JsonElement slot) => slot.GetProperty("legs").Deserialize<int[]>()!;
}

using System.CommandLine.Parsing;
using System.Text.Json.Nodes;

namespace ColorGen.Release.Tests;

public class ToolTests
{
    private static readonly string[] _pair = ["qbq gg a", "--loop", "1", "--correlators", "--flows", "--expansion"];
    private static readonly string[] _four =
        ["u u~ > u u~", "--loop", "2", "--basis", "trace", "--normalization", "half", "--correlators"];

    /// <summary>The file has a command line, then its JSON, and so on.</summary>
    public static TheoryData<string, string> RecordedJson()
    {
        var cases = new TheoryData<string, string>();
        foreach (string[] pair in File.ReadLines(Recording.PathOf("Recorded", "json.txt")).Chunk(2))
            cases.Add(pair[0], pair[1]);
        return cases;
    }

    [Theory]
    [MemberData(nameof(RecordedJson))]
    public void Json_only_gains_keys(string line, string recorded) =>
        AssertHolds(JsonNode.Parse(recorded), JsonNode.Parse(Tool(CommandLineParser.SplitCommandLine(line)).Succeeded()));

    [Theory]
    [InlineData("basis gggg", 0)]
    [InlineData("basis \"q gg\"", 1)]
    [InlineData("reduce gggg Tr(1,2,3,4)", 1)]
    [InlineData("basis gggg --colours 3", 2)]
    public void Exit_codes_hold(string line, int status) =>
        Assert.Equal(status, Tool(CommandLineParser.SplitCommandLine(line)).ExitCode);

    [Theory]
    [InlineData("c", "c", "gcc", "-std=c99", "user.c")]
    [InlineData("c", "c", "g++", "-std=c++11", "user.c")]
    [InlineData("fortran", "f90", "gfortran", "-std=f2008", "pair.f90 four.f90 user.f90")]
    public void A_program_that_uses_every_emitted_name_gives_its_numbers(
        string language, string extension, string compiler, string standard, string sources)
    {
        Folder.Require(compiler);
        using var folder = new Folder();
        foreach ((string name, string[] request) in new[] { ("pair", _pair), ("four", _four) })
        {
            string file = folder[$"{name}.{extension}"];
            Tool(["emit", .. request, "--language", language, "--name", name, "--output", file]).Succeeded();
        }
        File.Copy(Recording.PathOf("Native", $"user.{extension}"), folder[$"user.{extension}"]);

        folder.Run(compiler, [standard, "-Wall", "-Werror", .. sources.Split(' '), "-o", "user"]).Succeeded();

        Recording.Match($"{language}.txt", folder.Run(folder["user"]).Succeeded());
    }

    private static Command Tool(IEnumerable<string> arguments) =>
        Command.Run(AppContext.BaseDirectory, "dotnet", ["ColorGen.Tool.dll", .. arguments]);

    private static void AssertHolds(JsonNode? recorded, JsonNode? actual)
    {
        switch (recorded)
        {
            case JsonObject keys:
                JsonObject today = Assert.IsType<JsonObject>(actual);
                foreach ((string key, JsonNode? value) in keys)
                {
                    Assert.True(today.ContainsKey(key), $"{keys.GetPath()} has lost the key {key}.");
                    AssertHolds(value, today[key]);
                }
                break;
            case JsonArray items:
                Assert.Equal(items.Count, Assert.IsType<JsonArray>(actual).Count);
                for (int k = 0; k < items.Count; k++)
                    AssertHolds(items[k], actual[k]);
                break;
            default:
                Assert.Equal(recorded?.ToJsonString(), actual?.ToJsonString());
                break;
        }
    }
}

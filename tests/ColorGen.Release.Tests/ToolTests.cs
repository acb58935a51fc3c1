using System.CommandLine.Parsing;
using System.Text.Json.Nodes;

namespace ColorGen.Release.Tests;

public class ToolTests
{
    /// <summary>The requests that the programs in the folder Native use, by the names that they are emitted under.</summary>
    private static readonly Dictionary<string, string> s_requests = new()
    {
        ["pair"] = "\"qbq gg a\" --loop 1 --correlators --flows --expansion",
        ["four"] = "\"u u~ > u u~\" --loop 2 --basis trace --normalization half --correlators",
        ["nnlo"] = "\"qbq qbq\" --loop 2 --loop-correlators --double-correlators --exchange --flows",
        ["lines"] = "\"qbq QbQ a\" --loop 1",
    };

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
    [InlineData("c.txt", "user.c", "pair four", "gcc -std=c99")]
    [InlineData("c.txt", "user.c", "pair four", "g++ -std=c++11")]
    [InlineData("fortran.txt", "user.f90", "pair four", "gfortran -std=f2008 pair.f90 four.f90")]
    [InlineData("second-c.txt", "second.c", "nnlo lines", "gcc -std=c99")]
    [InlineData("second-fortran.txt", "second.f90", "nnlo lines", "gfortran -std=f2008 nnlo.f90 lines.f90")]
    public void A_program_that_uses_every_emitted_name_gives_its_numbers(
        string recording, string program, string names, string compiler)
    {
        string[] words = compiler.Split(' ');
        Folder.Require(words[0]);
        using Folder folder = Prepare(program, names, words[0] == "gfortran" ? "fortran" : "c");

        folder.Run(words[0], [.. words[1..], "-Wall", "-Werror", program, "-o", "user"]).Succeeded();

        Recording.Match(recording, folder.Run(folder["user"]).Succeeded());
    }

    [Fact]
    public void A_Python_program_gives_its_numbers()
    {
        string python = NumPy.Interpreter;
        using Folder folder = Prepare("second.py", "pair nnlo", "python");

        Command run = folder.Run("env", $"COLORGEN_CACHE={folder["cache"]}", "COLORGEN_CFLAGS=-O0", python, "-B", "second.py");

        Recording.Match("second-python.txt", run.Succeeded());
    }

    /// <summary>A folder with a program, and with the files that it uses emitted anew.</summary>
    private static Folder Prepare(string program, string names, string language)
    {
        var folder = new Folder();
        File.Copy(Recording.PathOf("Native", program), folder[program]);
        foreach (string name in names.Split(' '))
        {
            string[] request = [.. CommandLineParser.SplitCommandLine(s_requests[name])];
            string file = folder[name + Path.GetExtension(program)];
            Tool(["emit", .. request, "--language", language, "--name", name, "--output", file]).Succeeded();
        }
        return folder;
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

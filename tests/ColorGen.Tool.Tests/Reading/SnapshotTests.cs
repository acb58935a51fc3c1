using System.Text.RegularExpressions;

namespace ColorGen.Tool.Tests.Reading;

/// <summary>
/// What a physicist reads of an emitted file. The header and the kernels of <c>qbq gg</c> agree line by line with the paper's
/// appendix, as docs/reading.md shows. After a change, check each Snapshots/*.received.txt in the same way, and if it is right,
/// rename it to *.verified.txt.
/// </summary>
public class SnapshotTests
{
    private const string QuarkPair = "\"qbq gg\" --loop 1";

    static SnapshotTests() => DiffEngine.DiffRunner.Disabled = true;

    [Fact]
    public Task The_header_at_one_loop() =>
        Snapshot(Regex.Replace(Emit(QuarkPair, "csharp").Split("\n\n")[0], @"ColorGen \d\S*;", "ColorGen {version};"));

    [Theory, InlineData("csharp"), InlineData("c"), InlineData("fortran")]
    public Task Born_and_Virtual(string language)
    {
        string file = Emit(QuarkPair, language);

        return Snapshot(Between(file, "KERNELS", "Interference:") + Between(file, "Virtual:", "TreeLoopInterference:"))
            .UseTextForParameters(language);
    }

    [Fact]
    public Task A_sum_that_loops_over_tables()
    {
        string file = Emit("6g --basis trace", "csharp"), entry = Between(file, "Interference:", "ApplyMatrix:");
        string called = Regex.Match(entry, @"BlockForm\d+").Value;

        return Snapshot(entry + Regex.Match(file, $@"(?m)^    // .*\n    file static class {called}\n(.*\n)*?    }}\n"));
    }

    private static string Emit(string request, string language) =>
        Colorgen.Run($"emit {request} --language {language} --name Sums").Succeeded();

    /// <summary>From the comment line that starts with one text up to the one that starts with another.</summary>
    private static string Between(string file, string first, string next) =>
        Regex.Match(file, $"(?ms)^ *(//|!) {first}.*?(?=^ *(//|!) {next})").Value;

    private static SettingsTask Snapshot(string text) => Verify(text).UseDirectory("Snapshots");
}

using System.Text;

namespace ColorGen.Tool.Tests.Commands;

public sealed class StructureFileTests : IDisposable
{
    private const string S = "f(1,2,x) f(x,3,4)", T = "f(1,3,x) f(x,4,2)";

    private readonly Folder _folder = new();

    public static TheoryData<string, bool> Encodings => new()
    {
        { "utf-8", false }, { "utf-8", true }, { "utf-16", true }, { "utf-16BE", true }, { "utf-32", true },
        { "latin1", false },
    };

    private string Path => _folder["graphs.txt"];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData($"{S}\n{T}")]
    [InlineData($"{S}\r\n{T}\r\n\u001A")]
    [InlineData($"{S}\r{T}\r")]
    [InlineData($"# s and t\n\n  {S}\t# first\n \u00A0\n\uFEFF\n\uFEFF{T}\n\n#")]
    [InlineData($"\"{S}\",\n\"{T}\"\n")]
    public void Line_ends_blank_lines_comments_and_quotes_change_nothing(string text)
    {
        _folder.Write("graphs.txt", text);
        Assert.Equal([S, T], Structures());
    }

    [Theory, MemberData(nameof(Encodings))]
    public void Nor_does_the_encoding(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(Path, [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes($"# Sjödahl\r\n{S}\r\n{T}\r\n")]);
        Assert.Equal([S, T], Structures());
    }

    [Theory]
    [InlineData("utf-16", $"−{S}")]
    [InlineData("utf-16BE", $"# s\n{S}")]
    [InlineData("latin1", $"2 × {S}")]
    public void An_encoding_that_would_need_a_guess_is_named(string name, string text)
    {
        File.WriteAllBytes(Path, Encoding.GetEncoding(name).GetBytes(text));
        Assert.Contains($"Line 1 of '{Path}' is not UTF-8", Refusal());
    }

    /// <summary>The line after the limit would be refused for another cause if it were read.</summary>
    [Fact]
    public void Reading_stops_at_the_limit()
    {
        _folder.Write("graphs.txt", string.Concat(Enumerable.Repeat("1\n", 100_001)) + "\0");
        Assert.Contains("more than 100,000 structures", Refusal());
    }

    [Theory]
    [InlineData("--loop 1 --sum virtual --loop-structures")]
    [InlineData("--loop 2 --sum two-loop-virtual --two-loop-structures")]
    public void A_file_of_loops_gives_what_its_list_does(string options)
    {
        _folder.Write("graphs.txt", $"{S}\n{T}\n");
        Assert.Equal(
            Colorgen.Run($"matrix gggg {options} \"{S}\" \"{T}\"").Succeeded(),
            Colorgen.Run($"matrix gggg {options}-file \"{Path}\"").Succeeded());
    }

    [Theory]
    [InlineData($"# s\r\n\r\n{S}\r\n  f(1,2,x) f(y,3,4)\r\n", "", "CG0007: {0}:4:9: The index 'x' stands once")]
    [InlineData($"{S}\nTr(1,2,3,4\n", "", "CG0007: {0}:2:")]
    [InlineData("# Nothing yet.\n", "", "CG0007: '{0}' holds no structure")]
    [InlineData(S, "--tree-structures Tr(1,2,3,4)", "CG0009: --tree-structures and --tree-structures-file both")]
    [InlineData(S, "--loop-structures-file \"{0}\"", "CG0009: --loop-structures-file needs --loop 1")]
    [InlineData(S, "--loop-structures-file \"{0}.bak\"", "Cannot read '{0}.bak': there is no such file")]
    [InlineData(S, "--loop-structures-file .", "Cannot read '.': it is a folder")]
    [InlineData(S, "--output \"{0}\"", "would replace the structures in '{0}'")]
    public void A_mistake_names_the_file_and_its_line(string text, string options, string message)
    {
        _folder.Write("graphs.txt", text);

        string errors = Colorgen.Run($"basis gggg --tree-structures-file \"{Path}\" {options.Replace("{0}", Path)}").Refused();

        Assert.Contains(message.Replace("{0}", Path), errors);
        Assert.Equal(text, File.ReadAllText(Path));
    }

    private string Refusal() => Colorgen.Run($"basis gggg --tree-structures-file \"{Path}\"").Refused();

    private IEnumerable<string> Structures() =>
        Colorgen.Json($"basis gggg --tree-structures-file \"{Path}\"").List("tree").Select(slot => slot.Text("structure"));
}

using Markdig;
using Markdig.Syntax;

namespace ColorGen.Tool.Tests;

/// <summary>
/// Runs the <c>console</c> blocks of a page in a shell, in one folder, and compares what they print. A block with a file name
/// after its language is saved under that name first.
/// </summary>
[Trait("Suite", "Full")]
public class PageTests
{
    [Theory]
    [InlineData("tool.md")]
    [InlineData("channels.md", "gcc", "gfortran")]
    [InlineData("structures.md")]
    [InlineData("reading.md")]
    [InlineData("native.md", "gcc", "g++", "gfortran")]
    [InlineData("python.md", "gcc")]
    public void The_examples_print_what_the_page_says(string page, params string[] programs)
    {
        Folder.Require(["sh", .. programs]);
        using var folder = new Folder();
        bool hasPython = page is "python.md" or "channels.md";
        string python = hasPython ? $"python3() {{ COLORGEN_CACHE=. '{Python.Program}' \"$@\"; }}" : "";
        string text = File.ReadAllText(Path.Combine(Checkout.Root, "docs", page));
        FencedCodeBlock[] blocks = [.. Markdown.Parse(text).Descendants<FencedCodeBlock>()];
        Assert.Contains(blocks, block => block.Info == "console");

        foreach (FencedCodeBlock block in blocks)
        {
            if (block.Arguments is { Length: > 0 } name)
                folder.Write(name, block.Lines + "\n");
            if (block.Info != "console")
                continue;
            ILookup<bool, string> lines = block.Lines.ToString().Split('\n').ToLookup(line => line.StartsWith('$'));
            string script = string.Join('\n', lines[true].Select(line => line[1..]).Prepend(python));
            Command run = folder.Run("sh", "-c", $"exec 2>&1; colorgen() {{ dotnet '{Colorgen.Assembly}' \"$@\"; }}\n{script}");
            Assert.Equal(string.Join('\n', lines[false]).Trim(), run.Output);
        }
    }
}

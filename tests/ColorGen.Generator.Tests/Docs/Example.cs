using ColorGen.Tests;
using Markdig;
using Markdig.Syntax;

namespace ColorGen.Generator.Tests.Docs;

/// <summary>A <c>csharp</c> block of the README or of a page under docs/.</summary>
/// <param name="Name">Its page and line.</param>
/// <param name="Code">Its text.</param>
/// <param name="Diagnostics">The ids that follow <c>csharp</c> on its fence.</param>
/// <param name="Output">The text of the next block, if that one's language is <c>output</c>.</param>
/// <param name="Files">The page's <c>text</c> blocks that have a file name on their fence.</param>
/// <param name="Sources">The page's <c>csharp</c> blocks that have a file name on their fence.</param>
internal sealed record Example(
    string Name, string Code, string[] Diagnostics, string? Output, AdditionalFile[] Files, string[] Sources)
{
    public static IReadOnlyList<Example> All { get; } =
    [
        .. Directory.GetFiles(Checkout.Root, "README.md")
            .Concat(Directory.GetFiles(Path.Combine(Checkout.Root, "docs"), "*.md"))
            .SelectMany(In),
    ];

    private static IEnumerable<Example> In(string page)
    {
        FencedCodeBlock[] blocks = [.. Markdown.Parse(File.ReadAllText(page)).Descendants<FencedCodeBlock>()];
        AdditionalFile[] files = [..
            from block in blocks
            where block is { Info: "text", Arguments.Length: > 0 }
            select new AdditionalFile(block.Arguments!, block.Lines.ToString())];
        FencedCodeBlock[] sources = [.. blocks.Where(block => block is { Info: "csharp", Arguments: [.., '.', 'c', 's'] })];
        return
            from pair in blocks.Zip<FencedCodeBlock, FencedCodeBlock?>([.. blocks.Skip(1), null])
            where pair.First.Info is "csharp" or "cs" or "c#" && !sources.Contains(pair.First)
            select new Example(
                $"{Path.GetFileName(page)}:{pair.First.Line + 1}",
                pair.First.Lines.ToString(),
                (pair.First.Arguments ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries),
                pair.Second?.Info == "output" ? pair.Second.Lines.ToString() : null,
                files,
                [.. sources.Select(block => block.Lines.ToString())]);
    }
}

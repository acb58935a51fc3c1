using ColorGen.Tests;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace ColorGen.Generator.Tests.Docs;

public class LinkTests
{
    private static readonly MarkdownPipeline s_pipeline =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private static string[] Manual => Directory.GetFiles(Path.Combine(Checkout.Root, "docs"), "*.md");

    [Fact]
    public void Every_link_within_the_project_leads_to_a_file_and_a_heading() => Assert.Empty(
        from page in Manual.Concat(Directory.GetFiles(Checkout.Root, "*.md"))
        from link in LinksOf(page)
        where !Path.Exists(link.File) || (link.Anchor != "" && !AnchorsOf(link.File).Contains(link.Anchor))
        select $"{Path.GetFileName(page)} -> {Path.GetFileName(link.File)}#{link.Anchor}");

    [Fact]
    public void The_README_leads_to_every_page() =>
        Assert.Empty(Manual.Except(LinksOf(Path.Combine(Checkout.Root, "README.md")).Select(link => link.File)));

    private static IEnumerable<(string File, string Anchor)> LinksOf(string page) =>
        from link in Parse(page).Descendants<LinkInline>()
        where !link.Url!.Contains("://", StringComparison.Ordinal)
        let parts = link.Url!.Split('#')
        select (parts[0] == "" ? page : Path.GetFullPath(parts[0], Path.GetDirectoryName(page)!),
            parts.ElementAtOrDefault(1) ?? "");

    private static IEnumerable<string?> AnchorsOf(string page) =>
        Parse(page).Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    private static MarkdownDocument Parse(string page) => Markdown.Parse(File.ReadAllText(page), s_pipeline);
}

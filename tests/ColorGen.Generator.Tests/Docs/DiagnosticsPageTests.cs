using System.Text.RegularExpressions;
using ColorGen.Core.Requests;
using ColorGen.Generator.Diagnostics;
using ColorGen.Tests;
using Microsoft.CodeAnalysis;

namespace ColorGen.Generator.Tests.Docs;

public class DiagnosticsPageTests
{
    private static readonly DiagnosticDescriptor[] s_all =
        [.. typeof(Descriptors).GetFields().Select(field => field.GetValue(null)).Cast<DiagnosticDescriptor>()];

    [Fact]
    public void The_page_has_an_entry_with_a_cure_for_each_diagnostic_and_no_other()
    {
        string page = File.ReadAllText(Path.Combine(Checkout.Root, "docs", "diagnostics.md"));

        // CG0019 comes from the package's build targets, and has no descriptor.
        string[] entries = [.. Regex.Split(page, "^## ", RegexOptions.Multiline)
            .Where(entry => entry is ['C', 'G', ..] && !entry.StartsWith("CG0019", StringComparison.Ordinal))];

        Assert.Equal(s_all.Select(rule => $"{rule.Id}\n\n**{rule.Title}"), entries.Select(entry => entry.Split(".**")[0]));
        Assert.All(entries, entry => Assert.Contains("**Cure.**", entry));
    }

    [Fact]
    public void Each_diagnostic_that_source_text_can_cause_has_an_example() => Assert.Equal(
        s_all.Except([Descriptors.InternalFault, Descriptors.OldLanguage, Descriptors.Aliased]).Select(rule => rule.Id),
        Example.All.SelectMany(example => example.Diagnostics).Distinct().Order(StringComparer.Ordinal));

    [Fact]
    public void Each_diagnostic_links_to_its_entry() =>
        Assert.All(s_all, rule => Assert.EndsWith($"/diagnostics.md#cg{rule.Id[2..]}", rule.HelpLinkUri));

    [Fact]
    public void Each_kind_of_problem_has_the_diagnostic_of_its_number() =>
        Assert.All(Enum.GetValues<ProblemKind>(), kind => Assert.Equal($"CG{(int)kind:D4}", Descriptors.Of(kind).Id));
}

using System.Globalization;
using Microsoft.CodeAnalysis;

namespace ColorGen.Generator.Tests.Harness;

/// <summary>Source in which «guillemets» mark what a diagnostic must point at.</summary>
internal static class Marked
{
    /// <summary>Asserts that the file gets this one error, at the marks, and no code.</summary>
    public static void AssertRefused(string id, string marked, string cause = "")
    {
        Build build = Build.Of(marked.Replace("«", "").Replace("»", ""));

        Diagnostic diagnostic = Assert.Single(build.Diagnostics);
        Assert.Contains(cause, diagnostic.GetMessage(CultureInfo.InvariantCulture));
        Assert.Equal((id, DiagnosticSeverity.Error), (diagnostic.Id, diagnostic.Severity));
        Assert.Equal(marked, At(diagnostic.Location));
        Assert.Empty(build.Files);
    }

    public static string At(Location location) =>
        location.SourceTree!.ToString().Insert(location.SourceSpan.End, "»").Insert(location.SourceSpan.Start, "«");
}

using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace ColorGen.Generator.Tests.Harness;

/// <summary>One run of the generator over a project, and the compilation that results.</summary>
internal sealed class Build
{
    private readonly Compilation _compilation;

    public Build(Compilation project, params IEnumerable<AdditionalFile> files)
    {
        Driver = UserProject.Driver().AddAdditionalTexts([.. files])
            .RunGeneratorsAndUpdateCompilation(project, out _compilation, out var diagnostics);
        Diagnostics = diagnostics;
        Assert.Null(Driver.GetRunResult().Results.Single().Exception);
    }

    public GeneratorDriver Driver { get; }

    /// <summary>The generator's own diagnostics.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public IReadOnlyList<GeneratedSourceResult> Files => Driver.GetRunResult().Results.Single().GeneratedSources;

    public static Build Of(params string[] files) => new(UserProject.Of(files));

    /// <summary>A build of one class, named Sums, with these arguments in its attribute.</summary>
    public static Build OfAttribute(string arguments) => Of($"[ColorSum({arguments})] static partial class Sums;");

    /// <summary>Compiles and loads the assembly. Any warning fails the test, but for the user's missing doc comments.</summary>
    public Assembly Load()
    {
        using var image = new MemoryStream();
        Assert.Empty(Diagnostics.Concat(_compilation.Emit(image).Diagnostics).Where(IsComplaint).Select(Describe));
        image.Position = 0;
        return new AssemblyLoadContext(null).LoadFromStream(image);
    }

    public INamedTypeSymbol TypeNamed(string name) => _compilation.GetTypeByMetadataName(name)!;

    public static string Describe(Diagnostic diagnostic) =>
        new DiagnosticFormatter().Format(diagnostic, CultureInfo.InvariantCulture);

    private bool IsComplaint(Diagnostic diagnostic) => diagnostic.Severity >= DiagnosticSeverity.Warning
        && (diagnostic.Id != "CS1591" || Files.Any(file => file.SyntaxTree == diagnostic.Location.SourceTree));
}

using System.Text;
using ColorGen.Generator.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ColorGen.Generator;

/// <summary>Writes the colour sums of each type that carries <c>[ColorSum]</c> or <c>[ColorSums]</c>.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ColorSumGenerator : IIncrementalGenerator
{
    /// <summary>How many types are computed at a time. It bounds the memory, since each large one needs its own.</summary>
    private const int MostAtOnce = 4;

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var cache = new OutputCache();
        var project = context.AnalyzerConfigOptionsProvider.Select(static (options, _) =>
            options.GlobalOptions.TryGetValue("build_property.ProjectDir", out string? folder) ? folder : null);
        var outcomes = Declarations(context, "ColorSumAttribute")
            .Combine(context.AdditionalTextsProvider.Collect().Combine(project))
            .Select(static (both, token) => StructureFiles.Read(both.Left, both.Right.Left, both.Right.Right, token))
            .Collect()
            .Combine(Declarations(context, RequestReader.FamilyAttribute).Collect())
            .SelectMany((both, token) => InParallel([.. both.Left, .. both.Right], cache, token))
            .WithTrackingName(nameof(Outcome));

        context.RegisterSourceOutput(
            outcomes.SelectMany(static (outcome, _) => outcome.Diagnostics),
            static (output, diagnostic) => output.ReportDiagnostic(diagnostic));
        context.RegisterSourceOutput(
            outcomes.Select(static (outcome, _) => (outcome.FileName, outcome.Source)).Where(static file => file.Source != null),
            static (output, file) => output.AddSource(file.FileName, SourceText.From(file.Source!, Encoding.UTF8)));
    }

    private static IncrementalValuesProvider<Declaration> Declarations(
        IncrementalGeneratorInitializationContext context, string attribute) => context.SyntaxProvider
        .ForAttributeWithMetadataName(
            "ColorGen." + attribute, static (node, _) => node is TypeDeclarationSyntax, DeclarationReader.Read)
        .Where(static declaration => declaration is not null)!;

    /// <summary>Roslyn runs a generator on one thread, and a project may have dozens of subprocesses.</summary>
    private static Outcome[] InParallel(IReadOnlyList<Declaration> declarations, OutputCache cache, CancellationToken token)
    {
        var outcomes = new Outcome[declarations.Count];
        var options = new ParallelOptions { CancellationToken = token, MaxDegreeOfParallelism = MostAtOnce };
        Parallel.For(0, outcomes.Length, options, i => outcomes[i] = Outcome.Of(declarations[i], cache, token));
        return outcomes;
    }
}

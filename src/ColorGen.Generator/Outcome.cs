using ColorGen.Core;
using ColorGen.Core.Printing.CSharp;
using ColorGen.Core.Requests;
using ColorGen.Generator.Declarations;
using ColorGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace ColorGen.Generator;

/// <summary>What a declaration gets: its diagnostics, and a file if none of them is an error.</summary>
internal sealed record Outcome(string FileName, Output? Output, EquatableList<Diagnostic> Diagnostics)
{
    /// <summary>The user's members that take the place of generated ones.</summary>
    public EquatableList<MemberKey> Clashes { get; init; } = new([]);

    public string? Source =>
        Diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error) ? null : Output?.File?.Without(Clashes);

    public static Outcome Of(Declaration declaration, OutputCache cache, CancellationToken token)
    {
        if (declaration.Obstacles.Count > 0)
            return new(declaration.FileName, null, declaration.Obstacles);
        Output output = cache.Get(declaration.Input, token);
        TakenName[] clashes = [.. declaration.TakenNames.Where(taken => output.File?.ClashesWith(taken.Key) == true)];
        return new(declaration.FileName, output, new(Diagnose(declaration, output, clashes)))
        {
            Clashes = new(clashes.Select(clash => clash.Key)),
        };
    }

    private static IEnumerable<Diagnostic> Diagnose(Declaration declaration, Output output, TakenName[] clashes)
    {
        foreach (Problem problem in output.Problems)
            yield return ProblemReport.Of(problem, declaration);
        foreach (TakenName clash in clashes)
            yield return Diagnostic.Create(Descriptors.NameClash, clash.Location, clash.Key.Name);
        if (output.Fault is not null)
            yield return Diagnostic.Create(Descriptors.InternalFault, declaration.Attribute.GetLocation(), output.Fault);
    }
}

using ColorGen.Core;
using ColorGen.Core.Requests;
using ColorGen.Generator.Declarations;
using ColorGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace ColorGen.Generator;

/// <summary>What a declaration gets: its diagnostics, and a file if none of them is an error.</summary>
internal sealed record Outcome(string FileName, Output? Output, EquatableList<Diagnostic> Diagnostics)
{
    public string? Source =>
        Diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error) ? null : Output?.Source;

    public static Outcome Of(Declaration declaration, OutputCache cache, CancellationToken token)
    {
        if (declaration.Obstacles.Count > 0)
            return new(declaration.FileName, null, declaration.Obstacles);
        Output output = cache.Get(declaration.Input, token);
        return new(declaration.FileName, output, new(Diagnose(declaration, output)));
    }

    private static IEnumerable<Diagnostic> Diagnose(Declaration declaration, Output output)
    {
        foreach (Problem problem in output.Problems)
            yield return ProblemReport.Of(problem, declaration);
        foreach (TakenName taken in declaration.TakenNames.Where(taken => output.MemberNames.Contains(taken.Name)))
            yield return Diagnostic.Create(Descriptors.NameClash, taken.Location, taken.Name);
        if (output.Fault is not null)
            yield return Diagnostic.Create(Descriptors.InternalFault, declaration.Attribute.GetLocation(), output.Fault);
    }
}

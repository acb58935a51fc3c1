using ColorGen.Core;
using ColorGen.Core.Requests;
using ColorGen.Generator.Declarations;
using ColorGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace ColorGen.Generator;

/// <summary>What a declaration gets: its diagnostics, and a file if none of them is an error.</summary>
internal sealed record Outcome(string FileName, Output? Output, EquatableList<Diagnostic> Diagnostics)
{
    /// <summary>The static members that give way to the user's.</summary>
    public EquatableList<string> LeftOut { get; init; } = new([]);

    public string? Source =>
        Diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error) ? null : Output?.File?.Without(LeftOut);

    public static Outcome Of(Declaration declaration, OutputCache cache, CancellationToken token)
    {
        if (declaration.Obstacles.Count > 0)
            return new(declaration.FileName, null, declaration.Obstacles);
        Output output = cache.Get(declaration.Input, token);
        return new(declaration.FileName, output, new(Diagnose(declaration, output)))
        {
            LeftOut = new(declaration.TakenNames.Select(taken => taken.Name).Where(name => output.File?.GivesWay(name) == true)),
        };
    }

    private static IEnumerable<Diagnostic> Diagnose(Declaration declaration, Output output)
    {
        foreach (Problem problem in output.Problems)
            yield return ProblemReport.Of(problem, declaration);
        foreach ((string name, Location? clash) in declaration.TakenNames)
        {
            if (clash is not null && output.File?.Insists(name) == true)
                yield return Diagnostic.Create(Descriptors.NameClash, clash, name);
        }
        if (output.Fault is not null)
            yield return Diagnostic.Create(Descriptors.InternalFault, declaration.Attribute.GetLocation(), output.Fault);
    }
}

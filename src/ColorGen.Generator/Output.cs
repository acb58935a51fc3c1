using ColorGen.Core;
using ColorGen.Core.Channels;
using ColorGen.Core.Printing.CSharp;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Generator;

/// <summary>All that generated code depends on. It compares by value, and knows no position in any file.</summary>
internal sealed record Input(SumRequest Request, CSharpTarget Target);

/// <summary>What Core makes of an input: source text with its warnings, a refusal, or a fault of its own.</summary>
internal sealed class Output
{
    public CSharpFile? File { get; private init; }
    public IReadOnlyList<Problem> Problems { get; private init; } = [];
    public string? Fault { get; private init; }

    public static Output Of(Input input, CancellationToken token) => Guarded(() =>
    {
        if (input.Request.Flavors is not null)
        {
            FamilyProgram family = SumCompiler.Compile(Family.Of(input.Request, token), Target.Full, token);
            return new() { File = CSharpPrinter.Print(family, input.Target), Problems = family.Family.Warnings };
        }
        var program = SumCompiler.Compile(input.Request, token);
        token.ThrowIfCancellationRequested();
        return new()
        {
            File = CSharpPrinter.Print(program, input.Target),
            Problems = [.. program.Warnings],
        };
    });

    /// <summary>An exception that left the generator would take the code of every other type with it.</summary>
    internal static Output Guarded(Func<Output> generate)
    {
        try
        {
            return generate();
        }
        catch (RequestException refusal)
        {
            return new() { Problems = [refusal.Problem] };
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return new() { Fault = $"{fault.GetType().Name}: {fault.Message}" };
        }
    }
}

using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>A span of a signature, with the lengths that one process gives its dimensions.</summary>
public sealed record SizedSpan(SumSpan Span, IReadOnlyList<int> Shape)
{
    public string Name => Span.Name;

    /// <summary>Its length for one point.</summary>
    public int Size => Shape.Aggregate(1, (size, length) => size * length);
}

/// <summary>A scalar of a signature, with the plan's parameters that it sets.</summary>
public sealed record ScalarParameters(Scalar Scalar, int First, int Count);

/// <summary>One thing that generated code computes: a signature, with its sizes and its plan for one process.</summary>
public sealed record Sum(Signature Signature, Plan Plan)
{
    public required IReadOnlyList<SizedSpan> Inputs { get; init; }
    public required IReadOnlyList<ScalarParameters> Scalars { get; init; }
    public required IReadOnlyList<SizedSpan> Outputs { get; init; }

    public string Name => Signature.Name;
    public string UniqueName => Signature.UniqueName;
    public string Summary => Signature.Summary;
    public ResultKind Result => Signature.Result;
    public CallForms CallForms => Signature.CallForms;

    public int ParameterCount => Scalars.Sum(scalar => scalar.Count);

    /// <summary>How many real or complex numbers it gives for one point.</summary>
    public int ResultCount => Outputs.Count == 0 ? 1 : Outputs.Sum(output => output.Size);

    /// <summary>Whether it also comes without its quark loops, which are empty, and without nf.</summary>
    public bool HasShortForm => Inputs.Concat(Outputs).Any(span => span is { Span.IsQuarkLoop: true, Size: 0 });

    /// <summary>Throws unless the kernel keeps to the signature. The drivers check no bounds.</summary>
    internal void Check(Kernel kernel)
    {
        Signature.Check();
        int outputsEach = Result is ResultKind.Complex or ResultKind.Complexes ? 2 : 1;
        Routine entry = kernel.Entry;
        Signature.Require(kernel.OutputSize == outputsEach * ResultCount, "a plan with the outputs that its result takes");
        Signature.Require(
            entry.Spaces.All(space => !space.IsInput() || space.InputNumber() < Inputs.Count), "each input that its plan reads");
        Signature.Require(!entry.UsesParameters || ParameterCount > 0, "the scalars that its plan reads");
        Signature.Require(!entry.UsesChoice || Signature.TakesPair, "a selector, since its plan has cases");
    }
}

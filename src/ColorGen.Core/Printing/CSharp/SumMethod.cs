using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>One overload of a sum: all of it that needs no process, so the evaluator's base class has the same.</summary>
/// <param name="Signature">The sum.</param>
/// <param name="CallForm">Which one of its forms.</param>
/// <param name="IsStrided">Whether a batch takes a stride.</param>
/// <param name="Precision">The type of the parts of a split batch.</param>
public sealed record SumMethod(Signature Signature, CallForms CallForm, bool IsStrided = false, string Precision = "double")
{
    public string Name => Signature.Name + (IsBatch ? "Batch" : CallForm == CallForms.Helicities ? "Sum" : "");

    public bool IsBatch => CallForm is CallForms.Batch or CallForms.SplitBatch;

    /// <summary>The type of the numbers that it reads.</summary>
    public string InputNumber => CallForm == CallForms.SplitBatch ? Precision : "Complex";

    /// <summary>The type of the numbers that it gives.</summary>
    public string Number => Signature.IsComplex ? "Complex" : Precision;

    /// <summary>The inputs, under the names that they have here.</summary>
    public IReadOnlyList<SumSpan> Inputs => (CallForm, Signature.Inputs) switch
    {
        (CallForms.SplitBatch, [var whole]) => [whole with { Name = "re" }, whole with { Name = "im" }],
        (CallForms.Helicities, [{ Name: "tree" } tree]) => [tree with { Name = "trees" }],
        _ => Signature.Inputs,
    };

    /// <summary>The outputs, under the names that they have here. A batch writes what one point would return.</summary>
    public IReadOnlyList<SumSpan> Outputs => (IsBatch, Signature.Outputs) switch
    {
        (true, [var output]) => [output with { Name = output.BatchName }],
        (true, _) => [new("results")],
        _ => Signature.Outputs,
    };

    public static IEnumerable<SumMethod> Of(Signature signature)
    {
        yield return new(signature, CallForms.Point);
        if (signature.CallForms.HasFlag(CallForms.Helicities))
            yield return new(signature, CallForms.Helicities);
        if (signature.CallForms.HasFlag(CallForms.Batch))
        {
            yield return new(signature, CallForms.Batch);
            yield return new(signature, CallForms.Batch, IsStrided: true);
        }
        foreach (string precision in signature.CallForms.HasFlag(CallForms.SplitBatch) ? ["double", "float"] : (string[])[])
        {
            yield return new(signature, CallForms.SplitBatch, IsStrided: false, precision);
            yield return new(signature, CallForms.SplitBatch, IsStrided: true, precision);
        }
    }

    /// <summary>Its declaration and doc comment, without a body.</summary>
    internal Member Declare(SumDocs docs) =>
        new(SumDocs.Summary(this), Outputs.Count == 0 ? Number : "void", Name, [.. Arguments(docs)])
        {
            Remarks = SumDocs.Remarks(this),
            Exceptions = [.. SumDocs.Exceptions(this)],
        };

    private IEnumerable<Argument> Arguments(SumDocs docs)
    {
        foreach (Argument argument in OfScalars(leading: true, docs))
            yield return argument;
        foreach (SumSpan input in Inputs)
            yield return ForSpan(input, $"ReadOnlySpan<{InputNumber}>", docs.Input(this, input));
        foreach (Argument argument in OfScalars(leading: false, docs))
            yield return argument;
        if (Signature.TakesPair)
        {
            yield return new("int", "i", "A leg, counted from 1. One without colour gives zero.");
            yield return new("int", "j", "Another leg, or the same.");
        }
        if (IsStrided)
            yield return new("int", "stride", "The distance between two rows of an input; at least the number of points.");
        foreach (SumSpan output in Outputs)
            yield return ForSpan(output, $"Span<{Number}>", docs.Output(this, output));
    }

    private IEnumerable<Argument> OfScalars(bool leading, SumDocs docs) =>
        from scalar in Signature.Scalars
        where scalar.Leads == leading
        from argument in scalar.Arguments
        select argument.Type switch
        {
            ArgumentType.Real => new("double", argument.Name, argument.Summary) { Omitted = scalar == Scalar.Nf ? "0" : null },
            ArgumentType.Complexes => new("ReadOnlySpan<Complex>", argument.Name, docs.Weights()),
            _ => new Argument("ReadOnlySpan<double>", argument.Name, argument.Summary),
        };

    private static Argument ForSpan(SumSpan span, string type, string doc) =>
        new(type, span.Name, doc) { Omitted = span.IsQuarkLoop ? "[]" : null };
}

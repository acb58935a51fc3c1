using ColorGen.Core.Plans;

namespace ColorGen.Core.Sums.Signatures;

/// <summary>
/// What a sum takes and gives, for any process. Its arguments are the inputs, the scalars, the two legs of a selector, and the
/// outputs, in that order. Every language's wrappers, the runtime's evaluator and the tool's <c>matrix</c> follow from it.
/// </summary>
/// <param name="Name">The member's name.</param>
/// <param name="Summary">A sentence that says what it computes, without markup.</param>
public sealed record Signature(string Name, string Summary)
{
    /// <summary>How to read a <see cref="Formula"/>.</summary>
    public const string Notation =
        "|x> is the sum of x's entries times their colour structures, and <x|y> the sum over colours of conj(x) y.";

    /// <summary>A name that no other sum has, for languages without overloads.</summary>
    public string UniqueName { get; init; } = Name;

    /// <summary>What it returns or writes, in terms of its arguments, as one line of ASCII.</summary>
    public required string Formula { get; init; }

    /// <summary>Spans of subamplitudes. Input k of a sum is input k of its plan.</summary>
    public required IReadOnlyList<SumSpan> Inputs { get; init; }

    public IReadOnlyList<Scalar> Scalars { get; init; } = [];

    /// <summary>Whether it takes leg numbers i and j, which a <see cref="PairSelector"/> turns into its plan's choice.</summary>
    public bool TakesPair { get; init; }

    public required ResultKind Result { get; init; }

    /// <summary>The spans that it writes; none if it returns its result.</summary>
    public IReadOnlyList<SumSpan> Outputs { get; init; } = [];

    public CallForms CallForms { get; init; } = CallForms.Point;

    /// <summary>Whether it is called for every point, like a sum with a batch form, and so is worth as much code.</summary>
    public bool IsHot { get; init; }

    /// <summary>Whether it is worth a second kernel for one point on 256 bits, as a hot sum always is.</summary>
    public bool HasWidePoint { get; init; }

    /// <summary>What a request needs for it, as the end of the sentence "Its attribute needs …".</summary>
    public string Needs { get; init; } = "";

    /// <summary>The matrices that it is made of; none if it is no form.</summary>
    public IReadOnlyList<MatrixTerm> Matrices { get; init; } = [];

    public Insertion Insertion { get; init; }

    /// <summary>Whether the numbers that it gives are complex.</summary>
    public bool IsComplex => Result is not (ResultKind.Real or ResultKind.Reals);

    /// <summary>The lowest loop order of a request that has its inputs.</summary>
    public int LoopOrder => Inputs.Max(input => input.Basis!.LoopOrder);

    public IEnumerable<SumSpan> Spans => Inputs.Concat(Outputs);

    /// <summary>Throws unless every language can spell it and every driver can run it.</summary>
    public void Check()
    {
        Require(Inputs.Count is > 0 and <= Spaces.MostInputs, $"from 1 to {Spaces.MostInputs} inputs");
        Require(Inputs.All(input => input.Basis is not null), "a basis for each input");
        Require(Spans.Select(span => span.Name).Distinct().Count() == Spans.Count(), "a name of its own for each span");
        Require(Scalars.Distinct().Count() == Scalars.Count, "each scalar at most once");
        Require(Scalars.Count(scalar => scalar.HasCharge) <= 1, "at most one charge");
        Require(Formula.Length > 0 && Formula.All(letter => letter is >= ' ' and <= '~'), "a formula of one line of ASCII");
        Require(Matrices.All(term => Inputs.Contains(term.Bra) && Inputs.Contains(term.Ket)), "matrices between its own inputs");
        Require(CallForms.HasFlag(CallForms.Point), "the form for one point");
        switch (Result)
        {
            case ResultKind.Real or ResultKind.Complex:
                Require(Outputs.Count == 0, "no output, since it returns its result");
                Require(Result == ResultKind.Real || CallForms == CallForms.Point, "one point only, since it is complex");
                break;
            case ResultKind.Reals or ResultKind.Complexes:
                Require(Outputs.Count == 1, "one output");
                break;
            default:
                Require(Outputs.Count is 1 or 2 && Outputs.All(output => output.Basis is not null), "one or two vectors");
                Require(CallForms == CallForms.Point, "no other form than one point, since it writes a vector");
                break;
        }
        bool splits = this is { Result: ResultKind.Real, Inputs.Count: 1, Scalars: [], TakesPair: false };
        bool isSplit = CallForms.HasFlag(CallForms.SplitBatch);
        Require(splits || !isSplit, "one input, no other argument and a real result for a split batch");
    }

    internal void Require(bool holds, string what)
    {
        if (!holds)
            throw new InvalidOperationException($"The sum {UniqueName} must have {what}.");
    }
}

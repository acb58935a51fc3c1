using ColorGen.Core.Plans;

namespace ColorGen.Core.Sums;

/// <summary>A span of complex subamplitudes that a sum reads. Input k of a sum is input k of its plan.</summary>
/// <param name="Name">The parameter's name, in camelCase.</param>
/// <param name="Size">Its length for one point.</param>
/// <param name="IsQuarkLoop">Whether it is left out, with nf, from the short form of a sum whose quark loops are empty.</param>
public sealed record SumInput(string Name, int Size, bool IsQuarkLoop = false);

/// <summary>The arguments between a sum's inputs and its output.</summary>
public enum Extra
{
    None,

    /// <summary><c>nf</c>, which is parameter 0.</summary>
    Nf,

    /// <summary><c>charge</c>. Parameter 0 is its M-th power, for M photons.</summary>
    Charge,

    /// <summary>
    /// <c>charge</c> and <c>loopCharges</c>. Parameter m, up to M, is charge^(M − m) × the mean of their m-th powers.
    /// </summary>
    Charges,

    /// <summary>
    /// Leg numbers <c>i</c> and <c>j</c>. The choice is bit 8a + b for their partons a ≤ b, or 0 if one has no colour.
    /// </summary>
    Pair,
}

/// <summary>How a plan's outputs become the result. An output's value is the sum of its real and imaginary lanes.</summary>
public enum ResultKind
{
    /// <summary>Returns the value of the only output.</summary>
    Real,

    /// <summary>Returns a complex number from the values of two outputs.</summary>
    Complex,

    /// <summary>Writes the value of each output to a span.</summary>
    Reals,

    /// <summary>Writes a complex number to a span for each two outputs.</summary>
    Complexes,

    /// <summary>Writes the outputs themselves to a span: their two lanes are the parts of a complex number.</summary>
    Vector,
}

/// <summary>The members that a sum has besides the one for a single point.</summary>
[Flags]
public enum Forms
{
    None = 0,

    /// <summary>NameSum: the total over helicities.</summary>
    Helicities = 1,

    /// <summary>NameBatch, with and without a stride. Result k of point p goes to [k * points + p].</summary>
    Batch = 2,

    /// <summary>NameBatch on real and imaginary parts that lie apart, in double and in single precision.</summary>
    SplitBatch = 4,
}

/// <summary>One thing that generated code computes. Unless it takes a pair, its choice has every bit set.</summary>
/// <param name="Name">The member's name.</param>
/// <param name="Summary">A sentence that says what it computes, without markup.</param>
/// <param name="Inputs">What it reads.</param>
/// <param name="Result">What it gives.</param>
/// <param name="Plan">How.</param>
public sealed record Sum(string Name, string Summary, IReadOnlyList<SumInput> Inputs, ResultKind Result, Plan Plan)
{
    /// <summary>A name that no other sum has, for languages without overloads.</summary>
    public string UniqueName { get; init; } = Name;

    /// <summary>The name of the span that it writes, if it returns nothing.</summary>
    public string? OutputName { get; init; }

    public Extra Extra { get; init; }
    public Forms Forms { get; init; }

    /// <summary>The length of the span that it writes for one point.</summary>
    public int OutputLength => Result == ResultKind.Complexes ? Plan.OutputSize / 2 : Plan.OutputSize;

    /// <summary>Whether it also comes without its quark loops, which are empty, and without nf.</summary>
    public bool HasShortForm => Inputs.Any(input => input is { IsQuarkLoop: true, Size: 0 });
}

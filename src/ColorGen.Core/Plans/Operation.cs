using ColorGen.Core.Algebra;

namespace ColorGen.Core.Plans;

/// <summary>One step of a plan. <see cref="PlanRules"/> has the rules that each must keep.</summary>
public abstract record Operation
{
    /// <summary>The additions, multiplications and fused multiply-adds that it takes, before lowering simplifies it.</summary>
    public abstract long Cost { get; }

    public virtual Stage Stage { get; init; } = Stage.Results;

    /// <summary>This operation, and for a loop or a case all that stand in its body.</summary>
    public IEnumerable<Operation> WithNested() =>
        ((this as Loop)?.Body ?? (this as Case)?.Body ?? []).SelectMany(inner => inner.WithNested()).Prepend(this);
}

/// <summary>Sets each slot to the sum of its row. No row reads another row's slot.</summary>
public sealed record Gather(Space Target, int[] Slots, Source[][] Rows) : Operation
{
    public override long Cost => Rows.Sum(row => (long)row.Length);

    public override Stage Stage { get; init; } = Target == Space.Work ? Stage.Inputs : Stage.Results;

    /// <summary>Sets some work slots to zero.</summary>
    public static Gather Zeros(int[] slots) => new(Space.Work, slots, Array.ConvertAll(slots, _ => Array.Empty<Source>()))
    {
        Stage = new("Zeros", "What no block writes is zero"),
    };
}

/// <summary>The work slots of one multiplication by a block.</summary>
/// <param name="Columns">The vector that is multiplied: a slot for each column.</param>
/// <param name="Rows">A slot for each row: the bra of a <see cref="Contract"/>, the target of a <see cref="Store"/>.</param>
public sealed record BlockVector(int[] Columns, int[] Rows);

/// <summary>Multiplies each of some vectors by one block, and does something with the products.</summary>
public abstract record BlockOperation(RealMatrix Block, BlockVector[] Vectors) : Operation
{
    /// <summary>In a plan for a wide point, the block of the odd part, if that differs. It has the same size.</summary>
    public RealMatrix? OddBlock { get; init; }

    /// <summary>Whether operations with other numbers of vectors have the same block, and should share its constants.</summary>
    public bool SharesBlock { get; init; }

    /// <summary>The block, and the odd part's if there is one.</summary>
    public RealMatrix[] Parts => OddBlock is null ? [Block] : [Block, OddBlock];

    public override long Cost => (long)Vectors.Length * (Parts.Max(part => part.Occupied) + Block.Rows);
}

/// <summary>A block operation that adds to an output.</summary>
public abstract record BlockSum(RealMatrix Block, BlockVector[] Vectors, int Output) : BlockOperation(Block, Vectors);

/// <summary>Adds the squares of the products to an output. Its vectors have no slots for the rows.</summary>
public sealed record Squares(RealMatrix Block, BlockVector[] Vectors, int Output) : BlockSum(Block, Vectors, Output)
{
    /// <summary>Adds the squares of some work slots themselves.</summary>
    public static Squares Of(int[] slots, int output) =>
        new(RealMatrix.Square(1, 1), Array.ConvertAll(slots, slot => new BlockVector([slot], [])), output)
        {
            Stage = new("Squares", "The sum of squares"),
        };
}

/// <summary>Adds Re conj(bra)·product to an output, and if <paramref name="Complex"/> the imaginary part to the next.</summary>
public sealed record Contract(RealMatrix Block, BlockVector[] Vectors, int Output, bool Complex)
    : BlockSum(Block, Vectors, Output)
{
    /// <summary>Adds conj(bra)·ket of some work slots themselves, as a real and an imaginary part.</summary>
    public static Contract Of(int[] bras, int[] kets, int output) =>
        new(RealMatrix.Square(1, 1), [.. bras.Zip(kets, (bra, ket) => new BlockVector([ket], [bra]))], output, Complex: true)
        {
            Stage = Stage.Block("The sum of the products of the two"),
        };
}

/// <summary>Stores the products in other work slots.</summary>
public sealed record Store(RealMatrix Block, BlockVector[] Vectors) : BlockOperation(Block, Vectors);

/// <summary>A weight times the value of an orbit at g·element, for the row of g.</summary>
public readonly record struct ConvolutionTerm(int Orbit, int Element, Real Weight);

public sealed record ConvolutionRow(ConvolutionTerm[] Terms);

/// <summary>A gather between work slots that a group relabels. Each row sets one slot for each element g.</summary>
/// <param name="Products">Entry h·order + g is the number of g·h.</param>
/// <param name="Order">How many elements the group has.</param>
/// <param name="From">The value of orbit b at element k lies b·order + k slots after this one.</param>
/// <param name="To">The sum of row a for g goes a·order + g slots after this one.</param>
/// <param name="Rows">The terms of each sum.</param>
public sealed record Convolve(int[] Products, int Order, int From, int To, ConvolutionRow[] Rows) : Operation
{
    public override long Cost => Order * Rows.Sum(row => (long)row.Terms.Length);

    public override Stage Stage { get; init; } = new("Basis", "The change of basis");
}

/// <summary>Squares each of the first outputs, lane by lane.</summary>
public sealed record Norms(int Count) : Operation
{
    public override long Cost => Count;
}

/// <summary>
/// Sets an output to the only output of a short plan, whose one input is given slot by slot. Calls of one plan share its code.
/// </summary>
public sealed record Subplan(Plan Body, Source[] Input, int Output) : Operation
{
    public override long Cost => Body.Cost;

    public override Stage Stage { get; init; } = new("Forms", "Forms on relabelled subamplitudes");
}

/// <summary>Operations that run only if the caller has chosen this case. Cases are numbered from 1.</summary>
public sealed record Case(int Number, IReadOnlyList<Operation> Body) : Operation
{
    public override long Cost => Body.Sum(operation => operation.Cost);
}

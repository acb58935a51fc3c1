namespace ColorGen.Core.Plans;

/// <summary>One step of a plan.</summary>
public abstract record Operation
{
    /// <summary>The additions, multiplications and fused multiply-adds that it takes, before lowering simplifies it.</summary>
    public abstract long Cost { get; }
}

/// <summary>Sets each slot to the sum of its row. No row reads another row's slot.</summary>
public sealed record Gather(Space Target, int[] Slots, Source[][] Rows) : Operation
{
    public override long Cost => Rows.Sum(row => (long)row.Length);
}

/// <summary>Runs a network on tuples of work slots: in place, or from a source for each slot.</summary>
public sealed record Mix(Network Network, int[][] Tuples, Source[][]? Sources = null) : Operation
{
    public override long Cost => (long)Tuples.Length * Network.Cost;
}

/// <summary>Multiplies each of some vectors of work slots by one block, and does something with the products.</summary>
public abstract record BlockOperation(double[][] Block, int[][] Vectors) : Operation
{
    /// <summary>How many entries of the block are not zero.</summary>
    public int Entries => Block.Sum(row => row.Count(entry => entry != 0));

    public override long Cost => (long)Vectors.Length * (Entries + Block.Length);
}

/// <summary>A block operation that adds to an output.</summary>
public abstract record Form(double[][] Block, int[][] Vectors, int Output) : BlockOperation(Block, Vectors);

/// <summary>Adds the squares of the products to an output.</summary>
public sealed record Squares(double[][] Block, int[][] Vectors, int Output) : Form(Block, Vectors, Output);

/// <summary>Adds Re conj(bra)·product to an output, and if <paramref name="Complex"/> the imaginary part to the next.</summary>
public sealed record Contract(double[][] Block, int[][] Vectors, int[][] Bras, int Output, bool Complex)
    : Form(Block, Vectors, Output);

/// <summary>Stores the products in other work slots.</summary>
public sealed record Store(double[][] Block, int[][] Vectors, int[][] Targets) : BlockOperation(Block, Vectors);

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
}

/// <summary>Operations that run only if the caller has chosen this case. Cases are numbered from 1.</summary>
public sealed record Chosen(int Case, IReadOnlyList<Operation> Body) : Operation
{
    public override long Cost => Body.Sum(operation => operation.Cost);
}

namespace ColorGen.Core.Plans;

/// <summary>Entries that lie a step apart, in each of some rows.</summary>
/// <param name="Space">Where they lie.</param>
/// <param name="Origin">The slot from which the starts are counted.</param>
/// <param name="Starts">For each row, its first entry.</param>
/// <param name="Step">The distance from one entry of a row to the next.</param>
/// <param name="Length">How many entries a row has.</param>
/// <param name="Target">The first of the consecutive work slots that take the first row of a band.</param>
public sealed record RowPart(Space Space, int Origin, int[] Starts, int Step, int Length, int Target);

/// <summary>Copies rows to the same few work slots, one band of them after another, and runs some operations on each band.</summary>
/// <param name="Parts">The parts of the rows. Their rows are equally many, and make up whole bands.</param>
/// <param name="Band">How many rows a band has.</param>
/// <param name="Pitch">How many work slots apart the rows of a band are put.</param>
/// <param name="Body">The operations.</param>
public sealed record RowBands(RowPart[] Parts, int Band, int Pitch, IReadOnlyList<Operation> Body) : Operation
{
    /// <summary>Whether each band is copied back afterwards.</summary>
    public bool WritesBack { get; init; }

    public int Bands => Parts[0].Starts.Length / Band;

    public override long Cost => Bands * Body.Sum(operation => operation.Cost);
}

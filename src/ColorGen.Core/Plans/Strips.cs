namespace ColorGen.Core.Plans;

/// <summary>Copies a run to consecutive work slots.</summary>
/// <param name="Lanes">The run; in a plan in quartets four, which count complex numbers as a <see cref="Quartet"/> does.</param>
/// <param name="Target">The first of the work slots.</param>
public sealed record RunCopy(SlotRun[] Lanes, int Target)
{
    public int Length => Lanes[0].Offsets.Length;
}

/// <summary>Works through a large array strip by strip. Each is copied together, and goes through the same steps.</summary>
/// <param name="Space">Where the runs lie.</param>
/// <param name="Copies">For each strip, equally many copies.</param>
/// <param name="Body">The operations, with the work slots of the first strip.</param>
public sealed record Strips(Space Space, RunCopy[][] Copies, IReadOnlyList<Operation> Body) : Operation
{
    /// <summary>How much further on the work slots of each later strip lie. Only mixes in place can move so.</summary>
    public int Step { get; init; }

    /// <summary>Whether each strip is copied back afterwards.</summary>
    public bool WritesBack { get; init; }

    public override long Cost => Copies.Length * Body.Sum(operation => operation.Cost);
}

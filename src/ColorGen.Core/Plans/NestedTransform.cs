namespace ColorGen.Core.Plans;

/// <summary>Some slots, as offsets from a start. Runs of one shape share their offsets.</summary>
public sealed record SlotRun(int Start, int[] Offsets);

/// <summary>Copies some places of a column to consecutive slots of the next level.</summary>
/// <param name="Places">The places, counted from the start of the column.</param>
/// <param name="Targets">For each coset of the next level, where the copy of the first column starts.</param>
/// <param name="Step">How much further on that of each later column starts.</param>
public sealed record Handover(int[] Places, int[] Targets, int Step);

/// <summary>Columns that lie one after another. Each goes through the same mixes, in place, and is then handed over.</summary>
/// <param name="First">Where the first column starts.</param>
/// <param name="Length">How many places a column has. The slots of the mixes are these places.</param>
/// <param name="Columns">How many columns there are.</param>
/// <param name="Mixes">What is done to each.</param>
/// <param name="Handovers">Where its places go. The last level has none.</param>
public sealed record Join(int First, int Length, int Columns, Mix[] Mixes, Handover[] Handovers)
{
    public long Cost => Columns * Mixes.Sum(mix => mix.Cost);
}

/// <summary>One level of a nested transform: the level below it runs for each of some cosets, and then come the joins.</summary>
/// <param name="Cosets">How many cosets there are; 1 for the lowest level, which copies a run to its first slots.</param>
/// <param name="Joins">Between them they cover the level's slots.</param>
public sealed record Level(int Cosets, Join[] Joins);

/// <summary>A Fourier transform too large to list. Its tables hold one column of each kind, and loops give the rest.</summary>
/// <param name="Outer">The input that it reads. With the outputs in its place, it runs transposed and sets all of them.</param>
/// <param name="Origin">The work slot from which all others are counted.</param>
/// <param name="Runs">The slots of <paramref name="Outer"/> for each time that the lowest level runs.</param>
/// <param name="Levels">The levels, lowest first. The transformed values lie in the joins of the last.</param>
public sealed record NestedTransform(Space Outer, int Origin, SlotRun[] Runs, Level[] Levels) : Operation
{
    public bool IsTransposed => Outer == Space.Output;

    /// <summary>How many runs the lowest level reads at a time: four in a plan in quartets.</summary>
    public int Lanes { get; init; } = 1;

    /// <summary>How many slots it transforms.</summary>
    public int Count => Runs.Length / Lanes * Runs[0].Offsets.Length;

    public override long Cost => Levels.Aggregate(0L, (below, level) => level.Cosets * below + level.Joins.Sum(j => j.Cost));

    public override Stage Stage { get; init; } =
        Stage.Transform("Fourier transform, coset by coset" + (Outer == Space.Output ? ", backwards" : ""));
}

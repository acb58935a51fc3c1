using System.Collections.Immutable;

namespace ColorGen;

/// <summary>What slots that differ only by a relabelling share. All its numbers are positions in a slot's legs.</summary>
/// <param name="Structure">A format string whose holes are positions.</param>
/// <param name="FactorLengths">How many legs each factor has.</param>
/// <param name="LineEnds">The position of the quark, then of the antiquark, for each line.</param>
internal sealed record SlotPattern(string Structure, int[] FactorLengths, int[] LineEnds)
{
    public SlotKind Kind { get; init; }

    /// <summary>For a one-loop primitive, the turn of each line of <see cref="LineEnds"/>.</summary>
    public LoopTurn[] Turns { get; init; } = [];

    public ImmutableArray<ImmutableArray<int>> Factors(ImmutableArray<int> legs) =>
        [.. FactorLengths.Select((length, i) => legs.Slice(FactorLengths.Take(i).Sum(), length))];

    public ImmutableArray<QuarkLine> QuarkLines(ImmutableArray<int> legs) => LineEnds.Length == 0
        ? []
        : [.. LineEnds.Chunk(2).Select(ends => new QuarkLine(legs[ends[0]], legs[ends[1]])).OrderBy(line => line.Quark)];

    public ImmutableArray<LoopTurn> SortedTurns(ImmutableArray<int> legs) =>
        [.. Turns.Index().OrderBy(line => legs[LineEnds[2 * line.Index]]).Select(line => line.Item)];
}

namespace ColorGen.Core.Bases;

/// <summary>What slots that differ only by a relabelling share. Its numbers are positions in a slot's ordering.</summary>
/// <param name="Structure">The structure, with <c>{k}</c> for the leg at position k.</param>
/// <param name="FactorLengths">How many legs each factor has.</param>
/// <param name="LineEnds">The position of the quark, then of the antiquark, for each quark line.</param>
public sealed record SlotPattern(string Structure, EquatableList<int> FactorLengths, EquatableList<int> LineEnds)
{
    /// <summary>For a one-loop primitive, the turn of each line of <see cref="LineEnds"/>.</summary>
    public EquatableList<LoopTurn> Turns { get; init; } = new([]);
}

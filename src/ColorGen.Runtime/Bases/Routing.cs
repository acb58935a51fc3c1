using System.Collections.Immutable;

namespace ColorGen;

/// <summary>
/// Where the loop of a primitive lies. With the legs round a disc, the quark lines cut it into regions, and the turns pick one.
/// The loop touches the gaps between neighbouring legs that lie in that region. Gap g lies in front of <c>Legs[g]</c>.
/// </summary>
internal sealed record Routing(ImmutableArray<int> Legs, ImmutableArray<QuarkLine> Lines, ImmutableArray<LoopTurn> Turns)
{
    /// <summary>The legs on either side of each gap that the loop touches.</summary>
    public ImmutableArray<(int I, int J)> Neighbors => [.. Gaps.Select(gap => (gap == 0 ? Legs[^1] : Legs[gap - 1], Legs[gap]))];

    /// <summary>The lines that border the region: each starts behind one of its gaps.</summary>
    public int OutermostLines => Gaps.Count(gap => Lines.Any(line => line.Quark == Legs[gap] || line.Antiquark == Legs[gap]));

    // The gaps that the loop touches, in the order in which they follow the first leg.
    private IEnumerable<int> Gaps =>
        Enumerable.Range(1, Legs.Length).Select(gap => gap % Legs.Length).Where(gap => TurnsAt(gap).SequenceEqual(Turns));

    /// <summary>The same ordering and pairing, with the loop at each gap in turn.</summary>
    public IEnumerable<Routing> Alternatives() =>
        Enumerable.Range(0, Legs.Length).Select(gap => this with { Turns = [.. TurnsAt(gap)] });

    /// <summary>The lines with their turns, as in <c>2-1R 4-3L</c>.</summary>
    public override string ToString() =>
        string.Join(' ', Lines.Select((line, k) => $"{line.Quark}-{line.Antiquark}{(Turns[k] == LoopTurn.Right ? 'R' : 'L')}"));

    /// <summary>Going on from a gap on the loop's side, a line that turns right shows its quark first.</summary>
    private IEnumerable<LoopTurn> TurnsAt(int gap)
    {
        int Steps(int leg) => (Legs.IndexOf(leg) - gap + Legs.Length) % Legs.Length;
        return Lines.Select(line => Steps(line.Quark) < Steps(line.Antiquark) ? LoopTurn.Right : LoopTurn.Left);
    }
}

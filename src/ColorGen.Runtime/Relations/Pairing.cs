using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace ColorGen.Relations;

/// <summary>One way to join the quarks with the antiquarks; for gluons alone, the one with no lines.</summary>
internal sealed class Pairing(ImmutableArray<QuarkLine> lines)
{
    private static ConditionalWeakTable<SubamplitudeBasis, Pairing[]> Known { get; } = [];

    public ImmutableArray<QuarkLine> Lines => lines;

    /// <summary>The pairings of a minimal tree basis. Any other basis is refused.</summary>
    public static Pairing[] AllOf(SubamplitudeBasis basis) => Known.GetValue(basis, Find);

    /// <summary>The pairings of some slots, each once.</summary>
    public static Pairing[] Distinct(IEnumerable<Subamplitude> slots)
    {
        List<Pairing> pairings = [];
        foreach (var slot in slots)
        {
            if (!pairings.Exists(pairing => pairing.Is(slot.QuarkLines.AsSpan())))
                pairings.Add(new(slot.QuarkLines));
        }
        return [.. pairings];
    }

    /// <summary>The places of a line's two ends in an ordering, the earlier first.</summary>
    public static (int Open, int Close) Ends(QuarkLine line, ReadOnlySpan<int> legs)
    {
        int quark = legs.IndexOf(line.Quark), antiquark = legs.IndexOf(line.Antiquark);
        return quark < antiquark ? (quark, antiquark) : (antiquark, quark);
    }

    /// <summary>The quark at the other end of an antiquark's line.</summary>
    public int QuarkOf(int antiquark)
    {
        int line = 0;
        while (lines[line].Antiquark != antiquark)
            line++;
        return lines[line].Quark;
    }

    /// <summary>Whether two lines cross in an ordering, which then has no planar diagram.</summary>
    public bool Crosses(ReadOnlySpan<int> legs)
    {
        foreach (var line in lines)
        {
            var (open, close) = Ends(line, legs);
            var inside = legs[(open + 1)..close];
            foreach (var other in lines)
            {
                if (inside.Contains(other.Quark) != inside.Contains(other.Antiquark))
                    return true;
            }
        }
        return false;
    }

    /// <summary>Whether these are the given lines, in any order.</summary>
    public bool Is(ReadOnlySpan<QuarkLine> others)
    {
        foreach (var line in lines)
        {
            if (!others.Contains(line))
                return false;
        }
        return others.Length == lines.Length;
    }

    public override string ToString() => string.Join(" ", lines.Select(line => Ordering.Format([line.Quark, line.Antiquark])));

    private static Pairing[] Find(SubamplitudeBasis basis) => basis.Kind == SlotKind.Trees
        ? Distinct(basis.Listed)
        : throw new ArgumentException("The basis must be the TreeBasis of a class with Basis = Minimal.", nameof(basis));
}

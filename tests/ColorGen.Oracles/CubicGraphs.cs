using System.Numerics;

namespace ColorGen.Oracles;

/// <summary>An ordering of legs, with the sign that a graph has when it is drawn in that order.</summary>
internal sealed record Word(int Sign, int[] Legs);

/// <summary>A cubic graph: its colour factor, the orderings in which it is planar, and the legs on its loop.</summary>
internal sealed record Graph(Term[] Color, Word[] Words, int[] LoopLegs);

/// <summary>
/// Draws random cubic graphs, with tr(λᵃλᵇ) = δ. Vertices are antisymmetric:
/// in cyclic order, (a,b,c) is i f^{abc} and (q,g,q̄) is λ.
/// </summary>
internal sealed class CubicGraphs(int[] legs, IReadOnlyList<QuarkLine> lines, Random random)
{
    private const int LoopFlavor = 99;
    private int _names;

    /// <summary>A tree hanging from one line. Its flavour is 0 for a gluon, k for quark k, and −k for its antiquark.</summary>
    private sealed record Branch(int Flavor, string Index, Term Color, Word[] Words);

    /// <summary>Whether a closed quark loop can be more than a bubble on an outer leg.</summary>
    public bool HasQuarkLoops => legs.Length - lines.Count > 2;

    public Graph Tree()
    {
        var three = Branches(3);
        var (a, b, c) = (three[0], three[1], three[2]);
        return new([Vertex(a, b, c)], Join(a.Words, Commutator(b.Words, c.Words)), []);
    }

    /// <summary>
    /// A graph whose loop is a closed quark line, or else gluons and perhaps part of the one open line. With an open line its
    /// words are the right-turning ones: those with the loop between q̄ and q.
    /// </summary>
    public Graph OneLoop(bool quarkLoop)
    {
        Branch[] ring;
        do
            ring = Branches(random.Next(2, legs.Length + 1));
        while (IsBubbleOnLeg(ring) || (quarkLoop && ring.Any(branch => branch.Flavor != 0)));

        int[] loopLegs = [.. ring.Select(branch => Factor.LegOf(branch.Index))];
        if (Array.FindIndex(ring, branch => branch.Flavor < 0) is >= 0 and int antiquark)
        {
            ring = [.. ring[antiquark..], .. ring[..antiquark]];
            return new([Ring(ring, -ring[0].Flavor)], Words(ring), loopLegs);
        }

        Branch[] mirror = [.. Enumerable.Reverse(ring)];
        int sign = ring.Length % 2 == 0 ? 1 : -1;
        Word[] words = [.. Words(ring), .. Join([new(sign, [])], Words(mirror))];
        Term[] color = quarkLoop ? [Ring(ring, LoopFlavor), sign * Ring(mirror, LoopFlavor)] : [Ring(ring, 0)];
        return new(color, lines.Count == 0 ? words : [.. words.Where(word => TurnsRight(word, ring))], loopLegs);
    }

    private static bool IsBubbleOnLeg(Branch[] ring) => ring.Length == 2 && ring.Any(branch => branch.Words.Length == 1);

    private bool TurnsRight(Word word, Branch[] ring)
    {
        int beyondLoop = ring.Select(branch => branch.Words[0].Legs).First(branch => !branch.Contains(lines[0].Quark))[0];
        int[] fromAntiquark = word.Legs.RotatedTo(lines[0].Antiquark);
        return fromAntiquark.IndexOf(beyondLoop) < fromAntiquark.IndexOf(lines[0].Quark);
    }

    // Joins random pairs that a vertex allows, until so many branches remain.
    private Branch[] Branches(int count)
    {
        Branch[] branches = [.. legs.Select(leg => new Branch(FlavorOf(leg), Factor.IndexOf(leg), new(1), [new(1, [leg])]))];
        for (random.Shuffle(branches); branches.Length > count; random.Shuffle(branches))
        {
            var (a, b) = (branches[0], branches[1]);
            if (a.Flavor * b.Flavor != 0 && a.Flavor != -b.Flavor)
                continue;
            var stem = Line(-a.Flavor - b.Flavor);
            branches = [new(-stem.Flavor, stem.Index, Vertex(stem, a, b), Commutator(a.Words, b.Words)), .. branches[2..]];
        }
        return branches;
    }

    private int FlavorOf(int leg) => lines.Sum(line => leg == line.Quark ? leg : leg == line.Antiquark ? -line.Quark : 0);

    private Branch Line(int flavor) => new(flavor, "x" + Factor.IndexOf(_names++), new(1), []);

    // Walks once round the loop. The flavour is that of the line behind the first vertex.
    private Term Ring(Branch[] ring, int flavor)
    {
        var first = Line(flavor);
        var (color, behind) = (new Term(1), first);
        for (int k = 0; k < ring.Length; k++)
        {
            var ahead = (k == ring.Length - 1 ? first : Line(0)) with { Flavor = -behind.Flavor - ring[k].Flavor };
            color *= Vertex(behind, ring[k], ahead);
            behind = ahead with { Flavor = -ahead.Flavor };
        }
        return color;
    }

    private static Term Vertex(Branch a, Branch b, Branch c)
    {
        if (a.Flavor <= 0 && (b.Flavor > 0 || c.Flavor > 0))
            return Vertex(b, c, a);
        var vertex = a.Flavor == 0 ? new Term(Complex.ImaginaryOne, new Factor("f", a.Index, b.Index, c.Index))
            : b.Flavor == 0 ? new Term(1, new Factor("T", b.Index, a.Index, c.Index))
            : new Term(-1, new Factor("T", c.Index, a.Index, b.Index));
        return a.Color * b.Color * c.Color * vertex;
    }

    private static Word[] Words(Branch[] ring) => ring.Select(branch => branch.Words).Aggregate(Join);

    private static Word[] Commutator(Word[] a, Word[] b) => [.. Join(a, b), .. Join([new(-1, [])], Join(b, a))];

    private static Word[] Join(Word[] a, Word[] b) =>
        [.. a.SelectMany(left => b.Select(right => new Word(left.Sign * right.Sign, [.. left.Legs, .. right.Legs])))];
}

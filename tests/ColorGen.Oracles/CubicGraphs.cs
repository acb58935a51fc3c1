using System.Numerics;

namespace ColorGen.Oracles;

/// <summary>An ordering of legs, with the sign that a graph has when it is drawn in that order.</summary>
internal sealed record Word(int Sign, int[] Legs);

/// <summary>A cubic graph: its colour factor, the orderings in which it is planar, and the legs on its loop.</summary>
internal sealed record Graph(Term[] Color, Word[] Words, int[] LoopLegs)
{
    /// <summary>
    /// The lines that have a turn. Each word then starts at a gluon of the loop, or at the closed quark loop, so a line turns
    /// right if its quark comes first.
    /// </summary>
    public IReadOnlyList<QuarkLine> Routed { get; init; } = [];
}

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

    /// <summary>Whether colourless legs sit on closed loops. Bubbles on outer legs then count, and so does the arrow.</summary>
    public bool HasBosons { get; init; }

    /// <summary>Whether there is a closed quark loop that counts.</summary>
    public bool HasQuarkLoops => lines.Count > 1 || legs.Length - lines.Count > (HasBosons ? 1 : 2);

    public Graph Tree()
    {
        var three = Branches(3);
        var (a, b, c) = (three[0], three[1], three[2]);
        return new([Vertex(a, b, c)], Join(a.Words, Commutator(b.Words, c.Words)), []);
    }

    /// <summary>A graph whose loop is a closed quark line, or else gluons and perhaps stretches of open lines.</summary>
    public Graph OneLoop(bool quarkLoop)
    {
        Branch[] ring;
        do
            ring = Branches(random.Next(2, legs.Length + 1));
        while (quarkLoop ? !FitsClosedLoop(ring) : !FitsGluonLoop(ring));

        Branch[] mirror = [.. Enumerable.Reverse(ring)];
        int sign = ring.Length % 2 == 0 ? 1 : -1;
        Word[] bothWays = [.. Words(ring), .. Join([new(sign, [])], Words(mirror))];
        int[] loopLegs = [.. ring.Select(branch => Factor.LegOf(branch.Index))];
        if (!quarkLoop)
            return new([Ring(ring, 0)], bothWays, loopLegs) { Routed = lines };

        // The arrow runs the way of the ordering. Without bosons, gluons take both directions at one value, by Furry's theorem.
        return lines.Count > 0 || HasBosons
            ? new([Ring(ring, -LoopFlavor)], Words(ring), loopLegs) { Routed = lines }
            : new([Ring(ring, -LoopFlavor), sign * Ring(mirror, -LoopFlavor)], bothWays, loopLegs);
    }

    private bool FitsClosedLoop(Branch[] ring)
    {
        bool isBubbleOnLeg = ring.Length == 2 && ring.Any(branch => branch.Words.Length == 1);
        return ring.All(branch => branch.Flavor == 0) && (HasBosons || !isBubbleOnLeg);
    }

    // A line that enters the loop has to leave it before another enters.
    private static bool FitsGluonLoop(Branch[] ring) =>
        ring.Select(branch => branch.Flavor).Where(flavor => flavor != 0).Chunk(2).All(ends => ends[0] == -ends[1]);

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

using ColorGen.Core.Processes;

namespace ColorGen.Core.Algebra;

/// <summary>
/// A product of traces and open strings of external generators, stored as a permutation of the partons, four bits each.
/// A colour line runs from each quark or gluon to the parton after it; an antiquark maps to itself.
/// </summary>
public readonly record struct Monomial(ulong Bits)
{
    public int this[int parton] => (int)(Bits >> (4 * parton)) & 15;

    public Monomial With(int parton, int next) => new(Bits & ~(15UL << (4 * parton)) | (ulong)next << (4 * parton));

    /// <summary>The parton whose line ends on a gluon or antiquark; the gluon itself if it is a trace alone.</summary>
    public int Before(int parton, int partons)
    {
        for (int other = 0; other < partons; other++)
        {
            if (this[other] == parton && other != parton)
                return other;
        }
        return parton;
    }

    /// <summary>Whether it holds the trace of a single generator, which is zero in SU(N).</summary>
    public bool Vanishes(Process process)
    {
        foreach (int gluon in process.Gluons)
        {
            if (this[gluon] == gluon)
                return true;
        }
        return false;
    }

    /// <summary>The factors as MadGraph sorts and spells them: open strings, then traces, each from its lowest gluon.</summary>
    public Factor[] Factors(Process process)
    {
        var factors = new List<Factor>();

        // Bit k is set while gluon k is in no factor.
        int free = 0;
        foreach (int gluon in process.Gluons)
            free |= 1 << gluon;
        foreach (int quark in process.Quarks)
        {
            int[] gluons = Follow(this[quark], ref free, out int antiquark);
            factors.Add(new Factor(Symbol.QuarkLine, [.. gluons, quark, antiquark]));
        }
        factors.Sort((a, b) => ArrayComparer<int>.Instance.Compare(a.Indices, b.Indices));
        for (int lowest = 0; free != 0; lowest++)
        {
            if ((free >> lowest & 1) != 0)
                factors.Add(new Factor(Symbol.Trace, Follow(lowest, ref free, out _)));
        }
        return [.. factors];
    }

    // The default hash combines the two halves of the bits by exclusive or, and many permutations then collide.
    public override int GetHashCode() => (int)(unchecked(Bits * 0x9E3779B97F4A7C15UL) >> 33);

    private int[] Follow(int first, ref int free, out int end)
    {
        var gluons = new List<int>();
        for (end = first; (free >> end & 1) != 0; end = this[end])
        {
            gluons.Add(end);
            free &= ~(1 << end);
        }
        return [.. gluons];
    }
}

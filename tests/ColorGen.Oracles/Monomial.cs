namespace ColorGen.Oracles;

/// <summary>
/// A product of traces and open strings, as the leg that follows each gluon and quark: T(3,2,1) is 2 → 3 → 1.
/// Each of the legs 1 to 15 has four bits.
/// </summary>
internal readonly record struct Monomial(ulong Links)
{
    private static int[] AllLegs { get; } = [.. Enumerable.Range(1, 15)];

    /// <summary>The legs that carry a colour out: gluons and quarks.</summary>
    public int[] Sources => Array.FindAll(AllLegs, HasNext);

    /// <summary>Whether it holds the trace of a single generator, which is zero in SU(N).</summary>
    public bool Vanishes => Array.Exists(AllLegs, FollowsItself);

    public int this[int leg] => (int)(Links >> 4 * leg) & 15;

    public Monomial With(int leg, int next) => new(Links & ~(15UL << 4 * leg) | (ulong)next << 4 * leg);

    public bool FollowsItself(int leg) => this[leg] == leg;

    public Monomial Inverse()
    {
        var inverse = default(Monomial);
        foreach (int leg in Sources)
            inverse = inverse.With(this[leg], leg);
        return inverse;
    }

    /// <summary>The same with one gluon taken out of its place and given a trace of its own.</summary>
    public Monomial Detach(int gluon) => With(Inverse()[gluon], this[gluon]).With(gluon, gluon);

    /// <summary>The closed index loops of this monomial sewn to the conjugate of another, given as its inverse.</summary>
    public int Loops(Monomial inverse, int[] sources)
    {
        ulong there = Links, back = inverse.Links;
        int loops = 0, seen = 0;
        foreach (int start in sources)
        {
            loops += ~seen >> start & 1;
            for (int leg = start; (seen >> leg & 1) == 0; leg = (int)(back >> 4 * ((int)(there >> 4 * leg) & 15)) & 15)
                seen |= 1 << leg;
        }
        return loops;
    }

    private bool HasNext(int leg) => this[leg] != 0;
}

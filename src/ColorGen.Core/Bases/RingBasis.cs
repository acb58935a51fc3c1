using ColorGen.Core.Algebra;

namespace ColorGen.Core.Bases;

/// <summary>
/// Gluons at one loop, over orderings up to rotation and reflection. A^[1] multiplies the ring tr(F…F), and A^[1/2] multiplies
/// tr(σ) + (−1)ⁿ tr(σ reversed). The paper's 2 tr(σ) for the latter gives the same interference with a tree or a ring, but
/// not with itself.
/// </summary>
internal sealed class RingBasis(BasisContext context, bool quarkLoop)
    : MinimalBasis(context, quarkLoop ? SlotKind.QuarkLoops : SlotKind.Loops, Keys(context.Process.Partons.Count))
{
    public override string Rule => quarkLoop
        ? "The paper's primitives A^[1/2](1,s), for each order s of the other gluons that starts lower than it ends. Each "
            + "multiplies Tr(1,s) + (-1)^n Tr(1,s reversed), for n gluons."
        : "The paper's primitives A^[1](1,s), for each order s of the other gluons that does not start higher than it ends. Each "
            + "multiplies the ring F(1,x1,x2) F(s1,x2,x3) ... that ends in x1.";

    public override SignedSlot? Image(int slot, Relabeling relabeling)
    {
        if (relabeling.Conjugates)
            return null;
        int[] ring = relabeling.Apply(Ordering(slot));
        int n = ring.Length, first = Array.IndexOf(ring, 0);
        SlotKey FromFirstGluon(int direction) => new(Arrays.Of(n, k => ring[(first + n + direction * k) % n]));
        return Find(FromFirstGluon(1)) ?? Find(FromFirstGluon(-1), Permutations.Sign(n));
    }

    protected override Structure StructureOf(SlotKey key)
    {
        int[] ordering = key.Ordering;

        // The sum is half of that over all orderings, and a ring of two gluons is its own mirror image.
        Rational share = ordering.Length == 2 ? new Rational(1, 2) : Rational.One;
        if (!quarkLoop)
            return new Structure(new Term(share, AdjointChain(ordering, -1, -1, used: 1)));
        int[] reversed = [ordering[0], .. ordering.Skip(1).Reverse()];
        return new Structure(
            new Term(Rational.One, [new Factor(Symbol.Trace, ordering)]),
            new Term(Permutations.Sign(ordering.Length), [new Factor(Symbol.Trace, reversed)]));
    }

    private static IEnumerable<SlotKey> Keys(int n) =>
        Permutations.Of(Arrays.Range(1, n - 1)).Where(rest => rest[0] <= rest[^1]).Select(rest => new SlotKey([0, .. rest]));
}

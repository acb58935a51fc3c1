using ColorGen.Core.Algebra;

namespace ColorGen.Core.Bases;

/// <summary>
/// Gluons on a closed quark loop whose arrow runs the way of the ordering: A(1,σ) multiplies (−1)ⁿ tr(1,σ reversed). Colourless
/// legs on the loop break the symmetry between its two directions, so each ordering has a slot.
/// </summary>
internal sealed class DirectedRingBasis(BasisContext context)
    : MinimalBasis(context, SlotKind.QuarkLoops, Keys(context.Process.Partons.Count))
{
    public override string Rule =>
        "Primitives A(1,s) whose quark runs the way of the ordering, for the first gluon 1 and each order s of the others. Each "
        + "multiplies (-1)^n Tr(1,s reversed), for n gluons.";

    public override Basis WithGluonsForPhotons(BasisContext parent) => MinimalBases.Of(SlotKind.QuarkLoops, parent);

    public override SignedSlot? Image(int slot, Relabeling relabeling)
    {
        int[] ring = relabeling.Apply(Ordering(slot));
        int first = Array.IndexOf(ring, 0);
        return relabeling.Conjugates ? null : Find(new SlotKey([.. ring.Skip(first), .. ring.Take(first)]));
    }

    protected override Structure StructureOf(SlotKey key)
    {
        int[] reversed = [key.Ordering[0], .. key.Ordering.Skip(1).Reverse()];
        return new Structure(new Term(Permutations.Sign(reversed.Length), [new Factor(Symbol.Trace, reversed)]));
    }

    private static IEnumerable<SlotKey> Keys(int n) =>
        Permutations.Of(Arrays.Range(1, n - 1)).Select(rest => new SlotKey([0, .. rest]));
}

using ColorGen.Core.Algebra;

namespace ColorGen.Core.Bases;

/// <summary>Gluon trees: A(1,σ,n) multiplies the ladder (F^σ₂ … F^σₙ₋₁)_{1n}.</summary>
internal sealed class LadderBasis(BasisContext context)
    : MinimalBasis(context, SlotKind.Trees, Keys(context.Process.Partons.Count), OrdersOf(context.Process.Gluons.Length))
{
    public override string Rule => Process.Gluons.Length > 2
        ? "Trees A(1,s,n), for the first and last gluons 1 and n and each order s of the others. Each multiplies the ladder "
            + "F(s1,1,x1) F(s2,x1,x2) ... that ends in n: the paper's new tree decomposition."
        : "";

    /// <summary>A sum over flows would be longer, since there are n − 1 flows for each ladder.</summary>
    public override bool LeadsByMatrix => true;

    /// <summary>A ladder read from its other end is (−1)ⁿ times itself.</summary>
    public override SignedSlot? Image(int slot, Relabeling relabeling) => relabeling.Conjugates || relabeling.Images[0] == 0
        ? base.Image(slot, relabeling)
        : Find(new SlotKey(relabeling.Apply(Ordering(slot)).Reversed()), Permutations.Sign(Process.Partons.Count));

    protected override Structure StructureOf(SlotKey key)
    {
        int[] ordering = key.Ordering, rungs = [.. ordering.Skip(1).Take(ordering.Length - 2)];
        return rungs.Length == 0
            ? Structure.Product(new Factor(Symbol.Trace, ordering))
            : Structure.Product(AdjointChain(rungs, ordering[0], ordering[^1], used: 0));
    }

    private static GluonOrders? OrdersOf(int n) => n > 2 ? new(OrderRule.Ladder, First: 1, n - 2) : null;

    private static IEnumerable<SlotKey> Keys(int n) =>
        Permutations.Of(Arrays.Range(1, n - 2)).Select(rungs => new SlotKey([0, .. rungs, n - 1]));
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Bases;

/// <summary>
/// Trees with quark lines: Melia's orderings A(q̄,q,σ) (arXiv:1304.7809) for each pairing that the flavours allow, with the
/// colour factors of the <see cref="TreeRule"/>. One line gives T(σ,q,q̄).
/// </summary>
internal sealed class MeliaBasis(BasisContext context)
    : MinimalBasis(context, SlotKind.Trees, Keys(context.Process), OrdersOf(context.Process))
{
    public override string Rule => Process.Quarks.Length == 1
        ? "Trees A(qb,q,s), for each order s of the gluons. Each multiplies T(s,q,qb)."
        : "Melia's trees A(qb,q,s) (arXiv:1304.7809), for each pairing that the flavours allow: qb is the first antiquark and q "
            + "its quark, and in s each other quark opens a bracket that its antiquark closes. The structures, with a T(...) for "
            + "each line, are those of arXiv:1507.00332. You supply the Fermi sign.";

    public override bool MayBeCheaperInTraces => Process.Quarks.Length > 1;

    public override Basis WithGluonsForPhotons(BasisContext parent) => new MeliaBasis(parent);

    /// <summary>Charge conjugation reverses the gluons on a single line.</summary>
    public override SignedSlot? Image(int slot, Relabeling relabeling) => relabeling.Conjugates && Process.Quarks.Length == 1
        ? Find(new SlotKey([.. Ordering(slot).Take(2), .. relabeling.Apply(Ordering(slot)).Skip(2).Reverse()]))
        : base.Image(slot, relabeling);

    protected override Structure StructureOf(SlotKey key)
    {
        (int antiquark, int quark) = (key.Ordering[0], key.Ordering[1]);
        var terms = new List<Term>();
        foreach (Enclosure inside in TreeRule.Read(Process, key.Ordering.Skip(2), used: 0))
        {
            var line = new Factor(Symbol.QuarkLine, [.. inside.Outer, quark, antiquark]);
            terms.Add(new Term(inside.Sign, [line, .. inside.InnerLines]));
        }
        return new Structure(terms);
    }

    private static GluonOrders? OrdersOf(Process process) =>
        process is { Quarks.Length: 1, Gluons.Length: > 0 and var gluons } ? new(OrderRule.QuarkLine, First: 2, gluons) : null;

    private static IEnumerable<SlotKey> Keys(Process process) =>
        MinimalBases.Pairings(process).SelectMany(pairing => Orderings(process, pairing), (_, ordering) => new SlotKey(ordering));

    private static IEnumerable<int[]> Orderings(Process process, int[] pairing)
    {
        int outer = process.Quarks[Array.IndexOf(pairing, 0)];
        return Continue([process.Antiquarks[0], outer], free: [.. process.Gluons, .. process.Quarks.Except([outer])], due: []);

        // The next leg is any free gluon or quark, or the first antiquark that is due, which closes the innermost line.
        IEnumerable<int[]> Continue(int[] start, int[] free, int[] due)
        {
            if (start.Length == process.Partons.Count)
                return [start];
            IEnumerable<int[]> closing = due.Length == 0 ? [] : Continue([.. start, due[0]], free, [.. due.Skip(1)]);
            return closing.Concat(free.SelectMany(leg => Continue([.. start, leg], Without(free, leg), DueAfter(leg, due))));
        }

        int[] DueAfter(int leg, int[] due)
        {
            int line = Array.IndexOf(process.Quarks, leg);
            return line < 0 ? due : [process.Antiquarks[pairing[line]], .. due];
        }

        static int[] Without(int[] legs, int leg) => Array.FindAll(legs, other => other != leg);
    }
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Bases;

/// <summary>Right-turning one-loop primitives A^R(q̄,α,q,β) of one quark pair. The loop lies on the side of α.</summary>
internal abstract class QuarkPairLoopBasis(BasisContext context, SlotKind kind, Func<int, bool> allowsInside)
    : MinimalBasis(context, kind, Keys(context.Process).Where(key => allowsInside(Inside(key.Ordering, context.Process))))
{
    protected sealed override Structure StructureOf(SlotKey key)
    {
        int[] ordering = key.Ordering;
        int inside = Inside(ordering, Process);
        return StructureOf([.. ordering.Skip(1).Take(inside)], [.. ordering.Skip(inside + 2)]);
    }

    protected abstract Structure StructureOf(int[] alpha, int[] beta);

    protected Factor Line(IEnumerable<int> gluons) =>
        new(Symbol.QuarkLine, [.. gluons, Process.Quarks[0], Process.Antiquarks[0]]);

    private static int Inside(int[] ordering, Process process) => Array.IndexOf(ordering, process.Quarks[0]) - 1;

    private static IEnumerable<SlotKey> Keys(Process process)
    {
        var line = new RoutedLine(process.Quarks[0], process.Antiquarks[0], LoopTurn.Right);
        return Permutations.Of([line.Quark, .. process.Gluons]).Select(rest => new SlotKey([line.Antiquark, .. rest], line));
    }
}

/// <summary>A^{R,[1]}(q̄,α,q,β) multiplies the ring T(x₂,β,x₁,q,q̄) (F^α)_{x₁x₂}.</summary>
internal sealed class QuarkRingBasis(BasisContext context) : QuarkPairLoopBasis(context, SlotKind.Loops, _ => true)
{
    public override Basis? WithGluonsForPhotons(BasisContext parent) => new QuarkRingBasis(parent);

    protected override Structure StructureOf(int[] alpha, int[] beta) =>
        Structure.Product([Line([alpha.Length == 0 ? -1 : -2, .. beta, -1]), .. AdjointChain(alpha, -1, -2, used: 2)]);
}

/// <summary>
/// A^{R,[1/2]}(q̄,α,q,β) multiplies every structure in whose permutation sum the paper's A^[1/2]_{n;j} puts it. Without
/// photons it is zero unless α has two gluons; photons on the loop lift that.
/// </summary>
internal sealed class QuarkLoopBasis(BasisContext context) : QuarkPairLoopBasis(
    context,
    SlotKind.QuarkLoops,
    inside => context.Process.Legs.Count > context.Process.Partons.Count ? context.Process.Gluons.Length > 0 : inside >= 2)
{
    public override Basis? WithGluonsForPhotons(BasisContext parent) => new QuarkLoopBasis(parent);

    protected override Structure StructureOf(int[] alpha, int[] beta)
    {
        var terms = new List<Term>();
        if (beta.Length == 0)
            terms.Add(new Term(Permutations.Sign(alpha.Length), [Line(alpha.Reversed())]));

        // The 1/N of the Fierz identity: all of α and any part of β form a trace, and the rest stays on the line.
        for (int part = 0; part < 1 << beta.Length; part++)
        {
            int[] trace = [.. alpha.Concat(beta.Where((_, k) => (part >> k & 1) != 0)).Reverse()];
            Factor line = Line(beta.Except(trace));
            if (trace.Length == 0)
                terms.Add(new Term(-1, [line]));
            else if (trace.Length > 1)
                terms.Add(new Term(-Permutations.Sign(trace.Length), [line, new Factor(Symbol.Trace, trace)], PowerOfN: -1));
        }
        return new Structure(terms);
    }
}

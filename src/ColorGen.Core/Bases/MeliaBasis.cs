using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Bases;

/// <summary>
/// Trees with quark lines: Melia's orderings A(q̄,q,σ) (arXiv:1304.7809) for each pairing that the flavours allow, with the
/// colour factors of Johansson and Ochirov (arXiv:1507.00332). One line gives T(σ,q,q̄).
/// </summary>
internal sealed class MeliaBasis(BasisContext context, IEnumerable<int[]> pairings)
    : OrderingBasis(context, pairings.SelectMany(pairing => Orderings(context.Process, pairing)))
{
    /// <summary>Charge conjugation reverses the gluons on a single line.</summary>
    public override SignedSlot? Image(int slot, Relabeling relabeling) => relabeling.Conjugates && Process.Quarks.Length == 1
        ? Find([.. Ordering(slot).Take(2), .. relabeling.Apply(Ordering(slot)).Skip(2).Reverse()])
        : base.Image(slot, relabeling);

    protected override Structure StructureOf(int[] ordering) =>
        new([.. Terms([.. ordering.Skip(2), ordering[0]], 0, [new Line(ordering[1], [])], [])]);

    /// <summary>Reads the ordering from the left. A gluon, or the gluon that a new line hangs on, joins each open line in turn.</summary>
    private IEnumerable<Term> Terms(int[] legs, int position, Line[] open, Factor[] closed)
    {
        if (position == legs.Length)
            return [new Term(Permutations.Sign(closed.Length - 1), closed)];

        int leg = legs[position], exchanged = -(open.Length + closed.Length);
        IEnumerable<Term> Attach(int gluon, params Line[] opened) => open.SelectMany(host => Terms(
            legs, position + 1, [.. open.Select(line => line == host ? line with { Gluons = [.. line.Gluons, gluon] } : line), .. opened], closed));
        return Process.Partons[leg].Kind switch
        {
            LegKind.Gluon => Attach(leg),
            LegKind.Quark => Attach(exchanged, new Line(leg, [exchanged])),
            _ => Terms(
                legs,
                position + 1,
                [.. open.Take(open.Length - 1)],
                [new Factor(Symbol.QuarkLine, [.. open[^1].Gluons, open[^1].Quark, leg]), .. closed]),
        };
    }

    private static IEnumerable<int[]> Orderings(Process process, int[] pairing)
    {
        int outer = process.Quarks[Array.IndexOf(pairing, 0)];
        return Continue([process.Antiquarks[0], outer], [.. process.Gluons, .. process.Quarks.Where(quark => quark != outer)], []);

        // The next leg is any free gluon or quark, or the antiquark that closes the innermost line.
        IEnumerable<int[]> Continue(int[] ordering, int[] free, int[] closers)
        {
            if (ordering.Length == process.Partons.Count)
                return [ordering];
            IEnumerable<int[]> orderings = free.SelectMany(leg => Continue(
                [.. ordering, leg],
                [.. free.Where(other => other != leg)],
                Array.IndexOf(process.Quarks, leg) is >= 0 and var line ? [process.Antiquarks[pairing[line]], .. closers] : closers));
            return closers.Length == 0 ? orderings : orderings.Concat(Continue([.. ordering, closers[0]], free, [.. closers.Skip(1)]));
        }
    }

    private sealed record Line(int Quark, int[] Gluons);
}

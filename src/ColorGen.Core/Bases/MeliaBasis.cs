using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Bases;

/// <summary>
/// Trees with quark lines: Melia's orderings A(q̄,q,σ) (arXiv:1304.7809) for each pairing that the flavours allow, with the
/// colour factors of Johansson and Ochirov (arXiv:1507.00332). One line gives T(σ,q,q̄).
/// </summary>
internal sealed class MeliaBasis(BasisContext context) : MinimalBasis(context, SlotKind.Trees, Keys(context.Process))
{
    public override bool MayBeCheaperInTraces => Process.Quarks.Length > 1;

    public override Basis? WithGluonsForPhotons(BasisContext parent) => new MeliaBasis(parent);

    /// <summary>Charge conjugation reverses the gluons on a single line.</summary>
    public override SignedSlot? Image(int slot, Relabeling relabeling) => relabeling.Conjugates && Process.Quarks.Length == 1
        ? Find(new SlotKey([.. Ordering(slot).Take(2), .. relabeling.Apply(Ordering(slot)).Skip(2).Reverse()]))
        : base.Image(slot, relabeling);

    protected override Structure StructureOf(SlotKey key)
    {
        int[] ordering = key.Ordering;

        // The first quark opens the outermost line, and the antiquark in front of it closes that line last.
        IEnumerable<Diagram> diagrams = [new(Open: [new Line(ordering[1], [])], Closed: [])];
        foreach (int leg in ordering.Skip(2).Append(ordering[0]))
            diagrams = diagrams.SelectMany(diagram => WithLeg(diagram, leg));
        return new([.. diagrams.Select(diagram => new Term(Permutations.Sign(diagram.Closed.Length - 1), diagram.Closed))]);
    }

    private IEnumerable<Diagram> WithLeg(Diagram diagram, int leg) => Process.Partons[leg].Kind switch
    {
        LegKind.Gluon => diagram.Attach(leg),
        LegKind.Quark => diagram.OpenLine(leg),
        _ => [diagram.CloseLine(leg)],
    };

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

    private sealed record Line(int Quark, int[] Gluons)
    {
        public Line With(int gluon) => new(Quark, [.. Gluons, gluon]);
    }

    /// <summary>One term of a colour factor, as far as its ordering has been read. The innermost open line is last.</summary>
    private sealed record Diagram(Line[] Open, Factor[] Closed)
    {
        /// <summary>A gluon joins each open line in turn.</summary>
        public IEnumerable<Diagram> Attach(int gluon) =>
            Open.Select(host => this with { Open = Array.ConvertAll(Open, line => line == host ? line.With(gluon) : line) });

        /// <summary>A new line hangs on a summed gluon.</summary>
        public IEnumerable<Diagram> OpenLine(int quark)
        {
            int summed = -(Open.Length + Closed.Length);
            return Attach(summed).Select(diagram => diagram with { Open = [.. diagram.Open, new Line(quark, [summed])] });
        }

        public Diagram CloseLine(int antiquark)
        {
            var factor = new Factor(Symbol.QuarkLine, [.. Open[^1].Gluons, Open[^1].Quark, antiquark]);
            return new([.. Open.Take(Open.Length - 1)], [factor, .. Closed]);
        }
    }
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Bases;

/// <summary>
/// Primitives with quark lines and a closed quark loop, whose arrow runs the way of the ordering. Every line turns right. The
/// loop encloses all the legs as a line would, so a structure follows from the tree rule, with the outer string as a trace.
/// </summary>
internal sealed class ClosedLoopBasis(BasisContext context)
    : RoutedBasis(context, SlotKind.QuarkLoops, key => Contributes(key, context.Process))
{
    public override string Rule => Process.Quarks.Length == 1
        ? "The paper's primitives A^{R,[1/2]}(qb,alpha,q,beta), for each way to order the gluons into lists alpha and beta"
            + (ColorlessLegs.ReachClosedLoops(Process) ? "" : " with two or more in alpha")
            + ". Each collects the strings T(...) and traces Tr(...) of every A^[1/2]_{n;j} that holds it or its reflection A^L."
        : "Primitives whose closed loop runs the way of the ordering, and whose lines all turn right; those without a scale are "
            + "left out. A structure is that of a tree, with its outer string as Tr(...) and the other lines as T(...).";

    public override Basis WithGluonsForPhotons(BasisContext parent) => new ClosedLoopBasis(parent);

    protected override Structure StructureOf(SlotKey key)
    {
        if (key.Lines.Length == 1)
            return OneLine(key);
        var terms = new List<Term>();
        foreach (Enclosure inside in TreeRule.Read(Process, Routings.Items(key).SelectMany(item => item), used: 0))
        {
            // The trace of a single generator is zero.
            if (inside.Outer.Length == 1)
                continue;
            var trace = new Factor(Symbol.Trace, inside.Outer.Reversed());
            terms.Add(new Term(inside.Sign * Permutations.Sign(inside.Outer.Length), [trace, .. inside.InnerLines]));
        }
        return new Structure(terms);
    }

    /// <summary>
    /// One item leaves only tadpoles, and a lone gluon with one more item only bubbles on that gluon. Those have no scale, unless
    /// a colourless leg can sit on them or beyond them.
    /// </summary>
    private static bool Contributes(SlotKey key, Process process)
    {
        if (key.Lines.Any(line => line.Turn == LoopTurn.Left))
            return false;
        if (ColorlessLegs.ReachClosedLoops(process))
            return key.Ordering.Length > 2;
        return Routings.Items(key) is not ([_] or [[_], _] or [_, [_]]);
    }

    /// <summary>
    /// The structure for one line, after the Fierz identity. A^{R,[1/2]}(q̄,α,q,β) multiplies every structure in whose
    /// permutation sum the paper's A^[1/2]_{n;j} puts it.
    /// </summary>
    private Structure OneLine(SlotKey key)
    {
        (int[] alpha, int[] beta) = Sides(key);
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

    private Factor Line(IEnumerable<int> gluons) => new(Symbol.QuarkLine, [.. gluons, Process.Quarks[0], Process.Antiquarks[0]]);
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Sums;

/// <summary>T_i·T_j applied to an amplitude in the trace basis. It can add a trace, as one more loop does.</summary>
internal static class ChargeOperators
{
    public static void Add(Planner planner)
    {
        BasisSet bases = planner.Bases;
        if (bases.Tree.IsTrace)
        {
            planner.DescribeLoopTraces();
            const string Summary = "Writes T_i.T_j applied to a tree, in the one-loop trace basis.";
            Add(planner, "ApplyCorrelator", Summary, planner.TreeInput, bases.Tree, bases.Trace(1));
        }
        if (planner.Request.Loop == 2 && bases.Loop.IsTrace && bases.TwoLoop.IsTrace)
        {
            const string Summary = "Writes T_i.T_j applied to a one-loop amplitude, in the two-loop trace basis.";
            Add(planner, "ApplyLoopCorrelator", Summary, planner.LoopInput, bases.Loop, bases.TwoLoop);
        }
    }

    private static void Add(Planner planner, string name, string summary, SumInput input, Basis from, Basis to)
    {
        var amplitude = new Amplitude(planner.Request.Nc, from);
        var plan = Plan.Of(to.Count, plan =>
        {
            foreach (ColorCharge charge in ColorCharge.All(planner.Process))
            {
                Source[][] rows = amplitude.Collect(amplitude.TermsOf(tensor => charge.Apply(tensor, planner.Process)), to)!;
                int[] slots = Arrays.IndicesWhere(rows.Length, slot => rows[slot].Length > 0);
                var gather = new Gather(Space.Output, slots, Array.ConvertAll(slots, slot => rows[slot]));
                plan.WhenChosen(charge.Bit, () => plan.Add(gather));
            }
        });
        planner.Sums.Add(new Sum(name, summary, [input], ResultKind.Vector, plan) { Extra = Extra.Pair, OutputName = "result" });
    }
}

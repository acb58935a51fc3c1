using ColorGen.Core.Algebra;
using ColorGen.Core.Amplitudes;
using ColorGen.Core.Bases;
using ColorGen.Core.Plans;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>T_i·T_j applied to an amplitude in the trace basis. It can add a trace, as one more loop does.</summary>
internal static class ChargeOperators
{
    private static Signature OnTree { get; } =
        new("ApplyCorrelator", "Writes T_i.T_j applied to a tree, in the one-loop trace basis.")
        {
            Formula = "|result> = Ti.Tj |tree>",
            Inputs = [SumSpan.Tree],
            TakesPair = true,
            Result = ResultKind.Vector,
            Outputs = [new("result", BasisRole.TraceLoop)],
            Needs = "Correlators = true and Basis = Trace, with structures that lie in the trace basis",
        };

    private static Signature OnLoop { get; } =
        new("ApplyLoopCorrelator", "Writes T_i.T_j applied to a one-loop amplitude, in the two-loop trace basis.")
        {
            Formula = "|result> = Ti.Tj |loop>",
            Inputs = [SumSpan.Loop],
            TakesPair = true,
            Result = ResultKind.Vector,
            Outputs = [new("result", BasisRole.TwoLoop)],
            Needs = "Correlators = true, Basis = Trace and Loop = 2, with structures in that basis",
        };

    public static SumFamily Family { get; } = new([OnTree, OnLoop], Add) { IsAsked = request => request.Correlators };

    private static void Add(Planner planner)
    {
        BasisSet bases = planner.Bases;
        if (Serves(planner, bases.Tree))
            planner.AddInTraces(OnTree, bases.Tree, bases.Trace(1), () => Applied(planner, planner.Tree, bases.Trace(1)));
        if (planner.Request.Loop == 2 && Serves(planner, bases.Loop) && bases.TwoLoop.IsTrace)
            planner.AddInTraces(OnLoop, bases.Loop, bases.TwoLoop, () => Applied(planner, planner.Loop, bases.TwoLoop));
    }

    private static bool Serves(Planner planner, Basis basis) => basis.IsTrace || planner.Request.Basis == BasisKind.Trace;

    /// <summary>Plans each T_i·T_j as a case. Returns null if one of them leads out of the basis.</summary>
    private static Plan? Applied(Planner planner, Amplitude amplitude, Basis to)
    {
        var plan = new PlanBuilder();
        foreach ((int @case, ColorCharge charge) in planner.Selector.Cases)
        {
            if (amplitude.MapOf(to, charge) is not { } map)
                return null;
            plan.WhenChosen(@case, () => SetOutputs(plan, map.WriteSums(plan)));
        }
        return plan.Build(to.Count);
    }

    /// <summary>Outputs start at zero, so the many empty rows are left out.</summary>
    private static void SetOutputs(PlanBuilder plan, Source[][] rows)
    {
        int[] slots = Arrays.IndicesWhere(rows.Length, slot => rows[slot].Length > 0);
        plan.Add(new Gather(Space.Output, slots, Array.ConvertAll(slots, slot => rows[slot])));
    }
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>The colour correlations of a one-loop amplitude, with the tree and with itself.</summary>
internal static class LoopCorrelatorSums
{
    private const string Option = "LoopCorrelators = true and Loop = 1";

    private static Signature WithTree { get; } =
        new("CorrelateTreeLoop", "Writes T_i.T_j between a tree and a one-loop amplitude for all legs i and j.")
        {
            Formula = "matrix[i,j] = <tree|Ti.Tj|loop + nf quarkLoop>",
            Inputs = [SumSpan.Tree, SumSpan.Loop, SumSpan.QuarkLoop],
            Scalars = [Scalar.Nf],
            Result = ResultKind.Complexes,
            Outputs = [SumSpan.LegMatrix],
            CallForms = CallForms.Many,
            Needs = Option,
            Matrices = MatrixTerm.TreeWithLoop,
            Insertion = Insertion.Pair,
        };

    private static Signature Squared { get; } =
        new("CorrelateLoop", "Writes the colour correlation T_i.T_j of a one-loop amplitude for all legs i and j.")
        {
            Formula = "matrix[i,j] = <loop + nf quarkLoop|Ti.Tj|loop + nf quarkLoop>",
            Inputs = [SumSpan.Loop, SumSpan.QuarkLoop],
            Scalars = [Scalar.Nf],
            Result = ResultKind.Reals,
            Outputs = [SumSpan.LegMatrix],
            CallForms = CallForms.Many,
            Needs = Option,
            Matrices = MatrixTerm.LoopWithItself,
            Insertion = Insertion.Pair,
        };

    public static SumFamily Family { get; } =
        new([WithTree, Squared], Add) { IsAsked = request => request.LoopCorrelators };

    private static void Add(Planner planner)
    {
        planner.Add(WithTree, () => TreeLoopPlans(planner).OrderBy(plan => plan.Cost).First());
        planner.Add(Squared, () => LoopPlan(planner));
    }

    private static Plan LoopPlan(Planner planner)
    {
        var sides = OperatorForms.OfLoop(planner);
        OperatorForm[] forms = sides.Of(ColorConservation.Pairs(planner.Process));
        return new CorrelationMatrix(planner, ketInput: 0).ByForms(sides, sides.Plain(), forms);
    }

    private static IEnumerable<Plan> TreeLoopPlans(Planner planner)
    {
        var sides = OperatorForms.OfTreeAndLoop(planner);
        var matrix = new CorrelationMatrix(planner, ketInput: 1);
        ColorCharge[] pairs = ColorConservation.Pairs(planner.Process);
        yield return matrix.ByForms(sides, sides.Plain(), sides.Of(pairs));

        // From three partons on, the pairs that do not touch one of them give all the rest.
        if (planner.Process.Partons.Count < 3)
            yield break;
        int parton = sides.PartonsByLikeness[0];
        yield return matrix.ByStack(sides, Array.FindAll(pairs, pair => !pair.Touches(parton)));
        yield return matrix.ByStack(sides, pairs);
    }
}

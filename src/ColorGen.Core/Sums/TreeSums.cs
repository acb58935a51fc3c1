using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Sums;

/// <summary>The sums of a tree with itself, and the tree in the trace basis.</summary>
internal static class TreeSums
{
    public static void Add(Planner planner)
    {
        SumInput tree = planner.TreeInput;
        BlockMatrix born = planner.Born;
        planner.Describe("Tree", "The slots of a tree.", planner.Bases.Tree);
        planner.Sums.Add(new Sum("Born", "The sum over colours of |tree|^2.", [tree], ResultKind.Real, FormPlans.Squared(born))
        {
            Forms = Forms.Helicities | Forms.Batch | Forms.SplitBatch,
        });

        const string Summary = "The sum over colours of conj(bra) ket, for two trees.";
        Plan interference = FormPlans.Interference(born, ketInput: 1);
        planner.Sums.Add(new Sum("Interference", Summary, planner.BraAndKet, ResultKind.Complex, interference));

        var product = Plan.Of(tree.Size, plan => plan.SetProduct(born, planner.TreeOperand.Read(plan, 0), tree.Size));
        planner.Sums.Add(new Sum("ApplyMatrix", "Writes the colour matrix times the tree.", [tree], ResultKind.Vector, product)
        {
            OutputName = "dual",
        });

        if (planner.Bases.HasTrace && planner.Tree.Collect(planner.Tree.Terms, planner.Bases.Trace(0)) is { } rows)
        {
            planner.Describe("Trace", "The slots of a tree in the trace basis.", planner.Bases.Trace(0));
            planner.AddLinear("ToTraceBasis", "Writes the same tree in the trace basis.", [tree], Extra.None, "trace", rows);
        }
    }
}

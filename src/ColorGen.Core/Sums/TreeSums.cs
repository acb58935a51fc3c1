using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>The sums of a tree with itself, and the tree in the trace basis.</summary>
internal static class TreeSums
{
    private static Signature Born { get; } = new("Born", "The sum over colours of |tree|^2.")
    {
        Formula = "<tree|tree>",
        Inputs = [SumSpan.Tree],
        Result = ResultKind.Real,
        Forms = Forms.Many | Forms.SplitBatch,
        Matrices = MatrixTerm.TreeWithItself,
    };

    private static Signature Interference { get; } = new("Interference", "The sum over colours of conj(bra) ket, for two trees.")
    {
        Formula = "<bra|ket>",
        Inputs = [SumSpan.Bra, SumSpan.Ket],
        Result = ResultKind.Complex,
        Matrices = [new(SumSpan.Bra, SumSpan.Ket)],
    };

    private static Signature ApplyMatrix { get; } = new("ApplyMatrix", "Writes the colour matrix times the tree.")
    {
        Formula = "dual[a] = <structure a|tree>",
        Inputs = [SumSpan.Tree],
        Result = ResultKind.Vector,
        Outputs = [new("dual", BasisRole.Tree)],
    };

    private static Signature ToTraces { get; } = new("ToTraceBasis", "Writes the same tree in the trace basis.")
    {
        Formula = "|trace> = |tree>",
        Inputs = [SumSpan.Tree],
        Result = ResultKind.Vector,
        Outputs = [new("trace", BasisRole.Trace)],
        Needs = "structures that lie in a trace basis within the limits",
    };

    public static SumFamily Family { get; } = new([Born, Interference, ApplyMatrix, ToTraces], Add);

    private static void Add(Planner planner)
    {
        planner.Describe(BasisRole.Tree, planner.Bases.Tree);
        if (planner.Nested is { } nested)
            AddNested(planner, nested);
        else
            AddListed(planner, planner.Born);

        if (planner.Bases.HasTrace && planner.Tree.MapOf(planner.Bases.Trace(0)) is { } map)
        {
            planner.Describe(BasisRole.Trace, planner.Bases.Trace(0));
            planner.AddLinear(ToTraces, map);
        }
    }

    private static void AddListed(Planner planner, BlockMatrix born)
    {
        int size = planner.Bases.Tree.Count;
        planner.Add(Born, FormPlans.Squared(born));
        planner.Add(Interference, FormPlans.Interference(born, ketInput: 1));
        planner.Add(ApplyMatrix, Plan.Of(size, plan => plan.SetProduct(born, planner.TreeOperand.Read(plan, 0), size)));
    }

    private static void AddNested(Planner planner, NestedMatrix born)
    {
        Patch[] roots = born.Roots(planner.Nc.Pow);
        var forms = new NestedForms(born);
        planner.Add(Born, forms.Squared(roots));
        planner.Add(Interference, forms.Interference(roots));
        planner.Add(ApplyMatrix, forms.Product(roots));
    }
}

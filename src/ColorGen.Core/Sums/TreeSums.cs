using ColorGen.Core.Bases;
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
        CallForms = CallForms.Many | CallForms.SplitBatch,
        Matrices = MatrixTerm.TreeWithItself,
    };

    private static Signature Interference { get; } = new("Interference", "The sum over colours of conj(bra) ket, for two trees.")
    {
        Formula = "<bra|ket>",
        Inputs = [SumSpan.Bra, SumSpan.Ket],
        Result = ResultKind.Complex,
        HasWidePoint = true,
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
        BasisSet bases = planner.Bases;
        planner.Describe(BasisRole.Tree, bases.Tree);
        int size = bases.Tree.Count;
        planner.Add(Born, () => FormPlans.Squared(planner.Born));
        planner.Add(Interference, () => FormPlans.Interference(planner.Born, ketInput: 1));
        planner.Add(
            ApplyMatrix, () => Plan.Of(size, plan => plan.SetProduct(planner.Born, planner.TreeOperand.Read(plan, 0), size)));
        if (bases.HasTrace)
            planner.AddInTraces(ToTraces, bases.Tree, bases.Trace(0), () => FormPlans.Linear(planner.Tree.MapOf(bases.Trace(0))));
    }
}

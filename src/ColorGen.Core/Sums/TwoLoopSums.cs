using ColorGen.Core.Blocks;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>A tree with a two-loop amplitude: the paper's nnlosquare.</summary>
internal static class TwoLoopSums
{
    private static Signature Virtual { get; } =
        new("TwoLoopVirtual", "Twice the real part of the sum over colours of conj(tree) (two loops).")
        {
            Formula = "2 Re <tree|twoLoop>",
            Inputs = [SumSpan.Tree, SumSpan.TwoLoop],
            Result = ResultKind.Real,
            CallForms = CallForms.Many,
            Needs = "Loop = 2",
            Matrices = [new(SumSpan.Tree, SumSpan.TwoLoop, "2 Re")],
        };

    private static Signature Interference { get; } =
        new("TreeTwoLoopInterference", "The sum over colours of conj(tree) (two loops).")
        {
            Formula = "<tree|twoLoop>",
            Inputs = [SumSpan.Tree, SumSpan.TwoLoop],
            Result = ResultKind.Complex,
            Needs = "Loop = 2",
            Matrices = [new(SumSpan.Tree, SumSpan.TwoLoop)],
        };

    public static SumFamily Family { get; } = new([Virtual, Interference], Add) { IsAsked = request => request.Loop >= 2 };

    private static void Add(Planner planner)
    {
        planner.Describe(BasisRole.TwoLoop, planner.Bases.TwoLoop);
        var matrix = new Lazy<BlockMatrix>(() => planner.Matrix(planner.Tree, planner.TwoLoop));
        planner.Add(Virtual, () => FormPlans.TwiceReal(matrix.Value));
        planner.Add(Interference, () => FormPlans.Interference(matrix.Value, ketInput: 1));
    }
}

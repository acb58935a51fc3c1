using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>The sums that hold a one-loop amplitude: the paper's nlosquare and nloqqsquare.</summary>
internal static class LoopSums
{
    private const string OneLoop = "Loop = 1";

    private static readonly SumSpan s_braLoop = SumSpan.Loop with { Name = "braLoop" };
    private static readonly SumSpan s_braQuarkLoop = SumSpan.QuarkLoop with { Name = "braQuarkLoop" };
    private static readonly SumSpan s_ketLoop = SumSpan.Loop with { Name = "ketLoop" };
    private static readonly SumSpan s_ketQuarkLoop = SumSpan.QuarkLoop with { Name = "ketQuarkLoop" };

    private static Signature Virtual { get; } =
        new("Virtual", "Twice the real part of the sum over colours of conj(tree) (one loop).")
        {
            Formula = "2 Re <tree|loop + nf quarkLoop>",
            Inputs = [SumSpan.Tree, SumSpan.Loop, SumSpan.QuarkLoop],
            Scalars = [Scalar.Nf],
            Result = ResultKind.Real,
            CallForms = CallForms.Many,
            Needs = OneLoop,
            Matrices = [new(SumSpan.Tree, SumSpan.Loop, "2 Re"), new(SumSpan.Tree, SumSpan.QuarkLoop, "2 nf Re")],
        };

    private static Signature WithTree { get; } = new("TreeLoopInterference", "The sum over colours of conj(tree) (one loop).")
    {
        Formula = "<tree|loop + nf quarkLoop>",
        Inputs = [SumSpan.Tree, SumSpan.Loop, SumSpan.QuarkLoop],
        Scalars = [Scalar.Nf],
        Result = ResultKind.Complex,
        Needs = OneLoop,
        Matrices = MatrixTerm.TreeWithLoop,
    };

    private static Signature Squared { get; } = new("LoopSquared", "The sum over colours of |one loop|^2.")
    {
        Formula = "<loop + nf quarkLoop|loop + nf quarkLoop>",
        Inputs = [SumSpan.Loop, SumSpan.QuarkLoop],
        Scalars = [Scalar.Nf],
        Result = ResultKind.Real,
        CallForms = CallForms.Many,
        Needs = OneLoop,
        Matrices = MatrixTerm.LoopWithItself,
    };

    private static Signature Interference { get; } =
        new("LoopInterference", "The sum over colours of conj(bra) ket, for two one-loop amplitudes.")
        {
            Formula = "<braLoop + nf braQuarkLoop|ketLoop + nf ketQuarkLoop>",
            Inputs = [s_braLoop, s_braQuarkLoop, s_ketLoop, s_ketQuarkLoop],
            Scalars = [Scalar.Nf],
            Result = ResultKind.Complex,
            Needs = OneLoop,
            Matrices =
            [
                new(s_braLoop, s_ketLoop),
                new(s_braLoop, s_ketQuarkLoop, "nf"),
                new(s_braQuarkLoop, s_ketLoop, "nf"),
                new(s_braQuarkLoop, s_ketQuarkLoop, "nf^2"),
            ],
        };

    private static Signature ApplyMatrix { get; } =
        new("ApplyLoopMatrix", "Writes the duals of a tree, whose dot product with a one-loop amplitude is their interference.")
        {
            Formula = "<tree|loop + nf quarkLoop> = conj(loopDual) . loop + nf conj(quarkLoopDual) . quarkLoop, for any loops",
            Inputs = [SumSpan.Tree],
            Result = ResultKind.Vector,
            Outputs = [SumSpan.Loop with { Name = "loopDual" }, SumSpan.QuarkLoop with { Name = "quarkLoopDual" }],
            Needs = OneLoop,
        };

    private static Signature ToTraces { get; } = new("LoopToTraceBasis", "Writes the same one-loop amplitude in the trace basis.")
    {
        Formula = "|trace> = |loop + nf quarkLoop>",
        Inputs = [SumSpan.Loop, SumSpan.QuarkLoop],
        Scalars = [Scalar.Nf],
        Result = ResultKind.Vector,
        Outputs = [new("trace", BasisRole.TraceLoop)],
        Needs = OneLoop + ", and structures that lie in the trace basis",
    };

    public static SumFamily Family { get; } =
        new([Virtual, WithTree, Squared, Interference, ApplyMatrix, ToTraces], Add) { IsAsked = request => request.Loop >= 1 };

    private static void Add(Planner planner)
    {
        BasisSet bases = planner.Bases;
        planner.Describe(BasisRole.Loop, bases.Loop);
        planner.Describe(BasisRole.QuarkLoop, bases.QuarkLoop);

        planner.Add(Virtual, () => FormPlans.TwiceReal(planner.TreeLoop));
        planner.Add(WithTree, () => FormPlans.Interference(planner.TreeLoop, ketInput: 1));
        planner.Add(Squared, () => FormPlans.Squared(planner.LoopSquared));
        planner.Add(Interference, () => FormPlans.Interference(planner.LoopSquared, ketInput: 2));
        planner.Add(ApplyMatrix, () => Duals(planner.TreeLoop, bases.Loop.Count, bases.QuarkLoop.Count));
        planner.AddInTraces(ToTraces, bases.Loop, bases.Trace(1), () => FormPlans.Linear(planner.Loop.MapOf(bases.Trace(1))));
    }

    private static Plan Duals(BlockMatrix withTree, int loops, int quarkLoops) => Plan.Of(
        loops + quarkLoops,
        plan => plan.SetProduct(withTree.Transposed(), withTree.Bra.Operand.Read(plan, 0), loops, quarkLoops));
}

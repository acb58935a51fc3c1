using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Sums;

/// <summary>The sums that hold a loop amplitude: the paper's nlosquare, nloqqsquare and nnlosquare.</summary>
internal static class LoopSums
{
    private const Forms Batched = Forms.Helicities | Forms.Batch;

    public static void Add(Planner planner)
    {
        if (planner.Request.Loop >= 1)
            AddOneLoop(planner);
        if (planner.Request.Loop >= 2)
            AddTwoLoops(planner);
    }

    private static void AddOneLoop(Planner planner)
    {
        BasisSet bases = planner.Bases;
        planner.Describe("Loop", "The slots of a one-loop amplitude.", bases.Loop);
        planner.Describe("QuarkLoop", "The slots of the closed quark loops, for one flavour.", bases.QuarkLoop);

        var loop = new Amplitude(planner.Request.Nc, bases.Loop, bases.QuarkLoop);
        BlockMatrix withTree = planner.Matrix(planner.Tree, loop), withItself = planner.Matrix(loop, loop);
        SumInput[] loops = [planner.LoopInput, planner.QuarkLoopInput], treeAndLoops = [planner.TreeInput, .. loops];
        const string TreeLoop = "sum over colours of conj(tree) (one loop).";
        Add("Virtual", "Twice the real part of the " + TreeLoop, treeAndLoops, FormPlans.TwiceReal(withTree));
        Add("TreeLoopInterference", "The " + TreeLoop, treeAndLoops, FormPlans.Interference(withTree, ketInput: 1));
        Add("LoopSquared", "The sum over colours of |one loop|^2.", loops, FormPlans.Squared(withItself));
        Add(
            "LoopInterference",
            "The sum over colours of conj(bra) ket, for two one-loop amplitudes.",
            [.. Side("bra"), .. Side("ket")],
            FormPlans.Interference(withItself, ketInput: 2));

        if (loop.Collect(loop.Terms, bases.Trace(1)) is { } rows)
        {
            planner.DescribeLoopTraces();
            const string Summary = "Writes the same one-loop amplitude in the trace basis.";
            planner.AddLinear("LoopToTraceBasis", Summary, loops, Extra.Nf, "trace", rows);
        }

        SumInput[] Side(string side) => [loops[0] with { Name = side + "Loop" }, loops[1] with { Name = side + "QuarkLoop" }];

        void Add(string name, string summary, SumInput[] inputs, Plan plan) => planner.Sums.Add(plan.OutputSize == 1
            ? new Sum(name, summary, inputs, ResultKind.Real, plan) { Extra = Extra.Nf, Forms = Batched }
            : new Sum(name, summary, inputs, ResultKind.Complex, plan) { Extra = Extra.Nf });
    }

    private static void AddTwoLoops(Planner planner)
    {
        Basis basis = planner.Bases.TwoLoop;
        planner.Describe("TwoLoop", "The slots of a two-loop amplitude.", basis);
        Plan plan = FormPlans.TwiceReal(planner.Matrix(planner.Tree, new Amplitude(planner.Request.Nc, basis)));
        const string Summary = "Twice the real part of the sum over colours of conj(tree) (two loops).";
        SumInput[] inputs = [planner.TreeInput, new("twoLoop", basis.Count)];
        planner.Sums.Add(new Sum("TwoLoopVirtual", Summary, inputs, ResultKind.Real, plan) { Forms = Batched });
    }
}

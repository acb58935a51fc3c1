using ColorGen.Core.Bases;
using ColorGen.Core.Code;
using ColorGen.Core.Lowering;
using ColorGen.Core.Plans;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core;

/// <summary>Takes a request through every stage but printing.</summary>
public static class SumCompiler
{
    /// <exception cref="RequestException">The request cannot be served.</exception>
    public static SumProgram Compile(SumRequest request, CancellationToken cancellation) =>
        Compile(request, Target.Full, cancellation);

    /// <summary>The same without the kernels and tables that a printer would not use.</summary>
    public static SumProgram Compile(SumRequest request, Target target, CancellationToken cancellation) =>
        Limits.WithinRange(() => Build(request, target, cancellation));

    private static SumProgram Build(SumRequest request, Target target, CancellationToken cancellation)
    {
        var warnings = new List<Problem>();
        var bases = BasisSet.For(request, warnings, cancellation);
        (Planner planner, Sum[] sums) = request is { TreeStructures: null, LoopStructures: null, TwoLoopStructures: null }
            ? PlanSums(request, bases, target)
            : bases.Context.Budget.Bound(() => PlanSums(request, bases, target));

        var lowerer = new Lowerer(cancellation);
        return new SumProgram
        {
            Request = request,
            Process = planner.Process,
            Warnings = warnings,
            Bases = planner.Described,
            Lists = planner.Lists,
            Lengths = planner.Lengths,
            Sums = [.. sums.Select(sum => (sum, Lower(sum, target, lowerer)))],
            LeftOut = [.. planner.Offered.Where(sum => !SumSelection.Wants(request, sum))],
            Library = lowerer.Library,
            Flows = planner.Flows,
            Selector = sums.Any(sum => sum.Signature.TakesPair) ? planner.Selector : null,
        };
    }

    private static (Planner, Sum[]) PlanSums(SumRequest request, BasisSet bases, Target target)
    {
        var planner = new Planner(request, bases);
        SumFamily[] families = [.. Catalogue.Families.Where(family => family.IsAsked(request))];
        foreach (SumFamily family in families)
            family.CheckLimit?.Invoke(request, planner.Process);
        foreach (SumFamily family in families)
            family.Add(planner);
        return (planner, planner.PlanWanted(target));
    }

    private static Kernel Lower(Sum sum, Target target, Lowerer lowerer)
    {
        bool isHot = sum.Signature.IsHot;
        int unrolled = isHot ? Costs.UnrolledHot : Costs.UnrolledCold;
        int[] inputSizes = [.. sum.Inputs.Select(input => input.Size)];
        Kernel kernel = lowerer.Lower(sum.Plan, sum.UniqueName, sum.Summary, unrolled, inputSizes);
        sum.Check(kernel);
        return target.Has512BitKernels && isHot && sum.Result != ResultKind.Vector
            ? kernel with { Quartets = lowerer.LowerInQuartets(sum.Plan, kernel, inputSizes) }
            : kernel;
    }
}

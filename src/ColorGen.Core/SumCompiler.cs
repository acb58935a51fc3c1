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
    public static SumProgram Compile(SumRequest request, CancellationToken cancellation) => Limits.WithinRange(() =>
    {
        var warnings = new List<Problem>();
        var bases = BasisSet.For(request, warnings, cancellation);
        Planner planner = request is { TreeStructures: null, LoopStructures: null, TwoLoopStructures: null }
            ? PlanSums(request, bases)
            : bases.Context.Budget.Bound(() => PlanSums(request, bases));

        var lowerer = new Lowerer(cancellation);
        return new SumProgram
        {
            Request = request,
            Process = planner.Process,
            Warnings = warnings,
            Bases = planner.Described,
            Lists = planner.Lists,
            Lengths = planner.Lengths,
            Sums = [.. planner.Sums.Select(sum => (sum, Lower(sum, lowerer)))],
            Library = lowerer.Library,
            Flows = planner.Flows,
            Selector = planner.Sums.Exists(sum => sum.Signature.TakesPair) ? planner.Selector : null,
        };
    });

    private static Planner PlanSums(SumRequest request, BasisSet bases)
    {
        var planner = new Planner(request, bases);
        SumFamily[] families = [.. Catalogue.Families.Where(family => family.IsAsked(request))];
        foreach (SumFamily family in families)
            family.CheckLimit?.Invoke(request, planner.Process);
        foreach (SumFamily family in families)
            family.Add(planner);
        return planner;
    }

    private static Kernel Lower(Sum sum, Lowerer lowerer)
    {
        bool isHot = sum.Signature.IsHot || sum.Forms.HasFlag(Forms.Batch);
        int unrolled = isHot ? Costs.UnrolledHot : Costs.UnrolledCold;
        int[] inputSizes = [.. sum.Inputs.Select(input => input.Size)];
        Kernel kernel = lowerer.Lower(sum.Plan, sum.UniqueName, sum.Summary, unrolled, inputSizes);
        sum.Check(kernel);
        return isHot && sum.Result != ResultKind.Vector
            ? kernel with { Quartets = lowerer.LowerInQuartets(sum.Plan, kernel, inputSizes) }
            : kernel;
    }
}

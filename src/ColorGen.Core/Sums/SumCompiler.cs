using ColorGen.Core.Bases;
using ColorGen.Core.Lowering;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Sums;

/// <summary>Takes a request through every stage but printing.</summary>
public static class SumCompiler
{
    /// <exception cref="RequestException">The request cannot be served.</exception>
    public static SumProgram Compile(SumRequest request, CancellationToken cancellation) => Limits.WithinRange(() =>
    {
        var warnings = new List<Problem>();
        var planner = new Planner(request, BasisSet.For(request, warnings, cancellation));
        if (request.Correlators)
            CorrelatorSums.CheckLimit(planner.Process);
        if (request.Flows)
            FlowSums.CheckLimit(planner.Process);

        TreeSums.Add(planner);
        LoopSums.Add(planner);
        PhotonSums.Add(planner);
        FlowLines? flows = FlowSums.Add(planner);
        if (request.Correlators)
        {
            CorrelatorSums.Add(planner);
            ChargeOperators.Add(planner);
        }
        int[]? bornPowers = request.Expansion ? ExpansionSums.AddBorn(planner) : null;
        (int, int)[]? virtualPowers = request is { Expansion: true, Loop: > 0 } ? ExpansionSums.AddVirtual(planner) : null;

        var lowerer = new Lowerer(cancellation);
        return new SumProgram
        {
            Request = request,
            Process = planner.Process,
            Warnings = warnings,
            Bases = planner.Described,
            Sums = [.. planner.Sums.Select(sum => (sum, lowerer.Lower(sum.Plan, sum.UniqueName, sum.Summary, Unrolled(sum))))],
            Library = lowerer.Library,
            Flows = flows,
            BornPowers = bornPowers,
            VirtualPowers = virtualPowers,
        };
    });

    /// <summary>How many operations are worth their build time as straight-line code. Batches run billions of times.</summary>
    private static int Unrolled(Sum sum) => sum.Forms.HasFlag(Forms.Batch) ? 2000 : 600;
}

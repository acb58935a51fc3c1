using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>Sums that are planned together.</summary>
/// <param name="Signatures">All that it can add.</param>
/// <param name="Add">Plans those that the request has.</param>
internal sealed record SumFamily(Signature[] Signatures, Action<Planner> Add)
{
    public Func<SumRequest, bool> IsAsked { get; init; } = _ => true;

    /// <summary>Refuses a process that is too large, before any family starts work.</summary>
    public Action<SumRequest, Process>? CheckLimit { get; init; }
}

/// <summary>Every sum that ColorGen can write.</summary>
public static class Catalogue
{
    internal static IReadOnlyList<SumFamily> Families { get; } =
    [
        TreeSums.Family,
        LoopSums.Family,
        TwoLoopSums.Family,
        PhotonSums.Family,
        FlowSums.Family,
        LegLists.Family,
        CorrelatorSums.Family,
        ChargeOperators.Family,
        LoopCorrelatorSums.Family,
        DoubleCorrelatorSums.Family,
        TripoleSums.Family,
        ExchangeSums.Family,
        ExpansionSums.Family,
    ];

    public static IReadOnlyList<Signature> Signatures { get; } = [.. Families.SelectMany(family => family.Signatures)];

    /// <summary>Refuses a process that is too large for one of the sums that are asked for.</summary>
    internal static void CheckLimits(SumRequest request, Process process)
    {
        foreach (SumFamily family in Families.Where(family => family.IsAsked(request)))
            family.CheckLimit?.Invoke(request, process);
    }
}

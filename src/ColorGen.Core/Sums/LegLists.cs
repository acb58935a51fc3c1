using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>What the NNLO options share: the lists of pairs and of triples that index their results, and a limit.</summary>
internal static class LegLists
{
    public static SumFamily Family { get; } = new([], Add) { IsAsked = request => request.Correlators, CheckLimit = CheckLimit };

    private static void CheckLimit(SumRequest request, Process process)
    {
        if (request.NnloOption is { } option)
            Limits.CheckPartons("The sums of " + Mention.Option(option), process.Partons.Count, Limits.NnloPartons, new(option));
    }

    private static void Add(Planner planner)
    {
        Process process = planner.Process;
        IEnumerable<int> pairs = ColorConservation.Pairs(process).SelectMany(pair => (int[])[pair.First, pair.Second]);
        planner.Describe(ListRole.Pairs, pairs.Select(Number));
        planner.Describe(ListRole.Triples, Triple.All(process).SelectMany(triple => triple.Partons).Select(Number));

        int Number(int parton) => process.Partons[parton].Number;
    }
}

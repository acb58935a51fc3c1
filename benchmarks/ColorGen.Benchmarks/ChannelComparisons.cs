using System.Numerics;
using ColorGen.Benchmarks.Timing;

namespace ColorGen.Benchmarks;

/// <summary>
/// What a family costs: a channel's Born beside the static one of a type of its own, and the search for a channel.
/// </summary>
internal static partial class ChannelComparisons
{
    private const double Nanosecond = 1e-9;

    public static IEnumerable<Comparison> All =>
    [
        Born(() => ThreeJets.Find(2, 21, 21, 2, 21)!, OwnThree.Instance, (tree, repeats) =>
        {
            for (int i = 0; i < repeats; i++)
                OwnThree.Born(tree);
        }),
        Born(() => FourJets.Find(2, 21, 21, 2, 21, 21)!, OwnFour.Instance, (tree, repeats) =>
        {
            for (int i = 0; i < repeats; i++)
                OwnFour.Born(tree);
        }),
#if SEVEN_PARTONS
        Born(() => FiveJets.Find(2, 2, 21, 2, 21, 2, 21)!, OwnFive.Instance, (tree, repeats) =>
        {
            for (int i = 0; i < repeats; i++)
                OwnFive.Born(tree);
        }),
#endif
        Find("seen", channel => [.. channel.Pdg[..2], .. channel.Pdg[2..].Reverse()]),
        Find("no channel", channel => [.. channel.Pdg[..^1], 6]),
    ];

    private static Comparison Born(Func<Channel> find, ColorSumEvaluator sums, Action<ReadOnlySpan<Complex>, int> repeatOwn)
    {
        var own = new Subprocess(sums.Process, sums.TreeSize, () => sums);
        return new(
            "Born of a channel",
            own,
            Emitted.Born(own with { Name = own.Name + ", as a channel", Sums = () => find().Sums }),
            own.Slots >= 120 ? Target.Within(1.1) : Target.None with { MostExtra = 5 * Nanosecond },
            Emitted.Of("a type of its own", own, 1, (_, arena) =>
            {
                Block<Complex> tree = arena.Amplitudes(own.Slots);
                return repeats => repeatOwn(tree.Span, repeats);
            }));
    }

    /// <summary>Goes through all 891 channels of four jets in a random order, so that no branch is learnt.</summary>
    private static Comparison Find(string what, Func<Channel, int[]> codesOf)
    {
        const int Searches = 16_384;
        var own = new Subprocess("p p > 4j", OwnFour.TreeSize, () => OwnFour.Instance);
        var find = new Workload("Find", what, Searches, _ =>
        {
            int[][] codes = new Random(1).GetItems([.. FourJets.Channels.Select(codesOf)], Searches);
            return () => Array.ForEach(codes, pdg => FourJets.Find(pdg));
        });
        return new($"Find, {what}", own, find, Target.None with { MostTime = 50 * Nanosecond }, Emitted.Born(own));
    }

    [ColorSums("p p > 3j", Only = ["Born"])]
    private static partial class ThreeJets;

    [ColorSums("p p > 4j", Only = ["Born"])]
    private static partial class FourJets;

    [ColorSum("u g > g u g", Only = ["Born"])]
    private static partial class OwnThree;

    [ColorSum("u g > g u g g", Only = ["Born"])]
    private static partial class OwnFour;

#if SEVEN_PARTONS
    [ColorSums("p p > 5j", Only = ["Born"])]
    private static partial class FiveJets;

    [ColorSum("u u > g u g u g", Only = ["Born"])]
    private static partial class OwnFive;
#endif
}

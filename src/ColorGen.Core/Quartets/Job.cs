using ColorGen.Core.Plans;

namespace ColorGen.Core.Quartets;

/// <summary>One tuple of a mix, or one vector of a block. Four jobs of one kind can be the lanes of a quartet.</summary>
/// <param name="Operation">What it is part of. A mix has the network that the slots are ordered for.</param>
/// <param name="Pass">Jobs of one pass can run in any order. The blocks come last.</param>
/// <param name="Kind">Equal for jobs that do the same arithmetic.</param>
/// <param name="Slots">Its work slots; for a block, those of the columns and then those of the rows.</param>
/// <param name="Sources">What the slots are read from, in the first pass.</param>
internal sealed record Job(Operation Operation, int Pass, int Kind, int[] Slots, Source[]? Sources)
{
    public double Cost => Operation switch
    {
        Mix mix => mix.Network.Cost + Costs.Pass * Slots.Length,
        BlockSum sum => (double)sum.Cost / sum.Vectors.Length,
        _ => throw new InvalidOperationException($"{Operation.GetType().Name} has no jobs."),
    };

    public bool IsLike(Job other) => Pass == other.Pass && Kind == other.Kind;

    /// <summary>The jobs of some transforms, and of the blocks that follow them, in the order of the plan.</summary>
    public static List<Job> Of(IReadOnlyList<Mix> mixes, IReadOnlyList<BlockSum> sums, NetworkKinds networks)
    {
        var jobs = new List<Job>();
        foreach (Mix mix in mixes)
        {
            (Network network, int kind, int[] places) = networks.Of(mix.Network);
            Mix renamed = mix with { Network = network };
            foreach ((int[] slots, Source[]? sources) in mix.Tuples)
            {
                Source[]? reads = sources is null ? null : Reordered(sources, places);
                jobs.Add(new Job(renamed, mix.Pass, kind, Reordered(slots, places), reads));
            }
        }
        int last = mixes.Max(mix => mix.Pass) + 1;
        for (int block = 0; block < sums.Count; block++)
        {
            foreach ((int[] columns, int[] rows) in sums[block].Vectors)
                jobs.Add(new Job(sums[block], last, Kind: -1 - block, [.. columns, .. rows], null));
        }
        return jobs;
    }

    private static T[] Reordered<T>(T[] items, int[] places) => Array.ConvertAll(places, place => items[place]);
}

using ColorGen.Core.Plans;

namespace ColorGen.Core.Quartets;

/// <summary>Jobs that hang together by their slots, and so stay in one lane.</summary>
/// <param name="Jobs">In an order in which they can run.</param>
/// <param name="Slots">All their slots. In like strands, like jobs use the same places of this list.</param>
internal sealed record Strand(Job[] Jobs, int[] Slots)
{
    /// <summary>Its arithmetic, and collecting each of its slots into its lane once.</summary>
    public double Cost => Jobs.Sum(job => job.Cost) + Costs.QuartetRead * Slots.Length;

    /// <summary>The strands of the jobs of some passes, sorted into sets that do the same arithmetic.</summary>
    public static List<Strand[]> LikeSets(List<Job> jobs, int workSize)
    {
        var connected = new DisjointSets(workSize);
        foreach (Job job in jobs)
        {
            foreach (int slot in job.Slots)
                connected.Join(job.Slots[0], slot);
        }

        var scratch = new long[workSize];
        var sourceKinds = new Dictionary<Source, int>();
        return [.. jobs.GroupBy(job => connected.Find(job.Slots[0]))
            .Select(strand => strand.First().Pass == 0 ? AsPlanned([.. strand]) : ByRole([.. strand], scratch))
            .GroupBy(strand => strand.Spelling(scratch, sourceKinds), ArrayComparer<int>.Instance)
            .Select(like => like.ToArray())];
    }

    /// <summary>The first passes treat runs of slots alike. Their order in the plan suits the cache, and is kept.</summary>
    private static Strand AsPlanned(Job[] jobs) =>
        new(jobs, [.. jobs.SelectMany(job => job.Slots).Distinct().OrderBy(slot => slot)]);

    /// <summary>
    /// The columns of a block lie scattered, each in its own way, so slot numbers say nothing of which jobs correspond. A hash of
    /// all that comes before a job and after it does. Were two hashes to clash, like strands would only fail to share a vector.
    /// </summary>
    private static Strand ByRole(Job[] jobs, long[] hashOfSlot)
    {
        foreach (int slot in jobs.SelectMany(job => job.Slots))
            hashOfSlot[slot] = 0;
        jobs = [.. jobs.OrderBy(job => job.Pass)];
        foreach (Job job in jobs)
            Stir(job, hashOfSlot);
        var roles = new long[jobs.Length];
        for (int k = jobs.Length - 1; k >= 0; k--)
            roles[k] = Stir(jobs[k], hashOfSlot);

        IEnumerable<int> order = Enumerable.Range(0, jobs.Length).OrderBy(k => (jobs[k].Pass, jobs[k].Kind, roles[k]));
        Job[] ordered = [.. order.Select(k => jobs[k])];
        return new(ordered, [.. ordered.SelectMany(job => job.Slots).Distinct()]);
    }

    /// <summary>Hashes a job with its slots, and hands the result on to each of them.</summary>
    private static long Stir(Job job, long[] hashOfSlot)
    {
        long hash = job.Kind;
        foreach (int slot in job.Slots)
            hash = Combine(hash, hashOfSlot[slot]);
        for (int k = 0; k < job.Slots.Length; k++)
            hashOfSlot[job.Slots[k]] = Combine(hash, k);
        return hash;
    }

    private static long Combine(long hash, long next) => unchecked((hash ^ hash >>> 29) * 6364136223846793005 + next + 1);

    /// <summary>Equal for two strands just if they do the same arithmetic on their lists of slots.</summary>
    private int[] Spelling(long[] placeOfSlot, Dictionary<Source, int> sourceKinds)
    {
        for (int place = 0; place < Slots.Length; place++)
            placeOfSlot[Slots[place]] = place;
        var spelling = new List<int>();
        foreach (Job job in Jobs)
        {
            spelling.AddRange([job.Pass, job.Kind]);
            spelling.AddRange(job.Slots.Select(slot => (int)placeOfSlot[slot]));
            spelling.AddRange((job.Sources ?? []).Select(source => sourceKinds.Number(source.Kind)));
        }
        return [.. spelling];
    }
}

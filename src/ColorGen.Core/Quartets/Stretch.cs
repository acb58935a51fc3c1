using ColorGen.Core.Plans;

namespace ColorGen.Core.Quartets;

/// <summary>Consecutive passes through which every value stays in its lane. Four like strands share each vector.</summary>
internal sealed record Stretch(List<Strand[]> LikeStrands)
{
    /// <summary>Lanes that no strand fills cost as much as the others.</summary>
    public double Cost { get; } = LikeStrands.Sum(like => Math.Ceiling((double)like.Length / Quartet.Width) * like[0].Cost);

    /// <summary>
    /// The cheapest way to cut the passes into stretches. A long stretch collects its slots less often, but has fewer and larger
    /// strands, which leave more lanes empty.
    /// </summary>
    public static Stretch[] Cheapest(List<Job> jobs, int workSize, CancellationToken cancellation)
    {
        int passes = jobs[^1].Pass + 1;
        List<Stretch[]> best = [[]];
        for (int end = 1; end <= passes; end++)
        {
            Stretch[]? cheapest = null;

            // Empty lanes must be zero in the blocks, and only the work space has a zero to read.
            for (int start = end == passes ? 1 : 0; start < end; start++)
            {
                cancellation.ThrowIfCancellationRequested();
                List<Job> within = jobs.FindAll(job => job.Pass >= start && job.Pass < end);
                Stretch[] cut = [.. best[start], new Stretch(Strand.LikeSets(within, workSize))];
                if (cheapest is null || cut.Sum(stretch => stretch.Cost) < cheapest.Sum(stretch => stretch.Cost))
                    cheapest = cut;
            }
            best.Add(cheapest!);
        }
        return best[passes];
    }
}

using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>Networks that a transform can run in any order, each loading and storing its slots once.</summary>
/// <param name="Tuples">Each network with its slots. The first pass covers every slot.</param>
/// <param name="Span">No tuple of this pass or an earlier one crosses a multiple of this many slots.</param>
internal sealed record Pass((Network Network, int[] Slots)[] Tuples, int Span)
{
    private const int LargestNetwork = 36;

    // How many values a network can count on keeping in registers.
    private const int Registers = 12;

    /// <summary>Joins consecutive stages for as long as their networks stay small.</summary>
    public static List<Pass> Cut(List<List<Step>> stages, int order)
    {
        List<List<Step>> joined = [[]];
        foreach (List<Step> stage in stages)
        {
            if (Components([.. joined[^1], .. stage], order).Sets().All(slots => slots.Length <= LargestNetwork))
                joined[^1].AddRange(stage);
            else
                joined.Add([.. stage]);
        }

        var networks = new Dictionary<EquatableList<(double[][], EquatableList<int>)>, Network>();
        var passes = new List<Pass>();
        int span = 1;
        foreach (List<Step> steps in joined)
        {
            DisjointSets components = Components(steps, order);
            ILookup<int, Step> stepsOf = steps.ToLookup(step => components.Find(step.Slots[0]));
            int[][] tuples = [.. components.Sets().Where(slots => slots.Length > 1 || passes.Count == 0)];
            span = Enumerable.Range(1, order / span).Select(k => k * span)
                .First(length => order % length == 0 && tuples.All(slots => slots[0] / length == slots[^1] / length));
            IEnumerable<Network> ofTuples = tuples.Select(slots => NetworkOf(slots, stepsOf[components.Find(slots[0])]));
            passes.Add(new Pass([.. ofTuples.Zip(tuples, (network, slots) => (network, slots))], span));
        }
        return passes;

        Network NetworkOf(int[] slots, IEnumerable<Step> steps)
        {
            Step[] local = [.. steps.Select(step => step with { Slots = Array.ConvertAll(step.Slots, Position) })];
            var key = local.Select(step => (step.Matrix, new EquatableList<int>(step.Slots)));
            return networks.GetOrAdd(new(key), _ => new Network(slots.Length, [.. InLocalOrder(local)]));

            int Position(int slot) => Array.IndexOf(slots, slot);
        }
    }

    /// <summary>Of the steps that can run, the first with most of its slots still in registers goes next.</summary>
    private static IEnumerable<Step> InLocalOrder(Step[] steps)
    {
        List<Step> waiting = [.. steps];
        int[] recent = [];
        while (waiting.Count > 0)
        {
            Step next = waiting.Where((step, k) => !waiting.Take(k).Any(earlier => earlier.Slots.Intersect(step.Slots).Any()))
                .OrderByDescending(step => (double)step.Slots.Count(recent.Contains) / step.Slots.Length)
                .First();
            waiting.Remove(next);
            recent = [.. next.Slots.Union(recent).Take(Registers)];
            yield return next;
        }
    }

    private static DisjointSets Components(List<Step> steps, int order)
    {
        var sets = new DisjointSets(order);
        foreach (Step step in steps)
        {
            foreach (int slot in step.Slots)
                sets.Join(step.Slots[0], slot);
        }
        return sets;
    }
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>A network, and the places of a transform that it runs on.</summary>
internal sealed record PlacedNetwork(Network Network, int[] Places);

/// <summary>
/// Cuts the steps of a transform into passes over memory. Steps that share a place hang together, and each connected set of them
/// becomes a network, which works in registers. A pass takes in round after round for as long as its networks stay small.
/// Networks that differ only in their places are one object, and so get one routine.
/// </summary>
internal sealed class PassCutter
{
    private readonly Dictionary<EquatableList<StepKey>, Network> _networks = [];

    /// <summary>The networks of each pass, which can run in any order. Those of the first pass cover every place.</summary>
    /// <param name="rounds">The steps.</param>
    /// <param name="size">How many places there are.</param>
    /// <param name="scattered">Whether the passes will be scattered mixes, whose networks should be few and small.</param>
    public List<PlacedNetwork[]> Cut(IEnumerable<Round> rounds, int size, bool scattered)
    {
        int largest = scattered ? Costs.LargestSharedNetwork : Costs.LargestNetwork;
        var passes = new List<PlacedNetwork[]>();
        var steps = new List<Step>();
        foreach (Round round in rounds.Where(round => round.Steps.Count > 0))
        {
            if (steps.Count > 0 && Connect(steps.Concat(round.Steps), size).Sets().Any(places => places.Length > largest))
                EndPass();
            steps.AddRange(round.Steps);
        }
        EndPass();
        return passes;

        void EndPass()
        {
            DisjointSets connected = Connect(steps, size);
            ILookup<int, Step> stepsOf = steps.ToLookup(step => connected.Find(step.Places[0]));
            passes.Add([..
                from places in connected.Sets()
                let own = stepsOf[connected.Find(places[0])]
                where passes.Count == 0 || own.Any()
                select Place(own, places, scattered)]);
            steps.Clear();
        }
    }

    private static DisjointSets Connect(IEnumerable<Step> steps, int size)
    {
        var sets = new DisjointSets(size);
        foreach (Step step in steps)
        {
            foreach (int place in step.Places)
                sets.Join(step.Places[0], place);
        }
        return sets;
    }

    /// <summary>
    /// In ascending order, places keep their distances from tuple to tuple, which spares the code its look-ups. In the order of
    /// their first use, more networks are equal.
    /// </summary>
    private PlacedNetwork Place(IEnumerable<Step> steps, int[] ascending, bool scattered)
    {
        int[] places = scattered ? [.. steps.SelectMany(step => step.Places).Union(ascending)] : ascending;
        return new PlacedNetwork(NetworkOf(steps, places), places);
    }

    private Network NetworkOf(IEnumerable<Step> steps, int[] places)
    {
        var local = new List<Step>();
        foreach (Step step in steps)
            local.Add(step.Moved(place => Array.IndexOf(places, place)));
        var key = new EquatableList<StepKey>(local.Select(step => new StepKey(step.Matrix, new(step.Places))));
        return _networks.GetOrAdd(key, _ => new Network(places.Length, InLocalOrder(local)));
    }

    /// <summary>Of the steps that can run, the first with the largest share of its values still in registers goes next.</summary>
    private static Step[] InLocalOrder(List<Step> waiting)
    {
        var ordered = new List<Step>();
        int[] inRegisters = [];
        while (waiting.Count > 0)
        {
            (int next, double bestShare) = (0, -1);
            var blocked = new HashSet<int>();
            for (int k = 0; k < waiting.Count; k++)
            {
                int[] places = waiting[k].Places;
                double share = (double)places.Intersect(inRegisters).Count() / places.Length;
                if (share > bestShare && !blocked.Overlaps(places))
                    (next, bestShare) = (k, share);
                blocked.UnionWith(places);
            }
            ordered.Add(waiting[next]);
            inRegisters = [.. waiting[next].Places.Union(inRegisters).Take(Costs.Registers)];
            waiting.RemoveAt(next);
        }
        return [.. ordered];
    }

    private readonly record struct StepKey(RealMatrix Matrix, EquatableList<int> Places);
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>
/// Cuts the steps of a transform into passes over memory. Steps that share a place hang together, and each connected set of them
/// becomes a network, which works in registers. A pass takes in round after round for as long as its networks stay small.
/// Networks that differ only in their places are one object, and so get one routine.
/// </summary>
internal sealed class PassCutter(int order, bool scattered)
{
    private readonly Dictionary<EquatableList<StepKey>, Network> _networks = [];
    private readonly List<Pass> _passes = [];

    /// <param name="rounds">The steps.</param>
    /// <param name="order">How many places there are.</param>
    /// <param name="scattered">Whether the passes will be scattered mixes, whose networks should be few and small.</param>
    public static List<Pass> Cut(IEnumerable<Round> rounds, int order, bool scattered = false)
    {
        var cutter = new PassCutter(order, scattered);
        int largest = scattered ? Costs.LargestScatteredNetwork : Costs.LargestNetwork;
        var steps = new List<Step>();
        foreach (Round round in rounds)
        {
            if (cutter.Connect(steps.Concat(round.Steps)).Sets().Any(places => places.Length > largest))
            {
                cutter.AddPass(steps);
                steps.Clear();
            }
            steps.AddRange(round.Steps);
        }
        cutter.AddPass(steps);
        return cutter._passes;
    }

    private DisjointSets Connect(IEnumerable<Step> steps)
    {
        var sets = new DisjointSets(order);
        foreach (Step step in steps)
        {
            foreach (int place in step.Places)
                sets.Join(step.Places[0], place);
        }
        return sets;
    }

    private void AddPass(List<Step> steps)
    {
        DisjointSets connected = Connect(steps);
        ILookup<int, Step> stepsOf = steps.ToLookup(step => connected.Find(step.Places[0]));

        // The first pass also copies, so it needs the places that no step touches.
        List<int[]> sets = [.. connected.Sets().Where(places => places.Length > 1 || _passes.Count == 0)];
        int unit = _passes.Count == 0 ? 1 : _passes[^1].Span, span = unit;
        while (order % span != 0 || sets.Exists(places => places[0] / span != places[^1] / span))
            span += unit;

        var networks = new List<PlacedNetwork>();
        foreach (int[] ascending in sets)
        {
            // In ascending order places keep their distances from run to run, which spares the code that works in the cache its
            // look-ups. But each column then has a network of its own, and large groups have too many columns for that.
            IEnumerable<Step> own = stepsOf[connected.Find(ascending[0])];
            int[] places = !scattered && span <= Costs.CachedSlots
                ? ascending
                : [.. own.SelectMany(step => step.Places).Union(ascending)];
            networks.Add(new PlacedNetwork(NetworkOf(own, places), places));
        }
        _passes.Add(new Pass(networks, span));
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

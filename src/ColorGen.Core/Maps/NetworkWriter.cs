using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Maps;

/// <summary>
/// Writes the shared sums of a network into a plan, as a gather for each layer. A sum's layer is one past the deepest that it
/// reads, and its work slot is used again once its last reader has run.
/// </summary>
internal static class NetworkWriter
{
    /// <summary>Returns the rows of the outputs, which read the inputs and those sums.</summary>
    public static Source[][] WriteSums(PlanBuilder plan, SumNetwork network, Source[] inputs)
    {
        Source[] nodes = [.. inputs, .. new Source[network.Sums.Count]];
        int[] layerOf = Layers(network);
        ILookup<int, int> layers = Enumerable.Range(inputs.Length, network.Sums.Count).ToLookup(node => layerOf[node]);
        int[] lastRead = LastReads(network, layerOf);
        ILookup<int, int> ending = Enumerable.Range(inputs.Length, network.Sums.Count).ToLookup(node => lastRead[node]);
        var free = new Queue<int>();
        for (int layer = 1; layer <= layers.Count; layer++)
        {
            int[] sums = [.. layers[layer]];
            int[] slots = Arrays.Of(sums.Length, _ => free.Count > 0 ? free.Dequeue() : plan.Reserve(1));
            plan.Add(new Gather(Space.Work, slots, Rows(sums.Select(node => network.Sums[node - inputs.Length]), nodes)));
            for (int k = 0; k < sums.Length; k++)
                nodes[sums[k]] = new Source(Space.Work, slots[k]);
            foreach (int node in ending[layer])
                free.Enqueue(nodes[node].Slot);
        }
        return Rows(network.Outputs, nodes);
    }

    /// <summary>The rows as sums of sources. Their exact weights are rounded here, to 32 digits.</summary>
    public static Source[][] Rows(IEnumerable<MapTerm[]> rows, Source[] nodes)
    {
        var rounded = new Dictionary<Rational, Real>();
        Source Read(MapTerm term) => nodes[term.Column].Times(rounded.GetOrAdd(term.Weight, weight => weight));
        return [.. rows.Select(row => Array.ConvertAll(row, Read))];
    }

    private static int[] Layers(SumNetwork network)
    {
        var layers = new int[network.Inputs + network.Sums.Count];
        for (int sum = 0; sum < network.Sums.Count; sum++)
            layers[network.Inputs + sum] = 1 + network.Sums[sum].Max(term => layers[term.Column]);
        return layers;
    }

    /// <summary>For each node, the last layer that reads it. The outputs come after every layer.</summary>
    private static int[] LastReads(SumNetwork network, int[] layers)
    {
        var last = new int[layers.Length];
        for (int sum = 0; sum < network.Sums.Count; sum++)
        {
            foreach (MapTerm term in network.Sums[sum])
                last[term.Column] = Math.Max(last[term.Column], layers[network.Inputs + sum]);
        }
        foreach (MapTerm term in network.Outputs.SelectMany(row => row))
            last[term.Column] = int.MaxValue;
        return last;
    }
}

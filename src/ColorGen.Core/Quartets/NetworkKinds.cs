using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Quartets;

/// <summary>The first network of a kind, its number, and for each of its places that of another network of the kind.</summary>
internal sealed record NetworkKind(Network Network, int Number, int[] Places);

/// <summary>
/// Finds the networks that differ only in how their places are numbered, as those of the columns of one block do. Numbering the
/// places by their first use makes such networks equal.
/// </summary>
internal sealed class NetworkKinds
{
    private readonly Dictionary<Network, NetworkKind> _known = [];
    private readonly Dictionary<RealMatrix, int> _matrices = [];
    private readonly Dictionary<int[], NetworkKind> _firsts = new(ArrayComparer<int>.Instance);

    public NetworkKind Of(Network network) => _known.GetOrAdd(network, Classify);

    private NetworkKind Classify(Network network)
    {
        int[] byFirstUse = [.. network.Steps.SelectMany(step => step.Places).Union(Enumerable.Range(0, network.Size))];
        List<int> spelling = [network.Size];
        foreach (Step step in network.Steps)
        {
            spelling.Add(_matrices.Number(step.Matrix));
            spelling.AddRange(step.Places.Select(place => Array.IndexOf(byFirstUse, place)));
        }

        NetworkKind first = _firsts.GetOrAdd([.. spelling], _ => new NetworkKind(network, _firsts.Count, byFirstUse));
        var places = new int[network.Size];
        for (int use = 0; use < places.Length; use++)
            places[first.Places[use]] = byFirstUse[use];
        return first with { Places = places };
    }
}

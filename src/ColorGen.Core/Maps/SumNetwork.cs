using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Maps;

/// <summary>
/// A map with partial sums that its rows share. A term's column is a node: an input, or from <paramref name="Inputs"/> on one of
/// the sums. A sum reads only earlier nodes.
/// </summary>
public sealed record SumNetwork(int Inputs, IReadOnlyList<MapTerm[]> Sums, IReadOnlyList<MapTerm[]> Outputs)
{
    /// <summary>The loads and stores of one run, in units of one term.</summary>
    public long Cost => Sums.Concat(Outputs).Sum(row => (long)row.Length + Costs.RowStore);

    /// <summary>The network that computes each row of a map by itself, with no shared sums.</summary>
    public static SumNetwork Flat(SparseMap map) => new(map.Columns, [], map.Rows);

    /// <summary>The cheapest network found for a map: equal columns merged, common pairs shared, and short sums fused.</summary>
    public static SumNetwork Of(SparseMap map, CancellationToken cancellation)
    {
        (SparseMap merge, SparseMap rest) = ProportionalColumns.Split(map);
        SumNetwork shared = Flat(merge).Then(CommonPairs.Share(rest, cancellation)).Fused(), flat = Flat(map);
        return shared.Cost < Costs.WorthSharing * flat.Cost ? shared : flat;
    }

    /// <summary>This network, followed by one whose inputs are its outputs.</summary>
    public SumNetwork Then(SumNetwork next)
    {
        int shift = Inputs + Sums.Count;
        MapTerm[] Shifted(MapTerm[] row) => Array.ConvertAll(row, term => term with { Column = term.Column + shift });
        return new(Inputs, [.. Sums, .. Outputs, .. next.Sums.Select(Shifted)], [.. next.Outputs.Select(Shifted)]);
    }

    /// <summary>
    /// Writes a sum out in those that read it, unless keeping it saves loads and stores. A sum of L terms with u readers costs
    /// L terms, a store and u more terms if it is kept, and uL terms if it is not.
    /// </summary>
    public SumNetwork Fused()
    {
        int[] readers = Readers();
        var kept = new List<MapTerm[]>();

        // What each node is, in the nodes of the new network.
        var values = new MapTerm[readers.Length][];
        for (int input = 0; input < Inputs; input++)
            values[input] = [new MapTerm(input, Rational.One)];
        for (int node = Inputs; node < readers.Length; node++)
        {
            MapTerm[] sum = readers[node] == 0 ? [] : Substitute(Sums[node - Inputs], values);
            bool pays = (long)readers[node] * sum.Length >= sum.Length + Costs.RowStore + readers[node];
            values[node] = pays ? [Keep(sum, kept)] : sum;
        }
        return new(Inputs, kept, [.. Outputs.Select(row => Substitute(row, values))]);
    }

    /// <summary>How many rows read each node, leaving out those that no output needs.</summary>
    private int[] Readers()
    {
        var readers = new int[Inputs + Sums.Count];
        foreach (MapTerm term in Outputs.SelectMany(row => row))
            readers[term.Column]++;
        for (int node = readers.Length - 1; node >= Inputs; node--)
        {
            foreach (MapTerm term in readers[node] > 0 ? Sums[node - Inputs] : [])
                readers[term.Column]++;
        }
        return readers;
    }

    /// <summary>Most of a kept sum's terms are made positive, so that more sums look alike and share their code.</summary>
    private MapTerm Keep(MapTerm[] sum, List<MapTerm[]> kept)
    {
        bool negate = sum.Sum(term => term.Weight.Sign) < 0;
        kept.Add(negate ? Array.ConvertAll(sum, term => term with { Weight = -term.Weight }) : sum);
        return new MapTerm(Inputs + kept.Count - 1, negate ? -1 : 1);
    }

    private static MapTerm[] Substitute(MapTerm[] row, MapTerm[][] values)
    {
        var terms = new List<MapTerm>();
        foreach (MapTerm outer in row)
        {
            foreach (MapTerm inner in values[outer.Column])
                terms.Add(inner with { Weight = outer.Weight * inner.Weight });
        }
        return SparseMapBuilder.Merged(terms);
    }
}

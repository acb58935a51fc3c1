using ColorGen.Core;
using ColorGen.Core.Algebra;

namespace ColorGen.Tool.Reduction;

/// <summary>
/// The orderings in which a structure's diagram can be drawn without crossings. The Jacobi identity and the commutator turn a
/// tree or one-loop diagram into the structures of just those orderings.
/// </summary>
internal sealed class Planarity(Structure structure)
{
    // For each term, the sets of partons that must stand together, a bit for each.
    private readonly EquatableList<int>[] _splits =
        [.. structure.Terms.Select(term => new EquatableList<int>(Splits(Edges(term)))).Distinct()];

    public bool Allows(int[] ordering) => _splits.Any(splits => splits.All(split => Enumerable.Range(0, ordering.Length)
        .Count(k => (split >> ordering[k] & 1) != (split >> ordering[(k + 1) % ordering.Length] & 1)) <= 2));

    /// <summary>The diagram's lines. A parton is a node under its own number; cubic vertices are numbered from −1 down.</summary>
    private static List<(int A, int B)> Edges(Term term)
    {
        var edges = new List<(int, int)>();
        var ends = new List<(int Index, int Node)>();
        int node = 0;
        foreach (Factor factor in term.Factors.Where(factor => factor.Indices.Length > 0))
        {
            int first = --node;
            for (int k = 0; k < factor.AdjointCount; k++)
            {
                if (k > 0 && !factor.IsVertex)
                    edges.Add((node, --node));
                ends.Add((factor.Indices[k], node));
            }
            if (factor.Symbol == Symbol.Trace)
                edges.Add((node, first));
            if (factor.Symbol == Symbol.QuarkLine)
                ends.AddRange([(factor.Indices[^2], first), (factor.Indices[^1], node)]);
        }
        edges.AddRange(ends.GroupBy(end => end.Index)
            .Select(line => (line.First().Node, line.Key >= 0 ? line.Key : line.Last().Node)));
        return edges;
    }

    /// <summary>The sets of partons that are cut off by one line outside all loops, or by two lines of a loop.</summary>
    private static int[] Splits(List<(int A, int B)> edges)
    {
        int?[] bridges = Arrays.Of(edges.Count, edge => Side(edges, edge, edge));
        int[] looped = [.. Enumerable.Range(0, edges.Count).Where(edge => bridges[edge] is null)];
        IEnumerable<int?> pairs = from a in looped from b in looped where a < b select Side(edges, a, b);
        return [.. bridges.Concat(pairs).OfType<int>().Distinct()];
    }

    /// <summary>The partons on one side of a cut, or null if the diagram still hangs together there.</summary>
    private static int? Side(List<(int A, int B)> edges, int cut, int otherCut)
    {
        var side = new HashSet<int> { edges[cut].A };
        for (int size = 0; size < side.Count;)
        {
            size = side.Count;
            foreach ((int a, int b) in edges.Where((_, edge) => edge != cut && edge != otherCut))
            {
                if (side.Contains(a) || side.Contains(b))
                    side.UnionWith([a, b]);
            }
        }
        return side.Contains(edges[cut].B) ? null : side.Where(node => node >= 0).Sum(parton => 1 << parton);
    }
}

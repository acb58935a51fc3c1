using ColorGen.Core.Code;

namespace ColorGen.Core.Lowering;

/// <summary>A sum of products in a graph. Products with the same factor are added up first, so that it is applied once.</summary>
internal sealed class ProductSum(Graph graph)
{
    // Finished terms are added in this many chains, so that the additions overlap in time.
    private const int Chains = 4;

    private readonly List<Scaled> _open = [], _finished = [];

    public Scaled Total => graph.Sum([.. _finished, .. _open]);

    /// <param name="a">One factor.</param>
    /// <param name="b">The other.</param>
    /// <param name="recurs">Whether a like product is still to come.</param>
    public void Add(Scaled a, Scaled b, bool recurs)
    {
        double factor = a.Factor * b.Factor;
        if (factor == 0)
            return;
        (recurs ? _open : _finished).Add((Take(_open, factor) ?? Take(_finished, factor)) is { } like
            ? like with { Node = graph.Apply(Operator.AddProduct, like.Node, a.Node, b.Node) }
            : new Scaled(graph.Apply(Operator.Multiply, a.Node, b.Node), factor));
        if (_finished.Count > Chains)
        {
            _finished[^1] = graph.Sum(_finished[0], _finished[^1]);
            _finished.RemoveAt(0);
        }
    }

    private static Scaled? Take(List<Scaled> sums, double factor)
    {
        int like = sums.FindIndex(sum => Graph.Alike(sum.Factor, factor));
        if (like < 0)
            return null;
        Scaled sum = sums[like];
        sums.RemoveAt(like);
        return sum;
    }
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>A sum of products in a graph. Products with the same factor are added up first, so that it is applied once.</summary>
internal sealed class ProductSum(Graph graph)
{
    // Sums that a like product is still to join, and the chains that the others are added to in turn.
    private readonly List<Scaled> _open = [], _finished = [];

    public Scaled Total => graph.Sum([.. _finished, .. _open]);

    /// <param name="a">One factor.</param>
    /// <param name="b">The other.</param>
    /// <param name="recurs">Whether a like product is still to come.</param>
    /// <param name="isCommon">Whether most products have its factor, and so should be spread over several chains.</param>
    public void Add(Scaled a, Scaled b, bool recurs, bool isCommon)
    {
        Real factor = a.Factor * b.Factor;
        if (factor.IsZero)
            return;
        bool startsChain = isCommon && _finished.Count < Costs.Chains;
        Scaled sum = (startsChain ? null : Take(_open, factor) ?? Take(_finished, factor)) is { } like
            ? like with { Node = graph.Apply(Operator.AddProduct, like.Node, a.Node, b.Node) }
            : new Scaled(graph.Apply(Operator.Multiply, a.Node, b.Node), factor);
        (recurs && !isCommon ? _open : _finished).Add(sum);
        if (_finished.Count > Costs.Chains)
        {
            _finished[^1] = graph.Sum(_finished[0], _finished[^1]);
            _finished.RemoveAt(0);
        }
    }

    private static Scaled? Take(List<Scaled> sums, Real factor)
    {
        int like = sums.FindIndex(sum => sum.Factor == factor);
        if (like < 0)
            return null;
        Scaled sum = sums[like];
        sums.RemoveAt(like);
        return sum;
    }
}

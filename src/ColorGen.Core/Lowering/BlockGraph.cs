using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>Writes out a block operation, vector by vector, with the block's entries as literals.</summary>
internal sealed class BlockGraph(Graph graph, BlockOperation operation)
{
    // Up to this many columns, a row is one sum. Longer rows go side by side, so that their additions overlap in time.
    private const int ShortRow = 6, PanelRows = 8;

    private const int RunningSums = 2;

    // For each output, the products so far. Each joins the running sum with its factor, or else the oldest.
    private readonly List<Scaled>[] _sums = Arrays.Of(operation is Contract { Complex: true } ? 2 : 1, _ => new List<Scaled>());

    /// <summary>What the vectors so far add to the operation's output and, if it is complex, to the next.</summary>
    public Scaled[] Totals => Array.ConvertAll(_sums, graph.Sum);

    /// <summary>The block times a vector. Each row is computed when it is asked for.</summary>
    public IEnumerable<Scaled> Products(Scaled[] vector)
    {
        if (vector.Length > ShortRow)
            return operation.Block.InRunsOf(PanelRows).SelectMany(panel => SideBySide(panel, vector));
        return operation.Block.Select(row => graph.Sum(vector.Zip(row, (value, entry) => value.Times(entry))));
    }

    /// <summary>Adds a vector's products, each times itself or, if there is one, the bra's entry.</summary>
    public void Add(Scaled[] vector, Scaled[]? bra)
    {
        int row = 0;
        foreach (Scaled product in Products(vector))
        {
            Scaled left = bra?[row++] ?? product;
            AddProduct(_sums[0], left, product);
            if (_sums.Length > 1)
                AddProduct(_sums[1], graph.TimesI(left), product);
        }
    }

    private Scaled[] SideBySide(double[][] panel, Scaled[] vector)
    {
        Scaled[] sums = Arrays.Of(panel.Length, _ => graph.Zero);
        for (int column = 0; column < vector.Length; column++)
        {
            for (int row = 0; row < panel.Length; row++)
                sums[row] = graph.Sum(sums[row], vector[column].Times(panel[row][column]));
        }
        return sums;
    }

    private void AddProduct(List<Scaled> sums, Scaled a, Scaled b)
    {
        double factor = a.Factor * b.Factor;
        int like = sums.FindIndex(sum => Graph.Alike(sum.Factor, factor));
        if (like >= 0)
            sums[like] = sums[like] with { Node = graph.Apply(Operator.AddProduct, sums[like].Node, a.Node, b.Node) };
        else if (factor != 0)
            sums.Add(new Scaled(graph.Apply(Operator.Multiply, a.Node, b.Node), factor));
        if (sums.Count > RunningSums)
        {
            sums[^1] = graph.Sum(sums[0], sums[^1]);
            sums.RemoveAt(0);
        }
    }
}

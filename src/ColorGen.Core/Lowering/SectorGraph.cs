using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Runs the blocks of sectors on the nodes of a graph.</summary>
/// <remarks>
/// Each subamplitude is loaded into all four lanes. Three multiply-adds with vectors of signs then give the four signed sums over
/// an orbit, so no number has to change its lane.
/// </remarks>
internal sealed class SectorGraph(Graph graph)
{
    private readonly Dictionary<QuartetValue, Node> _leaves = [];

    /// <summary>The code that writes an output whose lanes add up to the result.</summary>
    public static StraightLine Unroll(IReadOnlyList<SectorBlock> blocks)
    {
        var graph = new Graph();
        Scaled total = new SectorGraph(graph).Total(blocks);
        return new StraightLine([new Result(new Load(Space.Output, 0), graph.Applied(total))], firstSlot: 0);
    }

    private Scaled Total(IReadOnlyList<SectorBlock> blocks)
    {
        var total = new ProductSum(graph);
        for (int k = 0; k < blocks.Count; k++)
        {
            graph.Stage = new("Sectors", "Signed sums over two swaps, with one choice of signs in each lane");
            Scaled[] columns = Array.ConvertAll(blocks[k].Columns, column => graph.Sum(column.Orbits.Select(SignedSums)));

            graph.Stage = Stage.Block(Invariant($"Half {k + 1}: a triangle of size {columns.Length} in each lane"));
            foreach (int[] rows in Arrays.Range(0, columns.Length).InRunsOf(Costs.RowsSideBySide))
            {
                foreach (Node product in Products(blocks[k].Roots, rows, columns).OfType<Node>())
                    total.Add(new Scaled(product), new Scaled(product), recurs: false);
            }
        }
        return total.Total;
    }

    private Scaled SignedSums(SectorOrbit orbit)
    {
        Scaled[] images = Array.ConvertAll(orbit.Images, Read);
        Scaled sums = AddSigned(AddSigned(images[0], 1, images[1]), 2, AddSigned(images[2], 1, images[3]));
        return graph.OfKind(orbit.Images[0].Kind, sums);
    }

    private Scaled Read(Source source) => new(Leaf(new Repeated(source.Space, source.Slot)), source.Weight);

    private Scaled AddSigned(Scaled sum, int swap, Scaled term)
    {
        Node signs = Literals(lane => SectorOrbit.Sign(swap, lane) * term.Factor / sum.Factor);
        return sum with { Node = graph.Apply(Operator.AddProduct, sum.Node, signs, term.Node) };
    }

    /// <summary>The rows advance together, so that their additions overlap in time. An empty row gives null.</summary>
    private Node?[] Products(RealMatrix[] roots, int[] rows, Scaled[] columns)
    {
        var sums = new Node?[rows.Length];
        for (int column = columns.Length - 1; column >= rows[0]; column--)
        {
            for (int k = 0; k < rows.Length; k++)
            {
                if (roots.All(root => root[rows[k], column].IsZero))
                    continue;
                Node entries = Literals(lane => roots[lane][rows[k], column] * columns[column].Factor);
                sums[k] = sums[k] is { } sum
                    ? graph.Apply(Operator.AddProduct, sum, entries, columns[column].Node)
                    : graph.Apply(Operator.Multiply, entries, columns[column].Node);
            }
        }
        return sums;
    }

    private Node Literals(Func<int, Real> ofLane) => Leaf(new LaneLiterals(new(Arrays.Of(Quartet.Width, ofLane))));

    private Node Leaf(QuartetValue value) => _leaves.GetOrAdd(value, _ => graph.Leaf(value).Node);
}

using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>
/// The statements of a whole graph, in parts that each suit one method. A value that has to wait does so in a work slot. Left to
/// itself the JIT would put it on the stack, where a wide vector straddles two cache lines.
/// </summary>
internal sealed class StraightLine
{
    // Past some hundreds of operations in a method the JIT stops inlining, and Debug builds take a lot of stack.
    private const int PartLength = 400;

    // Reading an input takes the JIT as many temporaries as this many operations.
    private const int InputLength = 8;

    // A value stays in its register if it is needed again within this many operations.
    private const int Patience = 150;

    private readonly Node[] _order;

    // For each operand, from the operation that last computed or used it to the one that uses it next.
    private readonly List<(Node Value, int From, int To)> _waits = [];

    /// <param name="outputs">What to compute.</param>
    /// <param name="firstSlot">The first work slot that is free.</param>
    public StraightLine(Result[] outputs, int firstSlot)
    {
        _order = Schedule.Order(outputs);
        int[] ends = [.. PartEnds(Measure())];
        var slots = new Dictionary<Node, int>();
        Node[] nodes = WithReloads(
            _waits.Where(wait => wait.To - wait.From > Patience || ends.Any(end => wait.From < end && end <= wait.To))
                .ToLookup(wait => wait.To, wait => wait.Value),
            value => value.Leaf ?? Kept(value));
        WorkSize = firstSlot + slots.Count;

        ILookup<Node, Load> places = outputs.Concat(slots.Keys.Select(value => new Result(Kept(value), value)))
            .ToLookup(result => result.Node, result => result.Place);
        Parts = Arrays.Of(ends.Length, part =>
        {
            int first = part == 0 ? 0 : ends[part - 1];
            int[] positions = Arrays.Range(first, ends[part] - first);
            IEnumerable<Result> copies = outputs.Where(output => part == 0 && output.Node.Leaf is not null);
            IEnumerable<Result> computed =
                positions.SelectMany(k => places[_order[k]], (k, place) => new Result(place, nodes[k]));
            return Schedule.Of(Array.ConvertAll(positions, k => nodes[k]), [.. copies, .. computed]);
        });

        Load Kept(Node value) => new(Space.Work, firstSlot + slots.Number(value));
    }

    public List<Statement>[] Parts { get; }

    public int WorkSize { get; }

    public int Operations => _order.Length;

    /// <summary>Lists the waits, and returns the length of the code before each operation and after the last.</summary>
    private int[] Measure()
    {
        var lengths = new int[_order.Length + 1];
        var touched = new Dictionary<Node, int>();
        for (int k = 0; k < _order.Length; k++)
        {
            lengths[k + 1] = lengths[k] + 1;
            foreach (Node operand in _order[k].Operands.Where(operand => operand.Leaf is null or Load).Distinct())
            {
                bool waits = touched.TryGetValue(operand, out int last);
                if (waits)
                    _waits.Add((operand, last, k));
                if (operand.Leaf is Load && (!waits || k - last > Patience))
                    lengths[k + 1] += InputLength;
                touched[operand] = k;
            }
            touched[_order[k]] = k;
        }
        return lengths;
    }

    /// <summary>A part ends in the second half of its room, at the last place with the fewest values in registers.</summary>
    private IEnumerable<int> PartEnds(int[] lengths)
    {
        var held = new int[lengths.Length];
        foreach ((_, int from, int to) in _waits.Where(wait => wait.To - wait.From <= Patience))
        {
            for (int k = from + 1; k <= to; k++)
                held[k]++;
        }
        for (int start = 0; lengths[^1] - start > PartLength;)
        {
            int end = Arrays.IndicesWhere(lengths.Length, k => lengths[k] - start is > PartLength / 2 and <= PartLength)
                .Aggregate((best, k) => held[k] <= held[best] ? k : best);
            yield return end;
            start = lengths[end];
        }
        yield return _order.Length;
    }

    /// <summary>Copies the operations. From where a value is reloaded on, they use a new leaf in its place.</summary>
    private Node[] WithReloads(ILookup<int, Node> reloads, Func<Node, Value> place)
    {
        var current = new Dictionary<Node, Node>();
        return Arrays.Of(_order.Length, k =>
        {
            foreach (Node value in reloads[k])
                current[value] = new Node(k) { Leaf = place(value), ReadsBack = true };
            Node[] operands = Array.ConvertAll(_order[k].Operands, value => current.GetOrAdd(value, same => same));
            return current[_order[k]] = new Node(k) { Operator = _order[k].Operator, Operands = operands };
        });
    }
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Runs a small plan on the nodes of a graph.</summary>
/// <remarks>
/// The nodes are computed in the order in which they are made, so this decides the schedule. It departs from the plan's order in
/// two ways, both to use a value while it is in a register. A mix in place waits until one of its slots is read. And block sums
/// that follow each other only add to outputs, so their vectors are taken in the order that suits those mixes.
/// </remarks>
internal sealed class Unroller(Graph graph, Func<Space, int, Scaled> input)
{
    private readonly Dictionary<(Space Space, int Slot), Scaled> _slots = [];
    private readonly Dictionary<int, WaitingMix> _waitingMixes = [];
    private readonly List<WaitingVector> _waitingVectors = [];

    private Scaled this[Space space, int slot]
    {
        get
        {
            RunWaitingMix(space, slot);
            return _slots.GetOrAdd((space, slot), _ => space == Space.Output ? graph.Zero : input(space, slot));
        }
        set
        {
            RunWaitingMix(space, slot);
            _slots[(space, slot)] = value;
        }
    }

    /// <summary>The outputs of a plan, from the values that its inputs have.</summary>
    public static Scaled[] Run(Plan plan, Graph graph, Func<Space, int, Scaled> input)
    {
        var unroller = new Unroller(graph, input);
        foreach (Operation operation in plan.Operations)
            unroller.Run(operation);
        unroller.RunWaitingVectors();
        return Arrays.Of(plan.OutputSize, k => unroller[Space.Output, k]);
    }

    private void Run(Operation operation)
    {
        if (operation is not BlockSum)
            RunWaitingVectors();
        graph.Stage = operation.Stage;
        switch (operation)
        {
            case Gather gather:
                for (int k = 0; k < gather.Slots.Length; k++)
                    this[gather.Target, gather.Slots[k]] = Read(gather.Rows[k]);
                break;
            case Mix mix:
                foreach (MixTuple tuple in mix.Tuples)
                    Start(mix, tuple);
                break;
            case Store store:
                foreach (BlockVector vector in store.Vectors)
                    Keep(vector.Rows, [.. graph.Products(store, Work(vector.Columns))]);
                break;
            case BlockSum sum:
                _waitingVectors.AddRange(Enumerable.Range(0, sum.Vectors.Length).Select(k => new WaitingVector(sum, k)));
                break;
            case Subplan subplan:
                this[Space.Output, subplan.Output] = Run(subplan.Body, graph, (_, slot) => Read(subplan.Input[slot]))[0];
                break;
            case Norms norms:
                for (int k = 0; k < norms.Count; k++)
                {
                    (Node node, Real factor) = this[Space.Output, k];
                    this[Space.Output, k] = new Scaled(graph.Apply(Operator.Multiply, node, node), factor * factor);
                }
                break;
            default:
                throw new ArgumentException($"{operation.GetType().Name} cannot be unrolled.", nameof(operation));
        }
    }

    private void Start(Mix mix, MixTuple tuple)
    {
        if (tuple.Sources is { } sources)
        {
            Finish(new WaitingMix(mix, tuple.Slots, Array.ConvertAll(sources, source => Read(source))));
            return;
        }
        var waiting = new WaitingMix(mix, tuple.Slots, Work(tuple.Slots));
        foreach (int slot in tuple.Slots)
            _waitingMixes[slot] = waiting;
    }

    private void RunWaitingMix(Space space, int slot)
    {
        if (space != Space.Work || !_waitingMixes.TryGetValue(slot, out WaitingMix waiting))
            return;
        foreach (int each in waiting.Slots)
            _waitingMixes.Remove(each);
        Finish(waiting);
    }

    private void Finish(WaitingMix waiting)
    {
        Stage? interrupted = graph.Stage;
        graph.Stage = waiting.Mix.Stage;
        Scaled[] values = graph.Run(waiting.Mix.Network, waiting.Values);
        graph.Stage = interrupted;
        Keep(waiting.Slots, values);
    }

    /// <summary>
    /// The vectors of a small block follow each other, and share its factors. Those of a large one keep their distance, or the
    /// JIT would try to hold all its entries in registers. A vector whose mixes have mostly run jumps the queue.
    /// </summary>
    private void RunWaitingVectors()
    {
        var totals = new Dictionary<int, ProductSum>();
        List<WaitingVector> queue = [.. _waitingVectors.OrderBy(vector => vector.IsSmall ? 0 : vector.Number)];
        _waitingVectors.Clear();
        while (queue.Count > 0)
        {
            int index = Math.Max(0, queue.FindIndex(IsAtHand));
            WaitingVector next = queue[index];
            queue.RemoveAt(index);
            Multiply(next, totals, recurs: next.IsSmall && queue.Exists(other => ReferenceEquals(other.Sum, next.Sum)));
        }
        graph.Stage = Stage.Results;
        foreach (KeyValuePair<int, ProductSum> total in totals)
            this[Space.Output, total.Key] = graph.Sum(this[Space.Output, total.Key], total.Value.Total);
    }

    private bool IsAtHand(WaitingVector vector) =>
        2 * vector.Slots.Columns.Count(_waitingMixes.ContainsKey) < vector.Slots.Columns.Length;

    private void Multiply(WaitingVector vector, Dictionary<int, ProductSum> totals, bool recurs)
    {
        BlockSum sum = vector.Sum;
        graph.Stage = sum.Vectors.Length == 1
            ? sum.Stage
            : sum.Stage with { Remark = Invariant($"{sum.Stage.Remark} (vector {vector.Number + 1} of {sum.Vectors.Length})") };
        int row = 0;
        foreach (Scaled product in graph.Products(sum, Work(vector.Slots.Columns)))
        {
            Scaled left = sum is Contract ? this[Space.Work, vector.Slots.Rows[row++]] : product;
            TotalOf(sum.Output).Add(left, product, recurs, isCommon: sum.OddBlock is not null);
            if (sum is Contract { Complex: true })
                TotalOf(sum.Output + 1).Add(graph.TimesI(left), product, recurs, isCommon: sum.OddBlock is not null);
        }

        ProductSum TotalOf(int output) => totals.GetOrAdd(output, _ => new ProductSum(graph));
    }

    /// <summary>Sources of one kind are added up first, so that their parameter or their i is applied once.</summary>
    private Scaled Read(params Source[] row)
    {
        var parts = new List<Scaled>();
        foreach (IGrouping<Source, Source> like in row.GroupBy(source => source.Kind))
            parts.Add(graph.OfKind(like.Key, graph.Sum(like.Select(Weighted))));
        return graph.Sum(parts);
    }

    private Scaled Weighted(Source source) => this[source.Space, source.Slot].Times(source.Weight);

    private Scaled[] Work(int[] slots) => Array.ConvertAll(slots, slot => this[Space.Work, slot]);

    private void Keep(int[] slots, Scaled[] values)
    {
        for (int k = 0; k < slots.Length; k++)
            this[Space.Work, slots[k]] = values[k];
    }

    private sealed record WaitingMix(Mix Mix, int[] Slots, Scaled[] Values);

    private sealed record WaitingVector(BlockSum Sum, int Number)
    {
        public BlockVector Slots => Sum.Vectors[Number];

        public bool IsSmall => Sum.Block.Rows <= Costs.SmallBlock;
    }
}

using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>Runs a small plan on the nodes of a graph.</summary>
internal sealed class Unroller(Graph graph, Func<Space, int, Scaled> input)
{
    private const int SmallBlock = 4;

    private readonly Dictionary<(Space Space, int Slot), Scaled> _slots = [];

    // A mix in place waits until one of its slots is read, so that its results are used while they are in registers.
    private readonly Dictionary<int, Action> _waitingMixes = [];

    // Forms that follow each other only add to outputs, so their vectors can be taken in any order.
    private readonly List<Form> _waitingForms = [];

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
        unroller.RunWaitingForms();
        return Arrays.Of(plan.OutputSize, k => unroller[Space.Output, k]);
    }

    private void Run(Operation operation)
    {
        if (operation is not Form)
            RunWaitingForms();
        switch (operation)
        {
            case Gather gather:
                for (int k = 0; k < gather.Slots.Length; k++)
                    this[gather.Target, gather.Slots[k]] = Read(gather.Rows[k]);
                break;
            case Mix { Sources: { } sources } mix:
                for (int k = 0; k < mix.Tuples.Length; k++)
                    Run(mix.Network, mix.Tuples[k], Array.ConvertAll(sources[k], source => Read(source)));
                break;
            case Mix mix:
                Array.ForEach(mix.Tuples, slots => Postpone(mix.Network, slots));
                break;
            case Store store:
                for (int k = 0; k < store.Vectors.Length; k++)
                    Keep(store.Targets[k], [.. Products(store, k)]);
                break;
            case Form form:
                _waitingForms.Add(form);
                break;
            case Subplan subplan:
                this[Space.Output, subplan.Output] = Run(subplan.Body, graph, (_, slot) => Read(subplan.Input[slot]))[0];
                break;
            case Norms norms:
                for (int k = 0; k < norms.Count; k++)
                {
                    (Node node, double factor) = this[Space.Output, k];
                    this[Space.Output, k] = new Scaled(graph.Apply(Operator.Multiply, node, node), factor * factor);
                }
                break;
            default:
                throw new ArgumentException($"{operation.GetType().Name} cannot be unrolled.", nameof(operation));
        }
    }

    private void Run(Network network, int[] slots, Scaled[] values)
    {
        graph.Run(network, values);
        Keep(slots, values);
    }

    private void Postpone(Network network, int[] slots)
    {
        Scaled[] values = Work(slots);
        foreach (int slot in slots)
            _waitingMixes[slot] = Mix;

        void Mix()
        {
            Array.ForEach(slots, slot => _waitingMixes.Remove(slot));
            Run(network, slots, values);
        }
    }

    private void RunWaitingMix(Space space, int slot)
    {
        if (space == Space.Work && _waitingMixes.TryGetValue(slot, out Action mix))
            mix();
    }

    /// <summary>
    /// The vectors of a small block follow each other, and share its factors. Those of a large one keep their distance, or the
    /// JIT would try to hold all its entries in registers. A vector whose mixes have mostly run jumps the queue.
    /// </summary>
    private void RunWaitingForms()
    {
        var sums = new Dictionary<int, ProductSum>();
        List<(Form Form, int Vector)> queue = [..
            from form in _waitingForms
            from vector in Enumerable.Range(0, form.Vectors.Length)
            orderby IsSmall(form) ? 0 : vector
            select (form, vector)];
        _waitingForms.Clear();
        while (queue.Count > 0)
        {
            int next = Math.Max(0, queue.FindIndex(waiting => IsAtHand(waiting.Form.Vectors[waiting.Vector]))), row = 0;
            (Form form, int vector) = queue[next];
            queue.RemoveAt(next);
            bool recurs = IsSmall(form) && queue.Exists(other => ReferenceEquals(other.Form, form));
            foreach (Scaled product in Products(form, vector))
            {
                Scaled left = form is Contract contract ? this[Space.Work, contract.Bras[vector][row++]] : product;
                SumOf(form.Output).Add(left, product, recurs);
                if (form is Contract { Complex: true })
                    SumOf(form.Output + 1).Add(graph.TimesI(left), product, recurs);
            }
        }
        foreach (KeyValuePair<int, ProductSum> sum in sums)
            this[Space.Output, sum.Key] = graph.Sum(this[Space.Output, sum.Key], sum.Value.Total);

        static bool IsSmall(Form form) => form.Block.Length <= SmallBlock;
        bool IsAtHand(int[] slots) => 2 * slots.Count(_waitingMixes.ContainsKey) < slots.Length;
        ProductSum SumOf(int output) => sums.GetOrAdd(output, _ => new ProductSum(graph));
    }

    private IEnumerable<Scaled> Products(BlockOperation operation, int vector) =>
        graph.Products(operation.Block, Work(operation.Vectors[vector]));

    private Scaled Read(params Source[] row) => graph.Sum(row.GroupBy(source => source.Kind, (kind, sources) =>
        graph.OfKind(kind, graph.Sum(sources.Select(source => this[source.Space, source.Slot].Times(source.Weight))))));

    private Scaled[] Work(int[] slots) => Array.ConvertAll(slots, slot => this[Space.Work, slot]);

    private void Keep(int[] slots, Scaled[] values)
    {
        for (int k = 0; k < slots.Length; k++)
            this[Space.Work, slots[k]] = values[k];
    }
}

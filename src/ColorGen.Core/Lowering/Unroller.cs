using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Lowers a small plan to straight-line code, by running it on the nodes of a graph.</summary>
internal sealed class Unroller
{
    // Past some hundreds of operations in a method the JIT stops inlining, and Debug builds take a lot of stack.
    private const int PartLength = 400;

    // Reading an input takes the JIT as many temporaries as this many operations.
    private const int InputLength = 4;

    private readonly Graph _graph = new();
    private readonly Dictionary<(Space Space, int Slot), Scaled> _slots = [];

    private Scaled this[Space space, int slot]
    {
        get => _slots.GetOrAdd((space, slot), _ => space == Space.Output ? _graph.Zero : _graph.Leaf(new Load(space, slot)));
        set => _slots[(space, slot)] = value;
    }

    public static Kernel Lower(Plan plan, string name, string purpose, LibraryBuilder library)
    {
        var unroller = new Unroller();
        foreach (Operation operation in plan.Operations)
            unroller.Run(operation);
        Result[] outputs = Arrays.Of(plan.OutputSize, k => new Result(
            new Load(Space.Output, k), unroller._graph.Exact(unroller[Space.Output, k])));
        Node[] order = Schedule.Order(outputs);
        List<Statement>[] parts = Split(order, outputs, out int workSize);
        IEnumerable<Statement> body = parts is [var whole] ? whole : parts.Select((part, k) => new Call(
            library.Routine(name + "Part", Invariant($"Part {k + 1} of {parts.Length} of {name}."), [], part), new([])));
        return new Kernel(new Routine(name, purpose, [], new(body)), plan.OutputSize, workSize, order.Length);
    }

    /// <summary>Cuts the operations into equal parts. A value that a later part needs goes through a work slot.</summary>
    private static List<Statement>[] Split(Node[] order, Result[] outputs, out int workSize)
    {
        var read = new HashSet<Node>();
        var starts = new Dictionary<Node, int>();
        int length = 0;
        foreach (Node node in order)
        {
            starts[node] = length;
            length += 1 + InputLength * node.Operands.Count(operand => operand.Leaf is Load && read.Add(operand));
        }
        int count = length / PartLength + 1;
        var parts = order.ToDictionary(node => node, node => starts[node] * count / length);
        var slots = new Dictionary<Node, int>();
        foreach (Node node in order)
        {
            foreach (Node operand in node.Operands.Where(operand => operand.Leaf is null && parts[operand] < parts[node]))
                slots.Number(operand);
        }
        workSize = slots.Count;
        ILookup<int, Result> results = outputs.Concat(slots.Keys.Select(node => new Result(Kept(node), node)))
            .ToLookup(result => result.Node.Leaf is null ? parts[result.Node] : 0);
        return Arrays.Of(count, part => Schedule.Of([.. order.Where(node => parts[node] == part)], [.. results[part]], Kept));

        Load Kept(Node node) => new(Space.Work, slots[node]);
    }

    private void Run(Operation operation)
    {
        switch (operation)
        {
            case Gather gather:
                for (int k = 0; k < gather.Slots.Length; k++)
                    this[gather.Target, gather.Slots[k]] = Read(gather.Rows[k]);
                break;
            case Mix mix:
                for (int k = 0; k < mix.Tuples.Length; k++)
                    Run(mix.Network, mix.Tuples[k], mix.Sources?[k]);
                break;
            case Store store:
                for (int k = 0; k < store.Vectors.Length; k++)
                    Keep(store.Targets[k], [.. new BlockGraph(_graph, store).Products(Work(store.Vectors[k]))]);
                break;
            case Form form:
                Run(form);
                break;
            case Norms norms:
                for (int k = 0; k < norms.Count; k++)
                {
                    (Node node, double factor) = this[Space.Output, k];
                    this[Space.Output, k] = new Scaled(_graph.Apply(Operator.Multiply, node, node), factor * factor);
                }
                break;
            default:
                throw new ArgumentException($"{operation.GetType().Name} cannot be unrolled.", nameof(operation));
        }
    }

    private void Run(Network network, int[] slots, Source[]? sources)
    {
        Scaled[] values = Arrays.Of(slots.Length, k => sources is null ? this[Space.Work, slots[k]] : Read(sources[k]));
        _graph.Run(network, values);
        Keep(slots, values);
    }

    private void Run(Form form)
    {
        var block = new BlockGraph(_graph, form);
        for (int k = 0; k < form.Vectors.Length; k++)
            block.Add(Work(form.Vectors[k]), form is Contract contract ? Work(contract.Bras[k]) : null);
        int output = form.Output;
        foreach (Scaled total in block.Totals)
        {
            this[Space.Output, output] = _graph.Sum(this[Space.Output, output], total);
            output++;
        }
    }

    private Scaled Read(params Source[] row) => _graph.Sum(row.GroupBy(source => source.Kind, (kind, sources) =>
        _graph.OfKind(kind, _graph.Sum(sources.Select(source => this[source.Space, source.Slot].Times(source.Weight))))));

    private Scaled[] Work(int[] slots) => Array.ConvertAll(slots, slot => this[Space.Work, slot]);

    private void Keep(int[] slots, Scaled[] values)
    {
        for (int k = 0; k < slots.Length; k++)
            this[Space.Work, slots[k]] = values[k];
    }
}

using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>How much source text a plan's speed is worth.</summary>
/// <param name="Unrolled">A plan of up to this many operations becomes straight-line code.</param>
/// <param name="Literals">In a larger plan, blocks with this many entries in all are unrolled.</param>
internal sealed record Effort(int Unrolled, int Literals)
{
    public static Effort Low { get; } = new(250, 1);
    public static Effort Medium { get; } = new(900, 700);
    public static Effort High { get; } = new(2000, 1200);
}

/// <summary>Lowers the plans of one program: small ones to straight-line code, large ones to loops over tables.</summary>
internal sealed class Lowerer
{
    private const int LargestLiteralBlock = 200;

    private readonly LibraryBuilder _library = new();
    private readonly MixLoops _mixes;
    private readonly CancellationToken _cancellation;

    public Lowerer(CancellationToken cancellation) => (_mixes, _cancellation) = (new MixLoops(_library), cancellation);

    public Library Library => _library.Build();

    public Kernel Lower(Plan plan, string name, string purpose, Effort effort)
    {
        if (plan.Cost + plan.OutputSize <= effort.Unrolled && !plan.Operations.OfType<Chosen>().Any())
            return Unroller.Lower(plan, name, purpose, _library);

        HashSet<double[][]> literal = LiteralBlocks(plan, effort.Literals);
        long count = 0;
        List<Statement> body = Statements(plan.Operations);
        if (!plan.Operations.OfType<Gather>().Any(gather => SetsEveryOutput(gather, plan)))
            body.Insert(0, ForEachOutput("Clear", "Sets outputs to zero.", plan.OutputSize, _ => new Zero()));
        return new Kernel(new Routine(name, purpose, [], new(body)), plan.OutputSize, plan.WorkSize, count);

        List<Statement> Statements(IEnumerable<Operation> operations) => [.. operations.SelectMany(operation => operation is Chosen chosen
            ? (IEnumerable<Statement>)[new When(chosen.Mask, new(Statements(chosen.Body)))]
            : Calls(operation, literal).Select(Counted))];

        Call Counted(CountedCall call)
        {
            count += call.Operations;
            return call.Call;
        }
    }

    private static bool SetsEveryOutput(Gather gather, Plan plan) => gather.Target == Space.Output
        && gather.Slots.Length == plan.OutputSize && gather.Rows.All(row => row.All(source => source.Space != Space.Output));

    private static IEnumerable<Operation> Flattened(IEnumerable<Operation> operations) =>
        operations.SelectMany(operation => operation is Chosen chosen ? Flattened(chosen.Body) : [operation]);

    /// <summary>The smallest blocks lose most to the padding and the loops of a tile, so they are unrolled first.</summary>
    private static HashSet<double[][]> LiteralBlocks(Plan plan, int budget) => [.. Flattened(plan.Operations).OfType<Form>()
        .GroupBy(form => form.Block, (block, forms) => (Block: block, forms.First().Entries))
        .OrderBy(block => block.Entries)
        .TakeWhile(block => block.Entries <= LargestLiteralBlock && (budget -= block.Entries) >= 0)
        .Select(block => block.Block)];

    private IEnumerable<CountedCall> Calls(Operation operation, HashSet<double[][]> literal)
    {
        _cancellation.ThrowIfCancellationRequested();
        return operation switch
        {
            Gather gather => GatherLoops.Lower(gather, _library),
            Mix mix => _mixes.Lower(mix),
            Form form when literal.Contains(form.Block) => [FormLoop.Lower(form, _library)],
            BlockOperation block => TileLoops.Lower(block, _library),
            Norms(int count) => [new(ForEachOutput("Norms", "Squares outputs.", count, x => new Arithmetic(Operator.Multiply, x, x)), count)],
            _ => throw new ArgumentException($"{operation.GetType().Name} has no lowering.", nameof(operation)),
        };
    }

    private Call ForEachOutput(string stem, string purpose, int count, Func<Value, Value> change)
    {
        var slot = new Position("slot");
        Statement[] turn = [new Write(Space.Output, slot, change(new Load(Space.Output, slot))), new Advance("slot", 1)];
        Statement[] body = [new LetIndex("slot", 0), new Repeat("turn", new Position("count"), new(turn))];
        return new Call(_library.Routine(stem, purpose, ["count"], body), new([count]));
    }
}

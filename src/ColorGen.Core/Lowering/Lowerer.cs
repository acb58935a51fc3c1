using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>Lowers the plans of one program: small ones to straight-line code, large ones to loops over tables.</summary>
internal sealed class Lowerer
{
    private readonly LibraryBuilder _library = new();
    private readonly MixLoops _mixes;
    private readonly UnrolledPlans _unrolled;
    private readonly CancellationToken _cancellation;

    public Lowerer(CancellationToken cancellation) =>
        (_mixes, _unrolled, _cancellation) = (new(_library), new(_library), cancellation);

    public Library Library => _library.Build();

    /// <summary>Unrolls a plan of at most <paramref name="unrolled"/> operations.</summary>
    public Kernel Lower(Plan plan, string name, string purpose, int unrolled)
    {
        if (plan.Cost + plan.OutputSize <= unrolled && !plan.Operations.OfType<Chosen>().Any())
            return _unrolled.Lower(plan, name, purpose);

        long count = 0;
        int workSize = plan.WorkSize;
        List<Statement> body = [.. plan.Operations.SelectMany(Statements)];
        if (!plan.Operations.OfType<Gather>().Any(gather => SetsEveryOutput(gather, plan)))
            body.Insert(0, ForEachOutput("Clear", "Sets outputs to zero.", plan.OutputSize, _ => new Zero()));
        return new Kernel(new Routine(name, purpose, [], new(body)), plan.OutputSize, workSize, count);

        IEnumerable<Statement> Statements(Operation operation)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (operation is Chosen chosen)
                return [new When(new(chosen.Body.SelectMany(Statements))) { Case = chosen.Case }];
            if (operation is Subplan subplan)
            {
                (IEnumerable<Call> parts, StraightLine code) = _unrolled.Lower(subplan, firstSlot: plan.WorkSize);
                (count, workSize) = (count + code.Operations, Math.Max(workSize, code.WorkSize));
                return parts;
            }
            CountedCall[] calls = [.. Calls(operation)];
            count += calls.Sum(call => call.Operations);
            return calls.Select(call => call.Call);
        }
    }

    private static bool SetsEveryOutput(Gather gather, Plan plan) => gather.Target == Space.Output
        && gather.Slots.Length == plan.OutputSize && gather.Rows.All(row => row.All(source => source.Space != Space.Output));

    private static Value Square(Value value) => new Arithmetic(Operator.Multiply, value, value);

    private IEnumerable<CountedCall> Calls(Operation operation) => operation switch
    {
        Gather gather => GatherLoops.Lower(gather, _library),
        Mix mix => _mixes.Lower(mix),
        BlockOperation block => new TileLoops(block, _library).Lower(),
        Norms(int count) => [new(ForEachOutput("Norms", "Squares outputs.", count, Square), count)],
        _ => throw new ArgumentException($"{operation.GetType().Name} has no lowering.", nameof(operation)),
    };

    private Call ForEachOutput(string stem, string purpose, int count, Func<Value, Value> change)
    {
        var slot = new Position("slot");
        Statement[] turn = [new Write(Space.Output, slot, change(new Load(Space.Output, slot))), new Advance("slot", 1)];
        Statement[] body = [new LetIndex("slot", 0), new Repeat("turn", new Position("count"), new(turn))];
        return new Call(_library.Routine(stem, purpose, ["count"], body), new([count]));
    }
}

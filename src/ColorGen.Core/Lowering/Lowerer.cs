using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using ColorGen.Core.Quartets;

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

    /// <summary>Checks a plan, and unrolls it if it has at most <paramref name="unrolled"/> operations.</summary>
    public Kernel Lower(Plan plan, string name, string purpose, int unrolled, IReadOnlyList<int>? inputSizes = null)
    {
        PlanRules.Check(plan, inputSizes);
        bool unrolls = plan.Cost + plan.OutputSize <= unrolled
            && !plan.Operations.Any(operation => operation is Chosen or Convolve or NestedTransform or Strips);
        Kernel kernel = unrolls ? _unrolled.Lower(plan, name, purpose) : ToCalls(plan, name, purpose);
        return kernel with { Method = MethodText.Of(plan, kernel.Operations), ConstantCount = Library.Constants.Count };
    }

    /// <summary>A plan for one point in quartets, or null if that would gain too little over the plan's own kernel.</summary>
    public Kernel? LowerInQuartets(Plan plan, Kernel narrow, IReadOnlyList<int>? inputSizes = null)
    {
        const string Purpose = "The same for one point on 512 bits, with four of its complex numbers in each vector.";
        string name = narrow.Entry.Name + "Quartets";
        if (plan.Sectors is { } sectors && SectorGraph.Unroll(sectors) is var code
            && code.Operations <= Costs.QuartetShare * narrow.Operations)
            return _unrolled.Lower(code, outputs: 1, name, Purpose);
        Plan? wide = plan.Quartets ?? (plan.Cost < Costs.FewestForQuartets ? null : QuartetPlan.Of(plan, _cancellation));
        if (wide is null)
            return null;
        PlanRules.Check(wide, inputSizes);
        return ToCalls(wide, name, Purpose);
    }

    private Kernel ToCalls(Plan plan, string name, string purpose)
    {
        var tally = new Tally(plan.WorkSize);
        List<Statement> body = Statements(plan.Operations, tally);
        if (!plan.Operations.Any(operation => SetsEveryOutput(operation, plan)))
            body.Insert(0, ForEachOutput("Clear", "Sets outputs to zero.", plan.OutputSize, _ => new Zero()));
        if (body.SelectMany(statement => statement.Parts()).Count() > Costs.LongestEntry)
            body = InPieces(body);
        return new Kernel(new Routine(name, purpose, [], new(body)), plan.OutputSize, tally.WorkSize, tally.Operations);
    }

    /// <summary>The same calls, made by routines of their own. The choice of a case stays in the entry.</summary>
    private List<Statement> InPieces(IReadOnlyList<Statement> body)
    {
        var pieces = new List<Statement>();
        for (int first = 0; first < body.Count;)
        {
            if (body[first] is When when)
            {
                pieces.Add(when with { Body = new(InPieces(when.Body)) });
                first++;
                continue;
            }
            Call[] calls = [.. body.Skip(first).Take(Costs.CallsInPiece).TakeWhile(next => next is not When).Cast<Call>()];
            pieces.Add(new Call(_library.Routine("Stages", "Makes some of the calls of a long sum.", [], calls)));
            first += calls.Length;
        }
        return pieces;
    }

    /// <summary>The calls of some operations. The first call of each stage says what it is for.</summary>
    private List<Statement> Statements(IReadOnlyList<Operation> operations, Tally tally)
    {
        if (operations.OfType<Mix>().Count() <= Costs.RoutineLength)
            return OneByOne(operations, tally);

        // A large transform makes the same calls on run after run of slots, and they become one routine.
        var statements = new List<Statement>();
        for (int first = 0, count; first < operations.Count; first += count)
        {
            int? scope = ScopeOf(operations[first]);
            for (count = 1; first + count < operations.Count && ScopeOf(operations[first + count]) == scope;)
                count++;
            List<Statement> calls = OneByOne(Arrays.Of(count, k => operations[first + k]), tally);
            statements.AddRange(scope is null || count == 1 ? calls : [AsOneCall([.. calls.Cast<Call>()])]);
        }
        return statements;
    }

    /// <summary>For a mix in place, the length of the runs that its pass repeats on.</summary>
    private static int? ScopeOf(Operation operation) =>
        operation is Mix { Tuples: [{ Sources: null }, ..] } mix ? Math.Max(mix.Span, Costs.CachedSlots) : null;

    private Call AsOneCall(List<Call> calls)
    {
        int origin = calls.Min(call => call.WorkOffset.Offset);
        IEnumerable<Call> relative = calls.Select(call => call with { WorkOffset = call.WorkOffset.Offset - origin });
        Routine routine = _library.Routine("TransformRun", "Takes a run of slots through some passes.", [], relative);
        return new Call(routine) { WorkOffset = origin };
    }

    private List<Statement> OneByOne(IEnumerable<Operation> operations, Tally tally)
    {
        var statements = new List<Statement>();
        Stage? announced = null;
        foreach (Operation operation in operations)
        {
            _cancellation.ThrowIfCancellationRequested();
            int first = statements.Count;
            if (operation is Chosen chosen)
            {
                statements.Add(new When(new(Statements(chosen.Body, tally))) { Case = chosen.Case });
                continue;
            }
            statements.AddRange(Calls(operation, tally));
            if (statements.Count > first && operation.Stage != announced)
                (statements[first], announced) = (statements[first] with { Remark = operation.Stage.Remark }, operation.Stage);
        }
        return statements;
    }

    private IEnumerable<Call> Calls(Operation operation, Tally tally)
    {
        if (operation is Subplan subplan)
        {
            (IEnumerable<Call> parts, StraightLine code) = _unrolled.Lower(subplan, firstSlot: tally.PlannedWorkSize);
            tally.Operations += code.Operations;
            tally.WorkSize = Math.Max(tally.WorkSize, code.WorkSize);
            return parts;
        }
        if (operation is Strips strips)
        {
            long before = tally.Operations;
            List<Statement> body = OneByOne(strips.Body, tally);
            tally.Operations = before + strips.Copies.Length * (tally.Operations - before);
            return [StripLoops.Lower(strips, body.Cast<Call>(), _library)];
        }
        CountedCall[] loops = [.. Loops(operation)];
        tally.Operations += loops.Sum(loop => loop.Operations);
        return loops.Select(loop => loop.Call);
    }

    private IEnumerable<CountedCall> Loops(Operation operation) => operation switch
    {
        Gather gather => GatherLoops.Lower(gather, _library),
        Mix mix => _mixes.Lower(mix),
        QuartetMix mix => QuartetLoops.Lower(mix, _library),
        BlockOperation block => new TileLoops(block, _library).Lower(),
        Convolve convolve => [ConvolutionLoops.Lower(convolve, _library)],
        NestedTransform transform => [new NestedLoops(transform, _library, _mixes).Lower()],
        Norms(int count) => [new(ForEachOutput("Norms", "Squares outputs.", count, Square), count)],
        _ => throw new ArgumentException($"{operation.GetType().Name} has no lowering.", nameof(operation)),
    };

    private static bool SetsEveryOutput(Operation operation, Plan plan) => operation switch
    {
        Gather { Target: Space.Output } gather => gather.Slots.Length == plan.OutputSize
            && gather.Rows.SelectMany(row => row).All(source => source.Space != Space.Output),
        _ => operation is NestedTransform { IsTransposed: true },
    };

    private static Value Square(Value value) => new Arithmetic(Operator.Multiply, value, value);

    private Call ForEachOutput(string stem, string purpose, int count, Func<Value, Value> change)
    {
        var slot = new Position("slot");
        Statement[] turn = [new Write(Space.Output, slot, change(new Load(Space.Output, slot))), new Advance("slot", 1)];
        Statement[] body = [new LetIndex("slot", 0), new Repeat("turn", new Position("count"), new(turn))];
        return new Call(_library.Routine(stem, purpose, ["count"], body), count);
    }

    /// <summary>What a kernel's calls need so far. Subplans keep their values past the plan's own work slots.</summary>
    private sealed class Tally(int workSize)
    {
        public int PlannedWorkSize { get; } = workSize;
        public int WorkSize { get; set; } = workSize;
        public long Operations { get; set; }
    }
}

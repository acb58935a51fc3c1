using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Lowers small plans and subplans to routines of straight-line code.</summary>
internal sealed class UnrolledPlans(LibraryBuilder library)
{
    private const string Slots = "slots";

    private readonly Dictionary<(Plan, EquatableList<Source>, int), Unrolled> _subplans = [];

    public Kernel Lower(Plan plan, string name, string purpose)
    {
        StraightLine code = Unroll(plan, firstSlot: 0, (graph, space, slot) => graph.Leaf(new Load(space, slot)));
        IEnumerable<Statement> body = code.Parts is [var whole] ? whole : code.Parts.Select((part, k) => new Call(
            library.Routine(name + "Part", Invariant($"Part {k + 1} of {code.Parts.Length} of {name}."), [], part), new([])));
        return new Kernel(new Routine(name, purpose, [], new(body)), plan.OutputSize, code.WorkSize, code.Operations);
    }

    /// <summary>A subplan looks up the slots of its input, so that other orders of them share its routines.</summary>
    /// <param name="subplan">What to lower.</param>
    /// <param name="firstSlot">The first work slot that is free.</param>
    public (IEnumerable<Call> Calls, StraightLine Code) Lower(Subplan subplan, int firstSlot)
    {
        int slots = library.Indices(subplan.Input.Select(source => source.Slot));
        var reads = new EquatableList<Source>(subplan.Input.Select(source => source with { Slot = 0 }));
        (Routine[] parts, StraightLine code) =
            _subplans.GetOrAdd((subplan.Body, reads, firstSlot), _ => Write(subplan.Body, reads, firstSlot));
        return (parts.Select(CallOf), code);

        Call CallOf(Routine part) => new(part, new(part.Arguments.Select(_ => slots))) { OutputOffset = subplan.Output };
    }

    private static StraightLine Unroll(Plan plan, int firstSlot, Func<Graph, Space, int, Scaled> input)
    {
        var graph = new Graph();
        Scaled[] outputs = Unroller.Run(plan, graph, (space, slot) => input(graph, space, slot));
        return new([.. outputs.Select((output, k) => new Result(new Load(Space.Output, k), graph.Exact(output)))], firstSlot);
    }

    private Unrolled Write(Plan body, EquatableList<Source> reads, int firstSlot)
    {
        LookUp[] lookUps = Arrays.Of(reads.Count, k => new LookUp(Invariant($"s{k}"), new Position(Slots, k)));
        StraightLine code = Unroll(body, firstSlot, (graph, _, k) =>
        {
            Scaled value = graph.Leaf(new Load(reads[k].Space, new Position(lookUps[k].Name)));
            return graph.OfKind(reads[k], value.Times(reads[k].Weight));
        });
        return new([.. code.Parts.Select((part, k) =>
        {
            Statement[] statements = [.. Schedule.WithLookUps(part, lookUps)];
            string purpose = Invariant($"Part {k + 1} of {code.Parts.Length} of a form, on subamplitudes in a listed order.");
            return library.Routine("FormPart", purpose, statements.Length > part.Count ? [Slots] : [], statements);
        })], code);
    }

    private sealed record Unrolled(Routine[] Parts, StraightLine Code);
}

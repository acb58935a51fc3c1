using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Lowers a nested transform to a routine for each level, and one for each of its joins.</summary>
/// <remarks>
/// A level is told where its runs start in the table, and which coset of the next level it fills. The transpose takes the same
/// steps from last to first.
/// </remarks>
internal sealed class NestedLoops(NestedTransform transform, LibraryBuilder library, MixLoops mixes)
{
    private const string Runs = "runs", Coset = "coset", Inner = "inner", Column = "column";

    private readonly CopyLoops _copies = new(library, transform.IsTransposed);

    private string Direction => transform.IsTransposed ? ", backwards" : "";

    public CountedCall Lower()
    {
        int runs = library.Indices(_copies.Entries(transform.Runs));
        (Routine top, long operations) = Lower(transform.Levels.Length - 1);
        var call = new Call(top, runs)
        {
            WorkOffset = transform.Origin,
            InputOffset = transform.IsTransposed ? 0 : transform.Outer.InputNumber(),
        };
        return new CountedCall(call, operations);
    }

    private (Routine Routine, long Operations) Lower(int number)
    {
        Level level = transform.Levels[number];
        (Statement[] below, long operations) = number == 0 ? (CopyRun(), 0) : EachCoset(number);
        CountedCall[] joins = Array.ConvertAll(level.Joins, Lower);
        Routine routine = library.Routine(
            "TransformLevel",
            number == 0
                ? Invariant($"Transforms a run of {level.Joins[0].Length} slots{Direction}.")
                : Invariant($"Transforms each of {level.Cosets} cosets, and joins them{Direction}."),
            number == transform.Levels.Length - 1 ? [Runs] : [Runs, Coset],
            InOrder(below, joins.Select(join => join.Call)));
        return (routine, operations + joins.Sum(join => join.Operations));
    }

    private Statement[] CopyRun()
    {
        Space outer = transform.IsTransposed ? Space.Output : Space.Input0;
        return [_copies.Runs(outer, transform.Lanes, transform.Runs[0].Offsets.Length, new Position(Runs), next: 0)];
    }

    private (Statement[] Statements, long Operations) EachCoset(int number)
    {
        (Routine lower, long operations) = Lower(number - 1);
        int cosets = transform.Levels[number].Cosets;
        int runsOfCoset = transform.Levels.Take(number).Aggregate(transform.Lanes, (runs, level) => runs * level.Cosets);
        Statement[] turn =
        [
            new Call(lower, new EquatableList<Position>([new(Runs), new(Inner)])),
            new Advance(Runs, CopyLoops.RunEntries * runsOfCoset),
            new Advance(Inner, 1),
        ];
        return ([new LetIndex(Inner, 0), new Repeat("turn", cosets, new(turn))], cosets * operations);
    }

    private CountedCall Lower(Join join)
    {
        IEnumerable<Mix> ordered = transform.IsTransposed ? join.Mixes.Reversed().Select(mix => mix.Transposed()) : join.Mixes;
        CountedCall[] loops = [.. ordered.SelectMany(mixes.Lower)];
        IEnumerable<Call> mixed = loops.Select(loop => loop.Call with { WorkOffset = new(Column, loop.Call.WorkOffset.Offset) });
        IEnumerable<Call> handed = join.Handovers.Select((handover, k) =>
            _copies.Run(new Position(Column), handover.Places, new Position(Target(k))));
        List<Statement> turn = InOrder(mixed, handed);
        if (join.Columns > 1)
        {
            turn.Add(new Advance(Column, join.Length));
            turn.AddRange(join.Handovers.Select((handover, k) => new Advance(Target(k), handover.Step)));
            turn = [new Repeat("turn", join.Columns, new(turn))];
        }

        bool handsOver = join.Handovers.Length > 0;
        Routine routine = library.Routine(
            "TransformJoin",
            Invariant($"Mixes the {join.Length} places of each column{(handsOver ? ", and hands them on" : "")}{Direction}."),
            handsOver ? [Coset] : [],
            [
                new LetIndex(Column, join.First),
                .. join.Handovers.Select((handover, k) => new LookUp(Target(k), new(Coset, library.Indices(handover.Targets)))),
                .. turn,
            ]);
        var call = new Call(routine, new EquatableList<Position>(handsOver ? [new Position(Coset)] : []));
        return new CountedCall(call, join.Columns * loops.Sum(loop => loop.Operations));
    }

    private List<Statement> InOrder(IEnumerable<Statement> first, IEnumerable<Statement> second) =>
        transform.IsTransposed ? [.. second, .. first] : [.. first, .. second];

    private static string Target(int handover) => Invariant($"target{handover}");
}

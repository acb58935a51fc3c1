using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>
/// Calls that copy between runs of scattered slots and consecutive work slots. They collect the scattered ones or, going
/// backwards, write them.
/// </summary>
internal sealed class CopyLoops(LibraryBuilder library, bool backwards)
{
    /// <summary>A run has two entries in the table: its start, and where its offsets are.</summary>
    public const int RunEntries = 2;

    private const string Count = "count", Next = "next", Table = "runs";

    private readonly Dictionary<int[], int> _shapes = [];

    public IEnumerable<int> Entries(IEnumerable<SlotRun> runs) =>
        runs.SelectMany(run => (int[])[run.Start, _shapes.GetOrAdd(run.Offsets, library.Indices)]);

    /// <summary>For a run of work slots whose start and offsets are given.</summary>
    public Call Run(Position start, int[] offsets, Position next)
    {
        Routine routine = Routine([Count, Start(0), Offsets(0), Next], Space.Work, lanes: 1, []);
        return new Call(routine, new EquatableList<Position>([offsets.Length, start, library.Indices(offsets), next]));
    }

    /// <summary>For a run in each lane, whose <see cref="Entries"/> stand in the table from a place on.</summary>
    public Call Runs(Space space, int lanes, Position count, Position entries, Position next)
    {
        IEnumerable<Statement> lookUps = Enumerable.Range(0, lanes).SelectMany(lane => (Statement[])
        [
            new LookUp(Start(lane), new Position(Table, RunEntries * lane)),
            new LookUp(Offsets(lane), new Position(Table, RunEntries * lane + 1)),
        ]);
        Routine routine = Routine([Count, Table, Next], space.IsInput() ? Space.Input0 : space, lanes, lookUps);
        return new Call(routine, new EquatableList<Position>([count, entries, next]))
        {
            InputOffset = space.IsInput() ? space.InputNumber() : 0,
        };
    }

    private static string Start(int lane) => Invariant($"start{lane}");

    private static string Offsets(int lane) => Invariant($"offsets{lane}");

    private Routine Routine(string[] arguments, Space space, int lanes, IEnumerable<Statement> opening)
    {
        var turn = new List<Statement>();
        Position[] slots = Arrays.Of(lanes, lane => new Position(Invariant($"slot{lane}")));
        for (int lane = 0; lane < lanes; lane++)
        {
            turn.Add(new LookUp(slots[lane].Variable!, new Position(Offsets(lane))));
            turn.Add(new Advance(slots[lane].Variable!, new Position(Start(lane))));
            turn.Add(new Advance(Offsets(lane), 1));
        }
        var next = new Position(Next);
        turn.Add(backwards
            ? new Write(space, slots[0], new Load(Space.Work, next))
            : new Write(Space.Work, next, lanes == 1 ? new Load(space, slots[0]) : new Assembled(space, new(slots))));
        turn.Add(new Advance(Next, 1));

        string scattered = lanes == 1 ? "a run of scattered slots" : "four runs of scattered numbers, as lanes,";
        return library.Routine(
            backwards ? "Scatter" : "Collect",
            backwards ? $"Copies consecutive work slots to {scattered}." : $"Copies {scattered} to consecutive work slots.",
            arguments,
            [.. opening, new Repeat("turn", new Position(Count), new(turn))]);
    }
}

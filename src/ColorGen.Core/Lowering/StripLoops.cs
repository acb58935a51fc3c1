using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Lowers strips to one routine, which copies each strip and then makes the calls of the body.</summary>
/// <remarks>In the table, a copy has its length, its target and then its runs.</remarks>
internal static class StripLoops
{
    private const string Copies = "copies", Shift = "shift";
    private const int OwnEntries = 2;

    public static Call Lower(Strips strips, IEnumerable<Call> body, LibraryBuilder library)
    {
        var forwards = new CopyLoops(library, backwards: false);
        int lanes = strips.Copies[0][0].Lanes.Length, entries = OwnEntries + CopyLoops.RunEntries * lanes;
        IEnumerable<int> Entries(RunCopy copy) => [copy.Length, copy.Target, .. forwards.Entries(copy.Lanes)];
        int[] table = [.. strips.Copies.SelectMany(own => own).SelectMany(Entries)];

        Call Shifted(Call call) => strips.Step == 0 ? call : call with { WorkOffset = new(Shift, call.WorkOffset.Offset) };
        List<Statement> turn = [Each(forwards), .. body.Select(Shifted)];
        if (strips.WritesBack)
            turn.Add(Each(new CopyLoops(library, backwards: true)));
        turn.Add(new Advance(Copies, strips.Copies[0].Length * entries));
        List<Statement> statements = [new LetIndex(Copies, library.Indices(table))];
        if (strips.Step != 0)
        {
            statements.Add(new LetIndex(Shift, 0));
            turn.Add(new Advance(Shift, strips.Step));
        }
        statements.Add(new Repeat("strip", strips.Copies.Length, new(turn)));
        string purpose = Invariant($"Copies each of {strips.Copies.Length} strips together, and works on it.");
        return new Call(library.Routine("Strips", purpose, [], statements));

        Call Each(CopyLoops copies)
        {
            Statement[] one =
            [
                new LookUp("length", new Position(Copies)),
                new LookUp("target", new Position(Copies, 1)),
                copies.Runs(strips.Space, lanes, new("length"), new(Copies, OwnEntries), new("target")),
                new Advance(Copies, entries),
            ];
            Routine routine = library.Routine(
                "Copies", "Makes the copies of a strip.", ["count", Copies], new Repeat("turn", new Position("count"), new(one)));
            return new Call(routine, new EquatableList<Position>([strips.Copies[0].Length, new(Copies)]));
        }
    }
}

using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Lowers bands of rows to one routine, which copies each band and then makes the calls of the body.</summary>
internal static class BandLoops
{
    public static Call Lower(RowBands bands, IEnumerable<Statement> body, LibraryBuilder library)
    {
        List<Statement> start = [new LetIndex(Row(backwards: false), 0)];
        List<Statement> turn = [.. Copy(bands, library, backwards: false), .. body];
        if (bands.WritesBack)
        {
            start.Add(new LetIndex(Row(backwards: true), 0));
            turn.AddRange(Copy(bands, library, backwards: true));
        }
        Routine routine = library.Routine(
            "Bands",
            Invariant($"Takes {bands.Parts[0].Starts.Length} rows, {bands.Band} at a time, through the same few work slots."),
            [],
            [.. start, new Repeat("band", bands.Bands, new(turn))]);
        return new Call(routine);
    }

    private static Statement[] Copy(RowBands bands, LibraryBuilder library, bool backwards)
    {
        var copies = new CopyLoops(library, backwards);
        string row = Row(backwards), target = row + "target";
        var turn = new List<Statement>();
        for (int k = 0; k < bands.Parts.Length; k++)
        {
            RowPart part = bands.Parts[k];
            string start = Invariant($"{row}{k}");
            turn.Add(new LookUp(start, new Position(row, library.Indices(part.Starts))));
            turn.Add(copies.Strided(part.Space, part.Length, new(start, part.Origin), part.Step, new(target, part.Target)));
        }
        turn.AddRange([new Advance(row, 1), new Advance(target, bands.Pitch)]);
        return [new LetIndex(target, 0), new Repeat(row + "turn", bands.Band, new(turn))];
    }

    private static string Row(bool backwards) => backwards ? "back" : "row";
}

using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>
/// Lowers a gather to tables. Rows that recur get <see cref="RowCodelets"/>. The others take a pass for each kind of source, and
/// in it a loop for each length of row.
/// </summary>
internal static class GatherLoops
{
    public static IEnumerable<CountedCall> Lower(Gather gather, LibraryBuilder library)
    {
        var calls = new List<CountedCall>();
        Gather rest = RowCodelets.Lower(gather, library, calls);
        foreach (IGrouping<Loop, Part> like in Parts(rest).GroupBy(part => part.Loop).OrderBy(like => like.Key.Pass))
            calls.Add(Lower(like.Key, [.. like], gather.Target, library));
        return calls;
    }

    private static IEnumerable<Part> Parts(Gather gather)
    {
        for (int row = 0; row < gather.Rows.Length; row++)
        {
            int pass = 0;
            foreach (IGrouping<Source, Source> kind in gather.Rows[row].GroupBy(source => source.Kind))
                yield return new Part(new Loop(pass++, kind.Key, kind.Count()), gather.Slots[row], [.. kind]);
            if (pass == 0)
                yield return new Part(new Loop(0, new Source(Spaces.Input(0), 0), 0), gather.Slots[row], []);
        }
    }

    private static CountedCall Lower(Loop loop, Part[] parts, Space target, LibraryBuilder library)
    {
        Source kind = loop.Kind;
        int input = kind.Space.IsInput() ? kind.Space.InputNumber() : 0;
        int slots = library.Indices(parts.SelectMany(part => part.Sources.Select(source => source.Slot).Append(part.Slot)));
        int weights = library.Constants(parts.SelectMany(part => part.Sources.Select(source => source.Weight)));
        Routine routine = Write(library, kind with { Space = kind.Space.Shifted(-input) }, target, adds: loop.Pass > 0);
        var call = new Call(routine, parts.Length, loop.Length, slots, weights) { InputOffset = input };
        return new CountedCall(call, (long)parts.Length * loop.Length);
    }

    private static Routine Write(LibraryBuilder library, Source kind, Space target, bool adds)
    {
        var sum = new Variable("sum");
        Value value = kind.TimesI ? new Arithmetic(Operator.TimesI, sum) : sum;
        if (kind.Parameter != Source.NoParameter)
            value = new Arithmetic(Operator.Scale, new Parameter(kind.Parameter), value);
        if (adds)
            value = new Arithmetic(Operator.Add, new Load(target, new Position("target")), value);
        Statement[] term =
        [
            new LookUp("source", new Position("slots")),
            new Set(sum.Name, new Arithmetic(
                Operator.AddProduct, sum, new Constant(new Position("weights")), new Load(kind.Space, new Position("source")))),
            new Advance("slots", 1),
            new Advance("weights", 1),
        ];
        Statement[] row =
        [
            new Let(sum.Name, new Zero()),
            new Repeat("term", new Position("length"), new(term)),
            new LookUp("target", new Position("slots")),
            new Write(target, new Position("target"), value),
            new Advance("slots", 1),
        ];
        return library.Routine(
            "Gather",
            $"{(adds ? "Adds a weighted sum to" : "Writes a weighted sum to")} each of some slots.",
            ["rows", "length", "slots", "weights"],
            new Repeat("row", new Position("rows"), new(row)));
    }

    private readonly record struct Loop(int Pass, Source Kind, int Length);

    /// <summary>The sources of one kind in the row of a slot.</summary>
    private sealed record Part(Loop Loop, int Slot, Source[] Sources);
}

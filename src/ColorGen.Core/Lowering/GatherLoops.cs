using ColorGen.Core.Code;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Lowering;

/// <summary>Lowers a gather to tables: a pass for each kind of source, and in it a loop for each length of row.</summary>
internal static class GatherLoops
{
    public static IEnumerable<CountedCall> Lower(Gather gather, LibraryBuilder library) => gather.Rows
        .SelectMany((row, k) => row.GroupBy(source => source.Kind, (kind, sources) => (Kind: kind, Sources: sources.ToArray()))
            .DefaultIfEmpty((Kind: new Source(Space.Input0, 0), Sources: []))
            .Select((part, pass) => (Key: (Pass: pass, part.Kind, part.Sources.Length), Slot: gather.Slots[k], part.Sources)))
        .GroupBy(part => part.Key)
        .OrderBy(rows => rows.Key.Pass)
        .Select(rows =>
        {
            (int pass, Source kind, int length) = rows.Key;
            int input = kind.Space.IsInput() ? kind.Space.InputNumber() : 0, count = rows.Count();
            int slots = library.Indices(rows.SelectMany(row => row.Sources.Select(source => source.Slot).Append(row.Slot)));
            int weights = library.Constants(rows.SelectMany(row => row.Sources.Select(source => source.Weight)));
            Routine routine = Write(library, kind with { Space = kind.Space.Shifted(-input) }, gather.Target, adds: pass > 0);
            var call = new Call(routine, new([count, length, slots, weights])) { InputOffset = input };
            return new CountedCall(call, (long)count * length);
        });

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
}

using ColorGen.Core.Bases;
using ColorGen.Core.Code;
using ColorGen.Core.Sums;
using static System.FormattableString;
using static ColorGen.Core.Printing.CSharp.NumberTable;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>Writes the tables that the runtime reads on first use: small ones as lists, and the others as packed text.</summary>
internal sealed class PackedData(SourceWriter writer, SumProgram program)
{
    private const int ListedInLine = 10;

    private readonly List<(string Name, IReadOnlyList<string> Lines)> _tables = [];

    /// <summary>A basis with several names is kept under the first.</summary>
    public static string NameOf(Basis basis, SumProgram program) =>
        program.Bases.First(named => named.Basis == basis).Name + "Basis";

    public void Write()
    {
        writer.Gap();
        writer.Braced("file static class Data", WriteDescriptions);
        if (program.Library.Indices.Count > 0)
        {
            writer.Gap();
            writer.Line("/// <summary>The slots and the coefficients that the routines loop over.</summary>");
            writer.Braced("file static class Loops", () => WriteLoops(program.Library));
        }
        foreach ((string name, IReadOnlyList<string> lines) in _tables)
            WritePacked(writer, name, lines);
    }

    /// <summary>Writes the type that carries a packed table.</summary>
    public static void WritePacked(SourceWriter writer, string name, IReadOnlyList<string> lines)
    {
        writer.Gap();
        writer.Line("[Packed(\"\"\"");
        writer.Lines(lines);
        writer.Lines("\"\"\")]", $"file static class {name};");
    }

    private void WriteDescriptions()
    {
        writer.Lines("public static readonly ImmutableArray<Leg> Legs =", "[");
        writer.Indented(() => writer.Lines(program.Process.Legs.Select(leg => Invariant(
            $"new({leg.Number}, {Quoted(leg.Name)}, LegKind.{leg.Kind}, Incoming: {(leg.Incoming ? "true" : "false")}),"))));
        writer.Line("];");
        foreach (NamedList list in program.Lists)
            WriteList(list);
        if (program.Selector is { } selector)
            WriteCases(selector);
        foreach (Basis basis in program.Bases.Select(named => named.Basis).Where(basis => basis.Count > 0).Distinct())
            WriteBasis(NameOf(basis, program), basis);
        if (program.Flows is { } flows)
            WriteFlows(flows);
    }

    private void WriteList(NamedList list)
    {
        IEnumerable<string> items = list.Numbers.InRunsOf(list.Role.Width).Select(Commas);
        if (list.Role.Fields is not [])
            items = items.Select(item => $"({item})");
        writer.Line($"public static readonly {DescriptionMembers.TypeOf(list.Role)} {list.Role.Name} =");
        writer.Line("[");
        WriteItems(items, ListedInLine);
        writer.Line("];");
    }

    private void WriteCases(PairSelector selector)
    {
        writer.Gap();
        writer.Lines(
            "/// <summary>The case that a kernel runs for each two legs; 0 runs nothing.</summary>",
            "public static ReadOnlySpan<byte> PairCases =>",
            "[");
        writer.Indented(() => writer.Lines(selector.Table.InRunsOf(program.Process.Legs.Count).Select(row => Commas(row) + ",")));
        writer.Line("];");
    }

    private static string Commas(int[] numbers) => string.Join(", ", numbers.Select(number => Numbers.Whole(number)));

    private void WriteBasis(string name, Basis basis)
    {
        var patterns = new Dictionary<SlotPattern, int>();
        GluonOrders? orders = basis.ComputedOrders;
        int count = orders is null ? basis.Count : 1;
        int[][] slots = Arrays.Of<int[]>(count, slot => [patterns.Number(basis.Pattern(slot)), .. basis.Legs(slot)]);
        NumberTable table = new NumberTable()
            .With(
                "The kind of slot, and 1 if the first has a negative Fermi sign.",
                [[(int)basis.Kind, basis.FirstFermiSign < 0 ? 1 : 0]])
            .With(
                "For each structure: its factors' lengths, its lines' ends and their turns. A list starts with its length.",
                patterns.Keys.Select(Lists))
            .With("How many slots there are; then the structure of each, and its legs.", [[count], .. slots]);
        writer.Gap();
        string call = orders is null ? "Read(" : Invariant($"OfOrders(start: {orders.First}, gluons: {orders.Count},");
        writer.Lines($"public static SubamplitudeBasis {name} => field ??= PackedBasis.{call}", "[");
        writer.Indented(() => writer.Lines(patterns.Keys.Select(pattern => Quoted(pattern.Structure) + ",")));
        WriteLastArgument("],", name, table);
    }

    private static int[] Lists(SlotPattern pattern) =>
        [.. Counted(pattern.FactorLengths), .. Counted(pattern.LineEnds), .. Counted([.. pattern.Turns.Select(t => (int)t)])];

    private void WriteFlows(FlowLines flows)
    {
        NumberTable table = new NumberTable()
            .With("How many legs there are, and the line that starts on each.", Counted(flows.Starts))
            .With(
                "How many numbers follow; then for each flow, the line that ends on each leg.",
                [[flows.Ends.Length * flows.Starts.Length], .. flows.Ends]);
        writer.Gap();
        WriteLastArgument("public static FlowTable Flows => field ??= new(Legs,", "Flows", table);
    }

    private void WriteLoops(Library library)
    {
        const string Start = "public static readonly Tables Tables = new(";
        if (library.Indices.Count + library.Constants.Count > NumberTable.Listed)
        {
            string packed = Keep("Loops", PackedText.Of(library, twoTerms: false));
            writer.Line(Invariant($"{Start}{packed}, {library.Indices.Count}, {library.Constants.Count});"));
            return;
        }
        writer.Lines(Start, "indices:", "[");
        WriteItems(library.Indices.Select(index => Numbers.Whole(index)), ListedInLine * 2);
        writer.Lines("],", "constants:", "[");
        WriteItems(library.Constants.Select(Numbers.Expression), ListedInLine / 2);
        writer.Line("]);");
    }

    private void WriteItems(IEnumerable<string> items, int inLine) =>
        writer.Indented(() => writer.Lines(items.ToArray().InRunsOf(inLine).Select(run => string.Join(", ", run) + ",")));

    /// <summary>Ends a call with a table: its numbers if they are few, and otherwise the type that carries them.</summary>
    private void WriteLastArgument(string before, string name, NumberTable table)
    {
        if (!table.IsSmall)
        {
            writer.Line($"{before} {Keep(name, PackedText.Of(table.Entries))});");
            return;
        }
        writer.Lines(before + " new(", "[");
        writer.Indented(() => writer.Lines(table.ListedLines()));
        writer.Line("]));");
    }

    /// <summary>Keeps a table for the end of the file, and returns the expression that reads it.</summary>
    private string Keep(string name, IReadOnlyList<string> lines)
    {
        _tables.Add(("Packed" + name, lines));
        return $"new(typeof(Packed{name}))";
    }

    private static string Quoted(string text) => $"\"{string.Concat(text.Select(Escaped))}\"";

    private static string Escaped(char c) => c is < ' ' or > '~' or '"' or '\\' ? Invariant($"\\u{(int)c:X4}") : c.ToString();
}

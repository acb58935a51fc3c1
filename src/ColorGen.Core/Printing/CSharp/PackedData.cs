using System.Text;
using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Code;
using ColorGen.Core.Sums;
using static System.FormattableString;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>Writes the tables, as text that the runtime's <c>PackedNumbers</c> unpacks on first use.</summary>
internal sealed class PackedData(SourceWriter writer, SumProgram program)
{
    private const int LineLength = 110, ListedInLine = 10;

    private readonly List<(string Name, int[] Numbers)> _tables = [];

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
            writer.Braced("file static class Loops", () =>
                writer.Line($"public static readonly Tables Tables = new({Table("Loops", Pack(program.Library))});"));
        }
        foreach ((string name, int[] numbers) in _tables)
        {
            writer.Gap();
            writer.Line("[Packed(\"\"\"");
            writer.Lines(Lines(numbers));
            writer.Lines("\"\"\")]", $"file static class {name};");
        }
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
        {
            string table = Table("Flows", [.. Counted(flows.Starts), .. Counted([.. flows.Ends.SelectMany(flow => flow)])]);
            writer.Gap();
            writer.Line($"public static FlowTable Flows => field ??= new(Legs, {table});");
        }
    }

    private void WriteList(NamedList list)
    {
        IEnumerable<string> items = list.Numbers.InRunsOf(list.Role.Width).Select(Commas);
        if (list.Role.Fields is not [])
            items = items.Select(item => $"({item})");
        writer.Line($"public static readonly {DescriptionMembers.TypeOf(list.Role)} {list.Role.Name} =");
        writer.Line("[");
        writer.Indented(() => writer.Lines(items.ToArray().InRunsOf(ListedInLine).Select(run => string.Join(", ", run) + ",")));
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
        int[] slots = [.. Enumerable.Range(0, basis.Count)
            .SelectMany(slot => basis.Legs(slot).Prepend(patterns.Number(basis.Pattern(slot))))];
        IEnumerable<int> shapes = patterns.Keys
            .SelectMany(pattern => Counted(pattern.FactorLengths).Concat(Counted(pattern.LineEnds)));
        IEnumerable<int> turns = patterns.Keys.SelectMany(pattern => Counted([.. pattern.Turns.Select(turn => (int)turn)]));
        int[] meaning = [(int)basis.Kind, basis.FirstFermiSign < 0 ? 1 : 0, .. turns];
        writer.Gap();
        writer.Lines($"public static SubamplitudeBasis {name} => field ??= SubamplitudeBasis.Unpack(", "[");
        writer.Indented(() => writer.Lines(patterns.Keys.Select(pattern => Quoted(pattern.Structure) + ",")));
        writer.Line($"], {Table(name, [.. shapes, basis.Count, .. slots, .. meaning])});");
    }

    /// <summary>Keeps a table for the end of the file, and returns what names it.</summary>
    private string Table(string name, int[] numbers)
    {
        _tables.Add(("Packed" + name, numbers));
        return $"typeof(Packed{name})";
    }

    private static int[] Pack(Library library)
    {
        var distinct = new Dictionary<long, int>();
        int[] constants = [.. library.Constants.Select(Bits).Select(distinct.Number)];
        int[] halves = [.. distinct.Keys.SelectMany(bits => (int[])[(int)(bits >> 32), (int)bits])];
        return [.. Counted(library.Indices), .. Counted(halves), .. Counted(constants)];
    }

    private static long Bits(Real constant) => BitConverter.DoubleToInt64Bits(constant.ToDouble());

    private static IEnumerable<int> Counted(IReadOnlyList<int> numbers) => numbers.Prepend(numbers.Count);

    private static IEnumerable<string> Lines(int[] numbers)
    {
        var line = new StringBuilder();
        foreach (int number in numbers)
        {
            if (line.Length >= LineLength)
            {
                yield return line.ToString();
                line.Clear();
            }

            // Five bits a character, lowest first. The last character of a number comes from an alphabet of its own.
            uint rest = (uint)number;
            for (; rest >= 32; rest >>= 5)
                line.Append((char)(']' + (rest & 31)));
            line.Append((char)('0' + rest));
        }
        yield return line.ToString();
    }

    private static string Quoted(string text) => $"\"{string.Concat(text.Select(Escaped))}\"";

    private static string Escaped(char c) => c is < ' ' or > '~' or '"' or '\\' ? Invariant($"\\u{(int)c:X4}") : c.ToString();
}

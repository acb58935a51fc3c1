using System.Text;
using ColorGen.Core.Bases;
using ColorGen.Core.Code;
using ColorGen.Core.Sums;
using static System.FormattableString;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>Writes the tables, in the text that the runtime's <c>PackedNumbers</c> reads. Each is unpacked on first use.</summary>
internal static class PackedData
{
    private const int LineLength = 110;

    /// <summary>A basis with several names is kept under the first.</summary>
    public static string NameOf(Basis basis, SumProgram program) => program.Bases.First(named => named.Basis == basis).Name + "Basis";

    public static void Write(SourceWriter writer, SumProgram program)
    {
        writer.Gap();
        writer.Braced("file static class Data", () => WriteDescriptions(writer, program));
        if (program.Library.Indices.Count == 0)
            return;
        writer.Gap();
        writer.Line("/// <summary>The slots and the coefficients that the routines loop over.</summary>");
        writer.Braced("file static class Loops", () => Write(writer, "public static readonly Tables Tables = new(", Pack(program.Library)));
    }

    private static void WriteDescriptions(SourceWriter writer, SumProgram program)
    {
        writer.Lines("public static readonly ImmutableArray<Leg> Legs =", "[");
        writer.Indented(() => writer.Lines(program.Process.Legs.Select(leg =>
            Invariant($"new({leg.Number}, {Quoted(leg.Name)}, LegKind.{leg.Kind}, Incoming: {(leg.Incoming ? "true" : "false")}),"))));
        writer.Line("];");
        if (program.BornPowers is { } born)
            writer.Line($"public static readonly ImmutableArray<int> BornPowers = [{string.Join(", ", born.Select(n => Numbers.Whole(n)))}];");
        if (program.VirtualPowers is { } powers)
        {
            string list = string.Join(", ", powers.Select(power => Invariant($"({power.Nc}, {power.Nf})")));
            writer.Line($"public static readonly ImmutableArray<(int Nc, int Nf)> VirtualPowers = [{list}];");
        }
        foreach (Basis basis in program.Bases.Select(named => named.Basis).Where(basis => basis.Count > 0).Distinct())
            WriteBasis(writer, NameOf(basis, program), basis);
        if (program.Flows is { } flows)
        {
            writer.Gap();
            int[] ends = [.. flows.Ends.SelectMany(flow => flow)];
            Write(writer, "public static FlowTable Flows => field ??= new(Legs,", [.. Counted(flows.Starts), .. Counted(ends)]);
        }
    }

    private static void WriteBasis(SourceWriter writer, string name, Basis basis)
    {
        var patterns = new Dictionary<SlotPattern, int>();
        int[] slots = [.. Enumerable.Range(0, basis.Count).SelectMany(slot => basis.Legs(slot).Prepend(patterns.Number(basis.Pattern(slot))))];
        writer.Gap();
        writer.Line($"public static SubamplitudeBasis {name} => field ??= SubamplitudeBasis.Unpack(");
        writer.Indented(() =>
        {
            writer.Line("[");
            writer.Indented(() => writer.Lines(patterns.Keys.Select(pattern => Quoted(pattern.Structure) + ",")));
        });
        Write(writer, "    ],", [
            .. patterns.Keys.SelectMany(pattern => Counted(pattern.FactorLengths).Concat(Counted(pattern.LineEnds))), basis.Count, .. slots]);
    }

    private static int[] Pack(Library library)
    {
        var distinct = new Dictionary<long, int>();
        int[] constants = [.. library.Constants.Select(constant => distinct.Number(BitConverter.DoubleToInt64Bits(constant)))];
        int[] halves = [.. distinct.Keys.SelectMany(bits => (int[])[(int)(bits >> 32), (int)bits])];
        return [.. Counted(library.Indices), .. Counted(halves), .. Counted(constants)];
    }

    private static IEnumerable<int> Counted(IReadOnlyList<int> numbers) => numbers.Prepend(numbers.Count);

    /// <summary>Ends a call with the numbers as its last argument.</summary>
    private static void Write(SourceWriter writer, string call, int[] numbers)
    {
        writer.Line(call);
        writer.Indented(() =>
        {
            writer.Line("\"\"\"");
            var line = new StringBuilder();
            foreach (int number in numbers)
            {
                if (line.Length >= LineLength)
                {
                    writer.Line(line.ToString());
                    line.Clear();
                }
                uint rest = (uint)number;
                for (; rest >= 32; rest >>= 5)
                    line.Append((char)(']' + (rest & 31)));
                line.Append((char)('0' + rest));
            }
            writer.Lines(line.ToString(), "\"\"\"u8);");
        });
    }

    private static string Quoted(string text) =>
        $"\"{string.Concat(text.Select(c => c is < ' ' or > '~' or '"' or '\\' ? Invariant($"\\u{(int)c:X4}") : c.ToString()))}\"";
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Printing;
using ColorGen.Core.Sums;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.C;

/// <summary>Prints the tables that routines loop over: as lists or, if they are long, as text for the end of the file.</summary>
internal sealed class CTables(
    SourceWriter writer, string prefix, SumProgram program, RoutineInstance[] instances, Precision precision)
{
    // Nobody reads a longer table, and its spaces would be a fifth of the file.
    private const int ReadableTable = 20_000;

    // gcc cannot see that a loop at the end of an unpacked table has no turns, and would warn of its first.
    private const int Spare = 16;

    private readonly Library _library = program.Library;

    // Compilers warn of a table that nothing reads.
    private readonly RoutineInstance? _readsIndices = Array.Find(instances, instance => instance.Routine.UsesIndices);
    private readonly RoutineInstance? _readsDoubles = Array.Find(instances, instance => instance.Routine.UsesConstants);
    private readonly RoutineInstance? _readsFloats =
        Array.Find(instances, instance => instance is { Routine.UsesConstants: true, LaneType: LaneType.Single });

    public bool ArePacked => _readsIndices is not null && PaysToPack(_library);

    /// <summary>The statement that each sum starts with, which unpacks the tables if they are packed.</summary>
    public string[] Opening => ArePacked ? [$"cg_unpack(&{prefix}_packed);"] : [];

    private IReadOnlyList<Real> Floats => field ??= RoutineInstance.SingleConstants(program);

    /// <summary>The separator of a list's items, which has no space in a very long list.</summary>
    public static string Comma(int items) => items > ReadableTable ? "," : ", ";

    public static void List(SourceWriter writer, string declaration, IEnumerable<string> items, string comma)
    {
        writer.Line($"{declaration} = {{");
        writer.Indented(() => writer.Lines(Fill(items, comma).Select(line => line + ",")));
        writer.Line("};");
    }

    /// <summary>The tables that this instance of a routine is the first to read.</summary>
    public void PrintFor(RoutineInstance instance)
    {
        if (instance == _readsIndices)
            Print("slots", $"int {prefix}_indices", _library.Indices, index => Numbers.Whole(index));
        if (instance == _readsDoubles)
            Print("coefficients", $"double CG_ALIGNED {prefix}_doubles", _library.Constants, Literal);
        if (instance == _readsFloats)
            Print("coefficients", $"float {prefix}_floats", Floats, CPrecision.Float);
    }

    /// <summary>
    /// Prints the packed text as an array of lines of one length. An array of pointers would need relocations in a shared
    /// library.
    /// </summary>
    public void PrintText()
    {
        string Filled(RoutineInstance? reader, string name, int count) =>
            reader is null ? "NULL, 0" : $"{prefix}_{name}, {count}";
        writer.Gap();
        writer.Line($"static const char {prefix}_text[][{PackedText.LineLength + 1}] = {{");
        writer.Lines(PackedText.Of(_library, twoTerms: precision == Precision.Quad).Select(line => $"\"{line}\","));
        writer.Lines(
            "};",
            $"static cg_packing {prefix}_packed = {{",
            $"    {prefix}_text, {Filled(_readsIndices, "indices", _library.Indices.Count)},",
            $"    {Filled(_readsDoubles, "doubles", _library.Constants.Count)}, {Filled(_readsFloats, "floats", Floats.Count)},",
            $"    {(precision == Precision.Quad ? 2 : 1)}, 0,",
            "};");
    }

    private string Literal(Real value) => CPrecision.Literal(value, precision);

    private void Print<T>(string what, string name, IReadOnlyList<T> items, Func<T, string> literal)
    {
        writer.Gap();
        writer.Line($"// The {what} that the routines loop over.{(ArePacked ? " The first sum unpacks them." : "")}");
        if (ArePacked)
            writer.Line($"static {name}[{items.Count} + {Spare}];");
        else
            List(writer, $"static const {name}[{items.Count}]", items.Select(literal), Comma(items.Count));
    }
}

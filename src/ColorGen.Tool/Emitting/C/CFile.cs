using ColorGen.Core.Printing;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.C;

/// <summary>
/// The frame of a C file, for one process or for a family: its comments, declarations, guards and overloads for C++.
/// </summary>
/// <param name="prefix">What every name in it starts with.</param>
/// <param name="precision">That of its numbers.</param>
internal sealed class CFile(string prefix, Precision precision)
{
    private readonly string _macro = prefix.ToUpperInvariant(), _api = prefix.ToUpperInvariant() + "_API";
    private readonly HashSet<string> _runtime = [];

    public SourceWriter Writer { get; } = new();

    public string Prefix => prefix;

    public Precision Precision => precision;

    /// <summary>Whether a file of another language holds it, and compiles it on the machine where it runs.</summary>
    public bool IsBare { get; private init; }

    /// <summary>Whether it has a second copy of its sums, for processors with AVX2.</summary>
    public bool Dispatches => precision == Precision.Double && !IsBare;

    public static CFile Bare(string prefix)
    {
        var file = new CFile(prefix, Precision.Double) { IsBare = true };
        file.Writer.Line("#define CG_NOTES_STARVING");
        return file;
    }

    public override string ToString() => CPrecision.Convert(Writer.ToString(), precision);

    public void Introduce(IEnumerable<string> header)
    {
        foreach (string line in header.Append(""))
            Comment(line);
        string real = CPrecision.Convert("double", precision);
        Comment($"A complex number is two numbers of type {real}, the real part first, as in std::complex<{real}>. Slots and "
            + "flows are counted from 0, and legs from 1. An array without slots may be NULL, and so may a quark loop if nf is "
            + "0. A function that writes its results returns 0, or -1 if it wrote nothing: a count or leg is out of range, a "
            + "quark loop is missing, the output overlaps an input that is still needed, or memory ran out. One that returns its "
            + "result returns NaN in those cases. All are thread-safe.");
        Comment("");
        Comment("In C++, each function also takes std::complex and containers. It throws std::invalid_argument if a "
            + "container has the wrong size, or is not contiguous.");
        Comment("");
        Comment($"Compile with -O2 or -O3. To use this file as its own header, define {_macro}_HEADER_ONLY first.");
    }

    /// <param name="process">What the file is for, so that another file of the same name can be told from it.</param>
    /// <param name="numbers">The sizes.</param>
    /// <param name="types">The lines that declare its types.</param>
    /// <param name="tables">All tables. Those with a summary are declared.</param>
    /// <param name="functions">The functions.</param>
    public void Declare(string process, NamedConstant[] numbers, string[] types, Table[] tables, IEnumerable<CFunction> functions)
    {
        if (precision == Precision.Quad)
            Paragraph(CRuntime.Quad.Split('\n'));

        // Names that differ only in case have the same macros.
        string sizes = List(numbers.Select(constant => $"{constant.Value}"));
        string fingerprint = "0x" + CRuntime.Fingerprint($"{prefix} {precision} {process} {sizes}");
        Paragraph(
            $"#if defined({_macro}_DECLARED) && {_macro}_DECLARED + 0 != {fingerprint}",
            $"#error \"Another emitted file has taken the macros {_macro}_*. Choose names that differ in more than case.\"",
            "#endif");
        Paragraph($"#ifndef {_macro}_DECLARED", $"#define {_macro}_DECLARED {fingerprint}");
        Paragraph($$"""
            // A Windows DLL exports all that is declared here. Its users define {{_api}} as __declspec(dllimport).
            #ifndef {{_api}}
            #if (defined(_WIN32) || defined(__CYGWIN__)) && !defined({{_macro}}_HEADER_ONLY)
            #define {{_api}} __declspec(dllexport)
            #else
            #define {{_api}}
            #endif
            #endif
            """.Split('\n'));
        Paragraph(CRuntime.Lengths.Split('\n'));
        Paragraph("#ifdef __cplusplus", "extern \"C\" {", "#endif");
        foreach (NamedConstant constant in numbers)
        {
            string variable = $"extern {_api} const int {prefix}_{constant.Name};";
            Described(constant.Summary, $"#define {Macro(constant)} {constant.Value}", variable);
        }
        if (types.Length > 0)
            Paragraph(types);
        foreach (Table table in tables.Where(table => table.Summary is not null))
            Described(table.Summary!, $"extern {_api} {Declaration(prefix, table)};");
        foreach (CFunction function in functions)
            Described(function.Summary, [.. Continued($"{_api} {function.Signature};")]);
        Paragraph("#ifdef __cplusplus", "}", "#endif");
        Paragraph("#endif");
    }

    /// <summary>Prints what is left out where the file serves as its own header.</summary>
    public void Definitions(Action print)
    {
        Paragraph($"#ifndef {_macro}_HEADER_ONLY");
        print();
        Paragraph("#endif");
    }

    /// <summary>Prints a part of the runtime, unless the file has it already.</summary>
    public void Runtime(string part)
    {
        if (_runtime.Add(part))
            Paragraph(part.Split('\n'));
    }

    public void Define(NamedConstant[] numbers) =>
        Paragraph([.. numbers.Select(constant => $"const int {prefix}_{constant.Name} = {Macro(constant)};")]);

    public void Define(CFunction function, bool isPublic) => function.Define(Writer, isPublic ? "" : "static ");

    public void Overload(IEnumerable<CFunction> functions)
    {
        Writer.Gap();
        Comment($"The overloads for C++. Define {_macro}_NO_OVERLOADS to leave them out, so that each name is one function.");
        Writer.Lines(
            "#if (defined(__cplusplus) && __cplusplus >= 201103L) || defined(_MSVC_LANG)",
            $"#if !defined({_macro}_NO_OVERLOADS)",
            $"#define {_macro}_NO_OVERLOADS",
            "extern \"C++\" {");
        Paragraph(CRuntime.Spans.Split('\n'));
        foreach (CFunction function in functions.Where(CppOverload.Suits))
            Writer.Lines(new CppOverload(function).Lines());
        Paragraph("}", "#endif", "#endif");
    }

    /// <param name="owner">What its name starts with: the file's prefix, or that of one of its kernels.</param>
    /// <param name="table">The table.</param>
    /// <param name="isPublic">Whether it has been declared.</param>
    public void Define(string owner, Table table, bool isPublic)
    {
        IEnumerable<string> values = table.Values.Select(value => Numbers.Whole(value));
        string comma = CTables.Comma(table.Values.Count);
        Writer.Gap();
        if (!isPublic && table.Comment is { } comment)
            Comment(comment);
        CTables.List(
            Writer,
            (isPublic ? "" : "static ") + Declaration(owner, table),
            table.Columns is { } columns ? values.Chunk(columns).Select(row => $"{{{string.Join(comma, row)}}}") : values,
            comma);
    }

    private static string Declaration(string owner, Table table) =>
        $"const int {owner}_{table.Name}[{table.Rows}]{(table.Columns is { } columns ? $"[{columns}]" : "")}";

    private string Macro(NamedConstant constant) => $"{_macro}_{constant.Name.ToUpperInvariant()}";

    private void Described(string summary, params string[] lines)
    {
        Writer.Gap();
        Comment(summary);
        Writer.Lines(lines);
    }

    public void Comments(params string[] paragraphs)
    {
        Writer.Gap();
        foreach (string paragraph in paragraphs)
            Comment(paragraph);
    }

    private void Comment(string text) => Writer.Lines(CommentText.Lines(text).Select(line => $"// {line}".TrimEnd()));

    public void Paragraph(params string[] lines)
    {
        Writer.Gap();
        Writer.Lines(lines);
    }
}

using ColorGen.Core.Printing;
using ColorGen.Core.Sums;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.C;

/// <summary>Prints a program as one file of C99 that is also C++, and is its own header.</summary>
public sealed class CPrinter
{
    private readonly SourceWriter _writer = new();
    private readonly SumProgram _program;
    private readonly string _prefix, _macro, _api;
    private readonly Fact[] _numbers;
    private readonly Table[] _tables;
    private readonly CTables _looped;
    private readonly CSum[] _sums;
    private readonly List<CFunction> _functions;
    private readonly bool _hasRelations, _hasOrderings, _dispatches;
    private readonly Precision _precision;
    private readonly Listing[] _listings;
    private readonly KernelNotes _notes;

    private CPrinter(SumProgram program, string prefix, Precision precision, bool dispatches)
    {
        var facts = new Facts(program);
        var lookUps = new CLookUps(prefix);
        (_program, _prefix, _macro) = (program, prefix, prefix.ToUpperInvariant());
        (_api, _precision, _dispatches) = ($"{_macro}_API", precision, dispatches);
        (_listings, _notes) = (Listing.Of(program, HasSingles), new(program));
        (_numbers, _tables) = ([.. facts.Numbers()], [.. facts.Tables()]);
        _looped = new(_writer, prefix, program, _listings, precision);
        _sums = [.. program.Sums.Select(entry => new CSum(program, prefix, entry.Sum, entry.Kernel) { HasSingles = HasSingles })];
        _functions =
        [
            .. _sums.SelectMany(sum => sum.Functions()).Select(sum => sum with { Body = [.. Opening(sum), .. sum.Body] }),
            .. facts.Bases.Select(lookUps.Structure),
            .. facts.Bases.Select(lookUps.FermiSign),
            .. facts.Bases.Select(lookUps.Fill),
        ];
        _functions.AddRange(facts.Bases.Where(basis => basis.HasOrdering).Select(lookUps.Ordering));
        _hasOrderings = facts.Bases.Any(basis => basis.Computed is not null);
        _hasRelations = facts.Trees is not null;
        if (facts.Trees is not null)
            _functions.Add(lookUps.TreeOfOrdering(facts.Trees));
        if (facts.Trees is { Lines: > 1 })
            _functions.Add(lookUps.TreeOfPairing(facts.Trees));
        if (program.Flows is { } flows)
        {
            _functions.Add(lookUps.PickFlow(flows.Ends.Length));
            _functions.Add(lookUps.FlowTags(flows.Ends.Length, flows.Starts.Length, facts.ComputedFlows));
        }
    }

    private bool HasSingles => _precision == Precision.Double;

    /// <param name="program">What to print.</param>
    /// <param name="name">An identifier, which every name in the file starts with.</param>
    public static string Print(SumProgram program, string name) => Print(program, name, Precision.Double);

    internal static string Print(SumProgram program, string name, Precision precision)
    {
        var printer = new CPrinter(program, name, precision, dispatches: precision == Precision.Double);
        printer.Introduce();
        printer.Declare();
        printer.DefineKernels();
        printer.Define();
        printer.Overload();
        return CPrecision.Convert(printer._writer.ToString(), precision);
    }

    /// <summary>The same in two parts, without the header and the overloads, for a file that compiles it in place.</summary>
    internal static (string Kernels, string Functions) PrintBare(SumProgram program, string name)
    {
        var printer = new CPrinter(program, name, Precision.Double, dispatches: false);
        printer._writer.Line("#define CG_NOTES_STARVING");
        printer.DefineKernels();
        string kernels = printer._writer.ToString();
        printer.Declare();
        printer.Define();
        if (printer._looped.Opening is [var unpack])
        {
            printer.Comments("The tables are unpacked on loading, so that no process is forked in the middle of it.");
            printer._writer.Line($"__attribute__((constructor)) static void {name}_start(void) {{ {unpack} }}");
        }
        return (kernels, printer._writer.ToString()[kernels.Length..]);
    }

    private string[] Opening(CFunction sum) =>
        _dispatches && !sum.Forwards ? [.. _looped.Opening, CDispatch.HandOver(sum)] : _looped.Opening;

    private void Introduce()
    {
        foreach (string line in (string[])[.. Header.Lines(_program), ""])
            Comment(line);
        string real = CPrecision.Convert("double", _precision);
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

    private void Declare()
    {
        if (_precision == Precision.Quad)
            Paragraph(CRuntime.Quad.Split('\n'));

        // Names that differ only in case have the same macros.
        string sizes = List(_numbers.Select(fact => $"{fact.Value}"));
        string fingerprint = "0x" + CRuntime.Fingerprint($"{_prefix} {_precision} {_program.Process} {sizes}");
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
        foreach (Fact fact in _numbers)
            Described(fact.Summary, $"#define {Macro(fact)} {fact.Value}", $"extern {_api} const int {_prefix}_{fact.Name};");
        foreach (Table table in _tables.Where(table => table.Summary is not null))
            Described(table.Summary!, $"extern {_api} {Declaration(table)};");
        foreach (CFunction function in _functions)
            Described(function.Summary, [.. Continued($"{_api} {function.Signature};")]);
        Paragraph("#ifdef __cplusplus", "}", "#endif");
        Paragraph("#endif");
    }

    /// <summary>The arithmetic. It needs nothing that users see, so a file of another language can hold it apart.</summary>
    private void DefineKernels()
    {
        Paragraph($"#ifndef {_macro}_HEADER_ONLY");
        Paragraph(CRuntime.Lanes.Split('\n'));
        Comments("KERNELS", KernelNotes.Introduction, CRoutine.Spelling);
        Dictionary<Listing, string[]> headings = Listing.Headings(_program);
        foreach (Listing listing in _listings)
        {
            if (headings.TryGetValue(listing, out string[]? heading))
                Comments(heading);
            _looped.PrintFor(listing);
            Define(listing);
        }
        Paragraph("#endif");
    }

    private void Define(Listing listing) => new CRoutine(_writer, _prefix, listing, _precision, _notes[listing.Routine]).Print();

    private void Define()
    {
        Listing[] widePoints = Listing.OfWidePoints(_program);
        Paragraph($"#ifndef {_macro}_HEADER_ONLY");
        Paragraph([.. _numbers.Select(fact => $"const int {_prefix}_{fact.Name} = {Macro(fact)};")]);
        foreach (Table table in _tables)
            Define(table);
        Paragraph(CRuntime.Drivers.Split('\n'));
        if (widePoints.Length > 0)
        {
            Paragraph(CRuntime.WidePoint.Split('\n'));
            Paragraph("#ifdef CG_WIDE_POINT");
            foreach (Listing listing in widePoints)
                Define(listing);
            Paragraph("#endif");
        }
        if (_hasOrderings)
            Paragraph(CRuntime.Orderings.Split('\n'));
        if (_hasRelations)
            Paragraph(CRuntime.Relations.Split('\n'));
        if (_looped.ArePacked)
        {
            Paragraph(CRuntime.Unpacking.Split('\n'));
            _looped.PrintText();
        }
        if (_dispatches)
            DefineForAvx2(widePoints);
        Paragraph([.. _sums.SelectMany(sum => sum.Shared)]);
        foreach (CFunction function in _functions)
            function.Define(_writer);
        Paragraph("#endif");
    }

    private void DefineForAvx2(Listing[] widePoints)
    {
        var code = new SourceWriter();
        Listing[] listings = [.. _listings, .. widePoints];
        CFunction[] members = [.. _sums.SelectMany(sum => sum.Functions()).Where(member => !member.Forwards)];
        foreach (Listing listing in listings)
            new CRoutine(code, _prefix, listing, _precision, _notes[listing.Routine]).Print();
        code.Lines(_sums.SelectMany(sum => sum.Shared));
        foreach (CFunction member in members)
            member.Define(code, "CG_CALLED ");
        CDispatch.Print(
            _writer,
            string.Join('\n', CRuntime.Lanes, CRuntime.Drivers, widePoints is [] ? "" : CRuntime.WidePoint),
            code.ToString(),
            [
                .. listings.Select(listing => $"{_prefix}_{listing.Name}"),
                .. _sums.SelectMany(sum => sum.SharedNames),
                .. members.Select(member => member.Name),
            ]);
    }

    private void Overload()
    {
        _writer.Gap();
        Comment($"The overloads for C++. Define {_macro}_NO_OVERLOADS to leave them out, so that each name is one function.");
        _writer.Lines(
            "#if (defined(__cplusplus) && __cplusplus >= 201103L) || defined(_MSVC_LANG)",
            $"#if !defined({_macro}_NO_OVERLOADS)",
            $"#define {_macro}_NO_OVERLOADS",
            "extern \"C++\" {");
        Paragraph(CRuntime.Spans.Split('\n'));
        foreach (CFunction function in _functions.Where(CppOverload.Suits))
            _writer.Lines(new CppOverload(function).Lines());
        Paragraph("}", "#endif", "#endif");
    }

    private void Define(Table table)
    {
        IEnumerable<string> values = table.Values.Select(value => Numbers.Whole(value));
        string comma = CTables.Comma(table.Values.Count);
        _writer.Gap();
        if (table is { Summary: null, Comment: { } comment })
            Comment(comment);
        CTables.List(
            _writer,
            (table.Summary is null ? "static " : "") + Declaration(table),
            table.Columns is { } columns ? values.Chunk(columns).Select(row => $"{{{string.Join(comma, row)}}}") : values,
            comma);
    }

    private string Declaration(Table table) =>
        $"const int {_prefix}_{table.Name}[{table.Rows}]{(table.Columns is { } columns ? $"[{columns}]" : "")}";

    private string Macro(Fact fact) => $"{_macro}_{fact.Name.ToUpperInvariant()}";

    private void Described(string summary, params string[] lines)
    {
        _writer.Gap();
        Comment(summary);
        _writer.Lines(lines);
    }

    private void Comments(params string[] paragraphs)
    {
        _writer.Gap();
        foreach (string paragraph in paragraphs)
            Comment(paragraph);
    }

    private void Comment(string text) => _writer.Lines(Wrap(text).Select(line => $"// {line}".TrimEnd()));

    private void Paragraph(params string[] lines)
    {
        _writer.Gap();
        _writer.Lines(lines);
    }
}

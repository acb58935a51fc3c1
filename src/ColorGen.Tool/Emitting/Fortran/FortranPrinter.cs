using ColorGen.Core.Code;
using ColorGen.Core.Printing;
using ColorGen.Core.Sums;
using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>
/// Prints a program as a Fortran 2008 module. Private names end in an underscore, so that none can clash. Every procedure is
/// <c>recursive</c>: only then does each call get its own variables under <c>-fno-automatic</c> and under Intel's defaults.
/// </summary>
internal sealed class FortranPrinter
{
    private const int LongestName = 63;

    private const string Spelling =
        "In x(lane, k), k is the slot, counted from 0 as in the header, and real and imaginary parts alternate in the lanes.";

    private readonly FortranWriter _writer;
    private readonly FortranRuntime _runtime;
    private readonly FortranTables _tables;
    private readonly SumProgram _program;
    private readonly string _prefix;
    private readonly Facts _facts;
    private readonly Listing[] _listings;
    private readonly List<FortranProcedure> _procedures;

    private FortranPrinter(SumProgram program, string prefix, Precision precision)
    {
        var lookUps = new FortranLookUps(prefix);
        bool singles = precision == Precision.Double && FitsSingle(program);
        (_program, _prefix, _facts, _listings) = (program, prefix, new(program), Listing.Of(program, singles));
        (_writer, _runtime) = (new(precision), new(program, _facts, singles));
        _tables = new(_writer, program, _listings);
        IEnumerable<FortranProcedure> sums =
            program.Sums.SelectMany(entry => new FortranSum(program, prefix, entry.Sum, entry.Kernel, singles).Procedures());
        _procedures =
        [
            .. _tables.ArePacked ? sums.Select(sum => sum.StartsWith("call unpack_()")) : sums,
            .. _facts.Bases.Select(lookUps.Structure),
            .. _facts.Bases.Select(lookUps.FermiSign),
            .. _facts.Bases.Select(lookUps.Fill),
            .. _facts.Bases.Where(basis => basis.HasOrdering).Select(lookUps.Ordering),
        ];
        if (_facts.Trees is not null)
            _procedures.Add(lookUps.TreeOfOrdering(_facts.Trees));
        if (program.Flows is { } flows)
        {
            _procedures.Add(lookUps.PickFlow(flows.Ends.Length));
            _procedures.Add(lookUps.FlowTags(flows.Ends.Length, flows.Starts.Length, _facts.ComputedFlows));
        }
    }

    /// <param name="program">What to print.</param>
    /// <param name="name">The name of the module.</param>
    /// <param name="precision">That of its numbers.</param>
    public static string Print(SumProgram program, string name, Precision precision = Precision.Double)
    {
        var printer = new FortranPrinter(program, name, precision);
        if (printer._procedures.Find(procedure => procedure.Name.Length > LongestName) is { } longest)
            throw Identifier.Refuse("--name", name, $"is too long for Fortran: {longest.Name} has over {LongestName} characters");
        printer.Introduce();
        printer._writer.Block($"module {name}", printer.Declare, "contains");
        printer._writer.Indented(printer.Define);
        printer._writer.Lines($"end module {name}");
        return printer._writer.ToString();
    }

    /// <summary>Compilers refuse a literal that its kind cannot hold, as a very large number of colours can give.</summary>
    private static bool FitsSingle(SumProgram program) => Listing.Of(program, withSingles: true)
        .Where(listing => listing.Lanes == Lanes.Single)
        .SelectMany(listing => listing.Statements.OfType<Assignment>())
        .SelectMany(assignment => assignment.Value.Parts().OfType<Literal>().Select(literal => literal.Number))
        .Concat(Listing.SingleConstants(program))
        .All(number => number.IsZero || float.IsNormal((float)number.ToDouble()));

    private void Introduce()
    {
        foreach (string line in (string[])[.. Header.Lines(_program), ""])
            _writer.Comment(line);
        _writer.Comment(
            "Slots, flows and legs are counted from 1: slot k above is element k + 1 of an array. An array of the wrong "
            + "shape, or a number out of range, stops the program with a message. Compile with -O3 -march=native.");
    }

    private void Declare()
    {
        _writer.Lines([.. FortranRuntime.Uses, "implicit none", "private"]);
        _writer.Gap();
        _writer.Lines(_procedures.Select(procedure => $"public :: {procedure.Name}"));
        foreach (string type in _runtime.Types())
            _writer.Text(type);
        foreach (Fact fact in _facts.Numbers())
        {
            _writer.Gap();
            _writer.Comment(fact.Summary);
            _writer.Lines($"integer, parameter, public :: {_prefix}_{fact.Name} = {fact.Value}");
        }
        foreach (Table table in _facts.Tables())
            Declare(table);
        _tables.Declare();
    }

    private void Declare(Table table)
    {
        (string name, string access) =
            table.Summary is null ? ($"{table.Name}_", "") : ($"{_prefix}_{table.Name}", ", public, protected");
        _writer.Gap();
        if (table.Comment is not null)
            _writer.Comment(table.Comment);
        string leading = table.Columns is { } columns ? $"{columns}, " : "";
        _writer.Lines($"integer{access} :: {name}({leading}1:{table.Rows})");
        _writer.Data(name, first: 1, table.Columns, [.. table.Values.Select(value => Numbers.Whole(value))]);
    }

    private void Paragraphs(params string[] paragraphs)
    {
        _writer.Gap();
        foreach (string paragraph in paragraphs)
            _writer.Comment(paragraph);
    }

    private void Define()
    {
        foreach (FortranProcedure procedure in _procedures)
            procedure.Print(_writer);
        var notes = new KernelNotes(_program);
        Dictionary<Listing, string[]> headings = Listing.Headings(_program);
        Paragraphs("KERNELS", KernelNotes.Introduction, Spelling);
        foreach (Listing listing in _listings)
        {
            if (headings.TryGetValue(listing, out string[]? heading))
                Paragraphs(heading);
            new FortranRoutine(_writer, listing, notes[listing.Routine], _tables.Owner).Print();
        }
        foreach (string procedures in _runtime.Procedures())
            _writer.Text(procedures);
        if (_tables.ArePacked)
            _writer.Text(Resource.Read("unpack.f90"));
    }
}

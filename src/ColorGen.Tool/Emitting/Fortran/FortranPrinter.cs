using ColorGen.Core.Printing;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>Prints a program as a Fortran 2008 module. Private names end in an underscore, so that none can clash.</summary>
internal sealed class FortranPrinter
{
    private readonly FortranWriter _writer = new();
    private readonly SumProgram _program;
    private readonly string _prefix;
    private readonly Facts _facts;
    private readonly Listing[] _listings;
    private readonly List<FortranProcedure> _procedures;

    private FortranPrinter(SumProgram program, string prefix)
    {
        var lookUps = new FortranLookUps(prefix);
        (_program, _prefix, _facts, _listings) = (program, prefix, new(program), Listing.Of(program, withSingles: false));
        _procedures =
        [
            .. program.Sums.SelectMany(entry => new FortranSum(program, prefix, entry.Sum, entry.Kernel).Procedures()),
            .. _facts.Bases.Select(lookUps.Structure),
        ];
        if (program.Flows is { } flows)
            _procedures.AddRange([lookUps.PickFlow(flows.Ends.Length), lookUps.FlowTags(flows.Ends.Length, flows.Starts.Length)]);
    }

    /// <param name="program">What to print.</param>
    /// <param name="name">The name of the module.</param>
    public static string Print(SumProgram program, string name)
    {
        var printer = new FortranPrinter(program, name);
        printer.Introduce();
        printer._writer.Block($"module {name}", printer.Declare, "contains");
        printer._writer.Indented(printer.Define);
        printer._writer.Lines($"end module {name}");
        return printer._writer.ToString();
    }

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
        _writer.Lines("use, intrinsic :: iso_fortran_env, only: error_unit, int64, real32, real64", "implicit none", "private");
        _writer.Gap();
        _writer.Lines(_procedures.Select(procedure => $"public :: {procedure.Name}"));
        _writer.Gap();
        _writer.Lines($"integer, parameter :: wide_points_ = {FortranRoutine.WidePoints}");
        foreach (Fact fact in _facts.Numbers())
        {
            _writer.Gap();
            _writer.Comment(fact.Summary);
            _writer.Lines($"integer, parameter, public :: {_prefix}_{fact.Name} = {fact.Value}");
        }
        foreach (Table table in _facts.Tables())
            Declare(table, first: 1);
        if (_listings.Any(listing => listing.Routine.UsesIndices))
            Declare(new Table("indices", _program.Library.Indices), first: 0);
        if (_listings.Any(listing => listing.Routine.UsesConstants))
        {
            _writer.Gap();
            _writer.Lines($"real(real64) :: constants_(0:{_program.Library.Constants.Count - 1})");
            _writer.Data("constants_", first: 0, columns: null, [.. _program.Library.Constants.Select(LaneFormula.Literal)]);
        }
    }

    private void Declare(Table table, int first)
    {
        (string name, string access) =
            table.Summary is null ? ($"{table.Name}_", "") : ($"{_prefix}_{table.Name}", ", public, protected");
        _writer.Gap();
        if (table.Summary is not null)
            _writer.Comment(table.Summary);
        string leading = table.Columns is { } columns ? $"{columns}, " : "";
        _writer.Lines($"integer{access} :: {name}({leading}{first}:{first + table.Rows - 1})");
        _writer.Data(name, first, table.Columns, [.. table.Values.Select(value => Numbers.Whole(value))]);
    }

    private void Define()
    {
        foreach (FortranProcedure procedure in _procedures)
            procedure.Print(_writer);
        foreach (Listing listing in _listings)
            new FortranRoutine(_writer, listing).Print();
        foreach (string file in RuntimeFiles())
            _writer.Text(Resource.Read(file));
    }

    /// <summary>Compilers warn of unused procedures, so the rarer ones are in files of their own.</summary>
    private IEnumerable<string> RuntimeFiles()
    {
        yield return "common.f90";
        yield return "staging.f90";
        if (_program.Selector is not null)
            yield return "choice.f90";
        if (_program.Sums.Any(entry => entry.Sum.Signature.Scalars.Contains(Scalar.Charges)))
            yield return "charges.f90";
        if (_program.Flows is not null)
            yield return "flows.f90";
    }
}

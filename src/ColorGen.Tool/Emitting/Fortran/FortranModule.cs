using ColorGen.Core.Printing;
using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>The frame of a module, for one process or for a family: its comments, and all that it makes public.</summary>
/// <param name="writer">Where it goes.</param>
/// <param name="prefix">What its public names start with.</param>
/// <param name="procedures">Those that users call.</param>
internal sealed class FortranModule(FortranWriter writer, string prefix, IReadOnlyList<FortranProcedure> procedures)
{
    private const int LongestName = 63;

    public FortranWriter Writer => writer;

    public void Introduce(IEnumerable<string> header)
    {
        foreach (string line in header.Append(""))
            writer.Comment(line);
        writer.Comment(
            "Slots, flows and legs are counted from 1: slot k above is element k + 1 of an array. An array of the wrong "
            + "shape, or a number out of range, stops the program with a message. Compile with -O3 -march=native.");
    }

    public void Print(string name, Action declare, Action define)
    {
        if (procedures.FirstOrDefault(procedure => procedure.Name.Length > LongestName) is { Name: var longest })
            throw Identifier.Refuse("--name", prefix, $"is too long for Fortran: {longest} has over {LongestName} characters");
        writer.Block($"module {name}", declare, "contains");
        writer.Indented(define);
        writer.Lines($"end module {name}");
    }

    public void Declare(
        IEnumerable<string> uses, IEnumerable<string> types, IEnumerable<NamedConstant> numbers, IEnumerable<Table> tables)
    {
        writer.Lines([.. uses, "implicit none", "private"]);
        writer.Gap();
        writer.Lines(procedures.Select(procedure => $"public :: {procedure.Name}"));
        foreach (string type in types)
            writer.Text(type);
        foreach (NamedConstant constant in numbers)
        {
            Paragraphs(constant.Summary);
            writer.Lines($"integer, parameter, public :: {prefix}_{constant.Name} = {constant.Value}");
        }
        foreach (Table table in tables)
            Declare(table);
    }

    public void DefineProcedures()
    {
        foreach (FortranProcedure procedure in procedures)
            procedure.Print(writer);
    }

    public void Paragraphs(params string[] paragraphs)
    {
        writer.Gap();
        foreach (string paragraph in paragraphs)
            writer.Comment(paragraph);
    }

    private void Declare(Table table)
    {
        (string name, string access) =
            table.Summary is null ? ($"{table.Name}_", "") : ($"{prefix}_{table.Name}", ", public, protected");
        writer.Gap();
        if (table.Comment is not null)
            writer.Comment(table.Comment);
        string leading = table.Columns is { } columns ? $"{columns}, " : "";
        writer.Lines($"integer{access} :: {name}({leading}1:{table.Rows})");
        writer.Data(name, first: 1, table.Columns, [.. table.Values.Select(value => Numbers.Whole(value))]);
    }
}

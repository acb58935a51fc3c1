using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Printing;
using ColorGen.Core.Sums;
using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>Declares the tables that routines loop over, with their data or, if they are long, with a text to unpack.</summary>
internal sealed class FortranTables(FortranWriter writer, SumProgram program, RoutineInstance[] instances)
{
    private const int LinesInAStatement = 200;

    private readonly Library _library = program.Library;
    private readonly bool _hasIndices = instances.Any(instance => instance.Routine.UsesIndices);
    private readonly bool _hasConstants = instances.Any(instance => instance.Routine.UsesConstants);
    private readonly bool _hasSingles =
        instances.Any(instance => instance is { Routine.UsesConstants: true, LaneType: LaneType.Single });

    public bool ArePacked => _hasIndices && NativeText.PaysToPack(_library);

    /// <summary>The prefix of a table's name: the variable that owns the tables, if they are packed.</summary>
    public string Owner => ArePacked ? "tables_%" : "";

    public void Declare()
    {
        IReadOnlyList<Real> singles = _hasSingles ? RoutineInstance.SingleConstants(program) : [];
        if (ArePacked)
        {
            DeclareRoom(singles.Count);
            DeclareText(PackedText.Of(_library, twoTerms: writer.Precision == Precision.Quad));
            return;
        }
        if (_hasIndices)
            Declare("slots", "integer", "indices_", _library.Indices, index => Numbers.Whole(index));
        if (_hasConstants)
            Declare("constants_", _library.Constants, LaneType.Wide);
        if (_hasSingles)
            Declare("singles_", singles, LaneType.Single);
    }

    private void Declare(string name, IReadOnlyList<Real> constants, LaneType lanes) => Declare(
        "coefficients",
        $"real({FortranRoutine.Kind(lanes)})",
        name,
        constants,
        constant => LaneFormula.Literal(constant, lanes, writer.Precision));

    private void Declare<T>(string what, string type, string name, IReadOnlyList<T> items, Func<T, string> literal)
    {
        writer.Gap();
        writer.Comment($"The {what} that routines loop over.");
        writer.Lines($"{type} :: {name}(0:{items.Count - 1})");
        writer.Data(name, first: 0, columns: null, [.. items.Select(literal)]);
    }

    // Of a type that could be extended, gfortran would keep a second instance in the object file.
    private void DeclareRoom(int singles) => writer.Text($"""
        ! The coefficients and slots that routines loop over. The first sum unpacks them, and then points tables_ at them.
        type :: unpacked_
          sequence
          real(real64) :: constants_(0:{_library.Constants.Count - 1})
          real(real32) :: singles_(0:{singles - 1})
          integer :: indices_(0:{_library.Indices.Count - 1})
        end type
        type(unpacked_), target :: room_
        type(unpacked_), pointer :: tables_ => null()
        """);

    private void DeclareText(IReadOnlyList<string> lines)
    {
        writer.Gap();
        writer.Lines(
            $"integer, parameter :: terms_ = {(writer.Precision == Precision.Quad ? 2 : 1)}",
            $"character(len={PackedText.LineLength + 1}) :: packed_({lines.Count})");
        int first = 1;
        foreach (string[] run in lines.Chunk(LinesInAStatement))
        {
            writer.Text($"data packed_({first}:{first + run.Length - 1}) / &\n'{string.Join("',&\n'", run)}' /");
            first += run.Length;
        }
    }
}

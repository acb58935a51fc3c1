using ColorGen.Core;
using ColorGen.Core.Bases;
using ColorGen.Core.Code;
using ColorGen.Core.Maps;
using ColorGen.Core.Plans;
using ColorGen.Core.Printing;
using ColorGen.Tool.Emitting;
using ColorGen.Tool.Emitting.Fortran;
using ColorGen.Tool.Emitting.Native;
using ColorGen.Tool.MadGraph.Reading;

namespace ColorGen.Tool.MadGraph.Writing;

/// <summary>The external subroutine that adds diagram amplitudes into JAMPs, and its compiled kernel.</summary>
internal sealed class JampRoutine
{
    private static readonly Space s_amplitudes = Spaces.Input(0);

    private readonly int _amplitudes;
    private readonly ComplexTerm[][] _rows;
    private readonly LaneType _lanes;

    /// <param name="amplitudes">How many there are.</param>
    /// <param name="jamps">The sums.</param>
    /// <param name="lanes">
    /// For one point it takes AMP(*) and JAMP(*). Wide, it takes a number of helicities n, AMP(n, *) and JAMP(*, n).
    /// </param>
    public JampRoutine(int amplitudes, IEnumerable<LinearForm> jamps, LaneType lanes)
    {
        (_amplitudes, _rows, _lanes) = (amplitudes, [.. jamps.Select(jamp => jamp.Terms)], lanes);
        Name = Names.For("jamps", $"{lanes} {amplitudes}: {string.Join(';', _rows.Select(row => string.Join('+', row)))}");
    }

    public string Name { get; }

    /// <summary>Compiles the sums, and gives their source file.</summary>
    public string Print(CancellationToken cancellation)
    {
        (Kernel kernel, Library library) = SumCompiler.CompileMap("Jamps", _amplitudes, _rows, cancellation);
        var entry = RoutineInstance.Entry(kernel, _lanes);
        var notes = new RoutineNotes(
            new Dictionary<Space, string> { [s_amplitudes] = "amp" }, new Dictionary<Space, Basis?> { [s_amplitudes] = null });
        var writer = new FortranWriter();
        void Table(string type, string name, string[] values)
        {
            writer.Lines($"{type} :: {name}(0:{values.Length - 1})");
            writer.Data(name, first: 0, columns: null, values);
        }

        writer.Comment("Adds diagram amplitudes into JAMPs, with shared partial sums. Written by ColorGen; do not edit.");
        writer.Block($"module {Name}_kernel", () =>
        {
            writer.Lines("use, intrinsic :: iso_fortran_env, only: real64", "implicit none");
            writer.Lines($"integer, parameter :: graphs = {_amplitudes}, jamps = {_rows.Length}, work_size = {kernel.WorkSize}");
            Table("integer", "indices_", [.. library.Indices.Select(index => Numbers.Whole(index))]);
            Table("real(real64)", "constants_",
                [.. library.Constants.Select(constant => LaneFormula.Literal(constant, _lanes, Precision.Double))]);
        }, "contains");
        writer.Indented(() =>
        {
            foreach (var instance in library.Routines.Select(routine => new RoutineInstance(routine, _lanes)).Append(entry))
                new FortranRoutine(writer, instance, notes, tableOwner: "").Print();
        });
        writer.Lines("end module");

        string Call(string input, string output, string stride = "") => "call " + FortranRoutine.Invocation(
            entry, space => space == Space.Work ? "work" : space == Space.Output ? output : input, [], stride);
        string text = Resource.Read(_lanes == LaneType.Point ? "jamps_point.f90" : "jamps_wide.f90");
        writer.Text(text.Replace("NAME", Name).Replace("POINTS", $"{FortranRoutine.WidePoints}")
            .Replace("CALL_ON_POINT", Call("amp", "jamp"))
            .Replace("CALL_IN_PLACE", Call("amp(1, first, 1)", "output", "2 * helicities"))
            .Replace("CALL_ON_TILE", Call("tile", "output", "2 * lanes")));
        return writer.ToString();
    }
}

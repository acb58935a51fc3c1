using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.Fortran.FortranProcedure;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>An array of points by slots that a batch reads.</summary>
internal sealed record BatchInput(string Name, int Slots)
{
    /// <summary>The array section that starts at the current vector of points, in the user's array or in a copy.</summary>
    public string Lanes => $"{Name}_lanes(at:)";
}

/// <summary>The loop of a batch over its vectors of points. The runtime's <c>sweep_</c> says where each of them lies.</summary>
/// <param name="lanes">The lanes of the kernel.</param>
/// <param name="isComplex">Whether the inputs are complex, or hold one part each.</param>
internal sealed class FortranSweep(LaneType lanes, bool isComplex)
{
    public const string Points = "size(results, 1)", Stride = "sweep%stride";

    private readonly string _kind = FortranRoutine.Kind(lanes);

    /// <summary>Adds statements that run a body for the points from <c>first</c> to <c>last</c>, until all are done.</summary>
    public FortranProcedure Run(FortranProcedure procedure, IReadOnlyList<BatchInput> inputs, IEnumerable<string> body)
    {
        int count = FortranRoutine.Width(lanes), width = isComplex ? count / 2 : count, rows = 0;
        string what = isComplex ? "complex" : lanes == LaneType.Single ? "single" : "real";
        var fetches = new List<string>();
        foreach (BatchInput input in inputs)
        {
            procedure.Declares($"real({_kind}), pointer, contiguous :: {input.Name}_lanes(:)");
            fetches.Add($"call fetch_{what}_(sweep, {input.Name}, {rows}, tile, {input.Name}_lanes)");
            rows += input.Slots;
        }
        string[] vectors =
        [
            "at = 1",
            $"do first = sweep%first, sweep%last, {width}",
            .. body.Prepend($"last = min(first + {width - 1}, sweep%last)").Append("at = at + sweep%pitch").Select(Indented),
            "end do",
        ];
        return procedure
            .Declares($"{(isComplex ? "complex" : "real")}({_kind}), allocatable, target :: tile(:)")
            .Declares("type(sweep_) :: sweep")
            .Declares("integer :: first, last, at")
            .Does(
            [
                $"sweep = sweep_({Points}, {width}, {count}, storage_size(space) / 8, {rows})",
                .. inputs.Select(input => $"call survey_{what}_(sweep, {input.Name})"),
                "do while (advance_(sweep))",
                .. fetches.Concat(vectors).Select(Indented),
                "end do",
            ]);
    }
}

using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using ColorGen.Core.Sums;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>
/// The Fortran procedures of one sum. Each copies its inputs into lanes, so any array section will do, and runs the kernel
/// there. One array, <c>space</c>, holds the outputs, then the inputs, then the work slots.
/// </summary>
internal sealed class FortranSum(SumProgram program, string prefix, Sum sum, Kernel kernel)
{
    private const int LargestOnStack = 512, Wide = FortranRoutine.WidePoints;
    private const string Real = "real(real64)", Complex = "complex(real64)";

    private readonly string _name = $"{prefix}_{Snake(sum.UniqueName)}";
    private readonly int _legs = program.Process.Legs.Count;

    private int WorkStart => kernel.OutputSize + sum.Inputs.Sum(input => input.Size);

    private string[] OutputShape => sum.OutputName == "matrix" ? [$"{_legs}", $"{_legs}"] : [$"{sum.OutputLength}"];

    public IEnumerable<FortranProcedure> Procedures()
    {
        yield return Point();
        if (sum.Forms.HasFlag(Forms.Helicities))
            yield return Helicities();
        if (sum.Forms.HasFlag(Forms.Batch))
            yield return Batch();
        if (sum.Forms.HasFlag(Forms.SplitBatch))
        {
            yield return Split("split", "real64");
            yield return Split("float", "real32");
        }
    }

    private FortranProcedure Point()
    {
        FortranProcedure procedure = TakeInputs(new(_name, sum.Summary), size => [size]);
        Reserve(procedure, Lanes.Point).Does([.. Staged("point", ""), Run(Lanes.Point)]);
        string all = $"0:{kernel.OutputSize - 1}";
        (string type, string value) = sum.Result switch
        {
            ResultKind.Real => (Real, Value("0")),
            ResultKind.Complex => (Complex, $"cmplx({Value("0")}, {Value("1")}, real64)"),
            ResultKind.Reals => (Real, Value(all)),
            ResultKind.Complexes => (Complex, $"cmplx({Value($"{all}:2")}, {Value($"1:{kernel.OutputSize - 1}:2")}, real64)"),
            _ => (Complex, $"cmplx(space(1, {all}), space(2, {all}), real64)"),
        };
        if (sum.OutputName is null)
            return procedure.Returns(type).Does($"total = {value}");
        string output = Snake(sum.OutputName);
        return procedure.TakesArray(output, type, OutputShape, "out").Does($"{output} = {Reshaped(value, [])}");
    }

    private FortranProcedure Helicities()
    {
        var procedure = new FortranProcedure($"{_name}_sum", "Its total over helicities: an input is slots by helicities.");
        string count = $"size({Snake(sum.Inputs[0].Name)}, 2)";
        TakeInputs(procedure, size => [size, count]).Returns(Real).Does("total = 0");
        return RunInLanes(procedure, count, Staged("helicities", "(:, first:last)"), "total = total + sum(space(:, 0))");
    }

    private FortranProcedure Batch()
    {
        var procedure = new FortranProcedure($"{_name}_batch", "For each point of a batch: an input is points by slots.");
        const string Count = "size(results, 1)";
        bool single = sum.OutputName is null;
        TakeInputs(procedure, size => [Count, size])
            .TakesArray("results", Real, single ? [Count] : [Count, .. OutputShape], "out");
        string store = single
            ? $"results(first:last) = {Values("0")}"
            : $"results(first:last, {List(OutputShape.Select(_ => ":"))}) = "
                + Reshaped(Values($"0:{kernel.OutputSize - 1}"), ["last - first + 1"]);
        return RunInLanes(procedure, Count, Staged("points", "(first:last, :)"), store);
    }

    private FortranProcedure Split(string suffix, string kind)
    {
        string type = $"real({kind})";
        string[] shape = ["size(results, 1)", $"{sum.Inputs[0].Size}"];
        FortranProcedure procedure = new FortranProcedure($"{_name}_batch_{suffix}", "For a batch whose two parts lie apart.")
            .TakesArray("re", type, shape)
            .TakesArray("im", type, shape)
            .TakesArray("results", type, [shape[0]], "out");
        string stage = $"call stage_{kind}_({Section(Space.Input0)}, re(first:last, :), im(first:last, :))";
        return RunInLanes(procedure, shape[0], [stage], $"results(first:last) = real({Values("0")}, {kind})");
    }

    private FortranProcedure RunInLanes(FortranProcedure procedure, string count, IEnumerable<string> staging, string store) =>
        Reserve(procedure, Lanes.Wide).Declares("integer :: first, last").Does(
        [
            $"do first = 1, {count}, {Wide}",
            .. ((string[])[$"last = min(first + {Wide - 1}, {count})", .. staging, Run(Lanes.Wide), store])
                .Select(FortranProcedure.Indented),
            "end do",
        ]);

    private FortranProcedure TakeInputs(FortranProcedure procedure, Func<string, string[]> shape)
    {
        foreach (SumInput input in sum.Inputs)
            procedure.TakesArray(Snake(input.Name), Complex, shape($"{input.Size}"), optional: IsOptional(input));
        return Prepare(procedure);
    }

    private bool IsOptional(SumInput input) => sum.HasShortForm && input.IsQuarkLoop;

    /// <summary>Takes the arguments that follow the inputs, and sets <c>parameters</c> and <c>choice</c> from them.</summary>
    private FortranProcedure Prepare(FortranProcedure procedure)
    {
        if (sum.Extra is Extra.Nf or Extra.Charge or Extra.Charges)
            procedure.Declares($"{Real} :: parameters(0:{(sum.Extra == Extra.Charges ? program.Photons : 0)})");
        if (sum is { Extra: Extra.Nf, HasShortForm: true })
            procedure.Takes("nf", $"{Real}, optional").Does("parameters = 0", "if (present(nf)) parameters = nf");
        else if (sum.Extra == Extra.Nf)
            procedure.Takes("nf", Real).Does("parameters = nf");
        else if (sum.Extra == Extra.Charge)
            procedure.Takes("charge", Real).Does($"parameters = charge**{program.Photons}");
        else if (sum.Extra == Extra.Charges)
        {
            procedure.Takes("charge", Real).Takes("loop_charges", $"{Real}, dimension(:)")
                .Does("call charges_(parameters, charge, loop_charges)");
        }
        else if (sum.Extra == Extra.Pair)
            procedure.Takes("i, j", "integer").Declares("integer(int64) :: choice").Does("choice = choice_(i, j)");
        return procedure;
    }

    private FortranProcedure Reserve(FortranProcedure procedure, Lanes lanes)
    {
        int rows = FortranRoutine.Width(lanes), slots = WorkStart + kernel.WorkSize;
        string array = $"space({rows}, 0:{slots - 1})";
        return rows * slots <= LargestOnStack
            ? procedure.Declares($"{Real} :: {array}")
            : procedure.Declares($"{Real}, allocatable :: space(:, :)").Does($"allocate({array})");
    }

    private IEnumerable<string> Staged(string what, string subscripts) => Enumerable.Range(0, sum.Inputs.Count)
        .Where(k => sum.Inputs[k].Size > 0)
        .Select(k => $"call stage_{what}_({Section((Space)k)}, {Snake(sum.Inputs[k].Name)}{subscripts})");

    private string Run(Lanes lanes) => "call " + FortranRoutine.Invocation(Listing.Entry(kernel, lanes), Section, []);

    private string Section(Space space)
    {
        (int start, int length) = space switch
        {
            Space.Output => (0, kernel.OutputSize),
            Space.Work => (WorkStart, kernel.WorkSize),
            _ => (kernel.OutputSize + sum.Inputs.Take((int)space).Sum(input => input.Size), sum.Inputs[(int)space].Size),
        };
        return $"space(:, {start}:{start + length - 1})";
    }

    private string Reshaped(string values, string[] leading) =>
        OutputShape.Length == 1 ? values : $"reshape({values}, [{List([.. leading, .. OutputShape])}])";

    private static string Value(string outputs) => $"space(1, {outputs}) + space(2, {outputs})";

    private static string Values(string outputs) =>
        $"space(1:2 * (last - first + 1):2, {outputs}) + space(2:2 * (last - first + 1):2, {outputs})";
}

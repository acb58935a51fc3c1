using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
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

    private int WorkStart => kernel.OutputSize + sum.Inputs.Sum(input => input.Size);

    private int SpaceSize => WorkStart + kernel.WorkSize;

    private string Number => sum.Signature.IsComplex ? Complex : Real;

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
        FortranProcedure procedure = TakeArguments(new(_name, sum.Summary), size => [size]);
        Reserve(procedure, Lanes.Point, SpaceSize).Does([.. Staged("point", ""), Run(Lanes.Point)]);
        if (sum.Result != ResultKind.Vector)
            return Give(procedure, Results(first: 0, Value));

        int first = 0;
        foreach (SizedSpan output in sum.Outputs)
        {
            string slots = $"{first}:{first + output.Size - 1}";
            procedure.TakesArray(Snake(output.Name), Complex, ShapeOf(output), "out", IsOptional(output));
            if (!IsOptional(output))
                procedure.Does($"{Snake(output.Name)} = cmplx(space(1, {slots}), space(2, {slots}), real64)");
            first += output.Size;
        }
        return procedure;
    }

    /// <summary>The totals wait behind the work slots, lane by lane.</summary>
    private FortranProcedure Helicities()
    {
        var procedure = new FortranProcedure($"{_name}_sum", "Its total over helicities: an input is slots by helicities.");
        string count = $"size({Snake(sum.Inputs[0].Name)}, 2)";
        string totals = $"space(:, {SpaceSize}:{SpaceSize + kernel.OutputSize - 1})";
        Reserve(TakeArguments(procedure, size => [size, count]), Lanes.Wide, SpaceSize + kernel.OutputSize).Does($"{totals} = 0");
        RunInLanes(procedure, count, Staged("helicities", "(:, first:last)"), $"{totals} = {totals} + {Section(Space.Output)}");
        return Give(procedure, Results(SpaceSize, slots => $"sum(space(:, {slots}), 1)"));
    }

    private FortranProcedure Batch()
    {
        var procedure = new FortranProcedure($"{_name}_batch", "For each point of a batch: an input is points by slots.");
        const string Count = "size(results, 1)";
        string[] shape = sum.Outputs is [var output] ? ShapeOf(output) : [];
        TakeArguments(procedure, size => [Count, size]).TakesArray("results", Number, [Count, .. shape], "out");
        string target = $"results({List(["first:last", .. shape.Select(_ => ":")])})";
        string store = $"{target} = {Reshaped(Results(first: 0, Values), ["last - first + 1"], shape)}";
        return RunInLanes(Reserve(procedure, Lanes.Wide, SpaceSize), Count, Staged("points", "(first:last, :)"), store);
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
        Reserve(procedure, Lanes.Wide, SpaceSize);
        return RunInLanes(procedure, shape[0], [stage], $"results(first:last) = real({Values("0")}, {kind})");
    }

    private FortranProcedure RunInLanes(FortranProcedure procedure, string count, IEnumerable<string> staging, string store) =>
        procedure.Declares("integer :: first, last").Does(
        [
            $"do first = 1, {count}, {Wide}",
            .. ((string[])[$"last = min(first + {Wide - 1}, {count})", .. staging, Run(Lanes.Wide), store])
                .Select(FortranProcedure.Indented),
            "end do",
        ]);

    /// <summary>Takes all arguments but the outputs, and sets <c>parameters</c> and <c>choice</c> from them.</summary>
    private FortranProcedure TakeArguments(FortranProcedure procedure, Func<string, string[]> shape)
    {
        if (sum.Scalars.FirstOrDefault(own => own.Scalar == Scalar.PairWeights) is { } weights)
            procedure.TakesArray("weights", Complex, [$"{weights.Count / 2}"]);
        foreach (SizedSpan input in sum.Inputs)
            procedure.TakesArray(Snake(input.Name), Complex, shape($"{input.Size}"), optional: IsOptional(input));
        if (sum.Scalars.Count > 0)
            procedure.Declares($"{Real} :: parameters(0:{sum.ParameterCount - 1})");
        foreach (ScalarParameters scalar in sum.Scalars)
            TakeScalar(procedure, scalar);
        if (sum.Signature.TakesPair)
            procedure.Takes("i, j", "integer").Declares("integer :: choice").Does($"choice = choice_(i, j, {prefix}_leg_count)");
        return procedure;
    }

    private FortranProcedure TakeScalar(FortranProcedure procedure, ScalarParameters own)
    {
        int last = own.First + own.Count - 1;
        string parameters = $"parameters({own.First}:{last})";
        return own.Scalar switch
        {
            Scalar.Nf when sum.HasShortForm =>
                procedure.Takes("nf", $"{Real}, optional").Does($"{parameters} = 0", $"if (present(nf)) {parameters} = nf"),
            Scalar.Nf => procedure.Takes("nf", Real).Does($"{parameters} = nf"),
            Scalar.Charge => procedure.Takes("charge", Real).Does($"{parameters} = charge**{program.Photons}"),
            Scalar.Charges => procedure.Takes("charge", Real).Takes("loop_charges", $"{Real}, dimension(:)")
                .Does($"call charges_({parameters}, charge, loop_charges)"),
            Scalar.PairWeights => procedure.Does(
                $"parameters({own.First}:{last}:2) = real(weights)", $"parameters({own.First + 1}:{last}:2) = aimag(weights)"),
            _ => throw new NotSupportedException($"{own.Scalar}"),
        };
    }

    private bool IsOptional(SizedSpan span) => sum.HasShortForm && span.Span.IsQuarkLoop;

    /// <summary>Returns some values, or writes them to the only output.</summary>
    private FortranProcedure Give(FortranProcedure procedure, string values) => sum.Outputs is [var output]
        ? procedure.TakesArray(Snake(output.Name), Number, ShapeOf(output), "out")
            .Does($"{Snake(output.Name)} = {Reshaped(values, [], ShapeOf(output))}")
        : procedure.Returns(Number).Does($"total = {values}");

    /// <summary>The results of outputs that lie from a slot on, given the value of a slot or of a range of them.</summary>
    private string Results(int first, Func<string, string> valueOf)
    {
        int last = first + kernel.OutputSize - 1;
        return sum.Result switch
        {
            ResultKind.Real => valueOf($"{first}"),
            ResultKind.Complex => $"cmplx({valueOf($"{first}")}, {valueOf($"{last}")}, real64)",
            ResultKind.Reals => valueOf($"{first}:{last}"),
            _ => $"cmplx({valueOf($"{first}:{last}:2")}, {valueOf($"{first + 1}:{last}:2")}, real64)",
        };
    }

    private static FortranProcedure Reserve(FortranProcedure procedure, Lanes lanes, int slots)
    {
        int rows = FortranRoutine.Width(lanes);
        string array = $"space({rows}, 0:{slots - 1})";
        return rows * slots <= LargestOnStack
            ? procedure.Declares($"{Real} :: {array}")
            : procedure.Declares($"{Real}, allocatable :: space(:, :)").Does($"allocate({array})");
    }

    private IEnumerable<string> Staged(string what, string subscripts) => Enumerable.Range(0, sum.Inputs.Count)
        .Where(k => sum.Inputs[k].Size > 0)
        .Select(k => $"call stage_{what}_({Section(Spaces.Input(k))}, {Snake(sum.Inputs[k].Name)}{subscripts})");

    private string Run(Lanes lanes) => "call " + FortranRoutine.Invocation(Listing.Entry(kernel, lanes), Section, []);

    private string Section(Space space)
    {
        (int start, int length) = space switch
        {
            Space.Output => (0, kernel.OutputSize),
            Space.Work => (WorkStart, kernel.WorkSize),
            _ => (InputStart(space), sum.Inputs[space.InputNumber()].Size),
        };
        return $"space(:, {start}:{start + length - 1})";
    }

    private int InputStart(Space input) => kernel.OutputSize + sum.Inputs.Take(input.InputNumber()).Sum(earlier => earlier.Size);

    /// <summary>In Fortran the first index runs fastest.</summary>
    private static string[] ShapeOf(SizedSpan span) => [.. span.Shape.Reverse().Select(length => $"{length}")];

    private static string Reshaped(string values, string[] leading, string[] shape) =>
        shape.Length <= 1 ? values : $"reshape({values}, [{List([.. leading, .. shape])}])";

    private static string Value(string outputs) => $"space(1, {outputs}) + space(2, {outputs})";

    private static string Values(string outputs) =>
        $"space(1:2 * (last - first + 1):2, {outputs}) + space(2:2 * (last - first + 1):2, {outputs})";
}

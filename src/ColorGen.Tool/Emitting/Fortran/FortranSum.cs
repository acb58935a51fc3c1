using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>
/// The Fortran procedures of one sum. Any array section will do as an input: a point or a batch is read in place where it can
/// be, and all else is copied into lanes. One array, <c>space</c>, holds the outputs, then the work slots, then such copies.
/// </summary>
internal sealed class FortranSum(SumProgram program, string prefix, Sum sum, Kernel kernel, bool hasSingles)
{
    private const int LargestOnStack = 512, Wide = FortranRoutine.WidePoints;
    private const string Real = "real(real64)", Complex = "complex(real64)", Points = FortranSweep.Points;

    private readonly string _name = $"{prefix}_{Snake(sum.UniqueName)}";

    private int InputsStart => kernel.OutputSize + kernel.WorkSize;

    private int SpaceSize => InputsStart + sum.Inputs.Sum(input => input.Size);

    private string Number => sum.Signature.IsComplex ? Complex : Real;

    public IEnumerable<FortranProcedure> Procedures()
    {
        yield return Point();
        if (sum.CallForms.HasFlag(CallForms.Helicities))
            yield return Helicities();
        if (sum.CallForms.HasFlag(CallForms.Batch))
            yield return Batch();
        if (sum.CallForms.HasFlag(CallForms.SplitBatch))
        {
            yield return Split("split", LaneType.Wide);
            yield return Split("float", LaneType.Single);
        }
    }

    private FortranProcedure Point()
    {
        FortranProcedure procedure = TakeArguments(new(_name, sum.Summary), size => [size], Complex + ", contiguous, target");
        string? LanesOf(Space space) =>
            space.IsInput() && sum.Inputs[space.InputNumber()] is { Size: > 0 } input ? Snake(input.Name) + "_lanes" : null;
        foreach (SizedSpan input in sum.Inputs.Where(input => input.Size > 0))
        {
            string name = Snake(input.Name);
            procedure.Declares($"{Real}, pointer, contiguous :: {name}_lanes(:)")
                .Does($"call c_f_pointer(c_loc({name}(1)), {name}_lanes, [{2 * input.Size}])");
        }
        Reserve(procedure, LaneType.Point, InputsStart).Does(Run(LaneType.Point, space => LanesOf(space) ?? Section(space)));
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

    /// <summary>
    /// The total over helicities. Each lane keeps a running total, in the slots of <c>space</c> behind the inputs.
    /// </summary>
    private FortranProcedure Helicities()
    {
        var procedure = new FortranProcedure($"{_name}_sum", "Its total over helicities: an input is slots by helicities.");
        string count = $"size({Snake(sum.Inputs[0].Name)}, 2)";
        string totals = $"space(:, {SpaceSize}:{SpaceSize + kernel.OutputSize - 1})";
        Reserve(TakeArguments(procedure, size => [size, count]), LaneType.Wide, SpaceSize + kernel.OutputSize)
            .Does($"{totals} = 0");
        string[] body =
        [
            .. Staged($"(:, first:min(first + {Wide - 1}, {count}))"),
            Run(LaneType.Wide, Section),
            $"{totals} = {totals} + {Section(Space.Output)}",
        ];
        procedure.Declares("integer :: first").Does(Loop($"first = 1, {count}, {Wide}", body));
        return Give(procedure, Results(SpaceSize, slots => $"sum(space(:, {slots}), 1)"));
    }

    private FortranProcedure Batch()
    {
        var procedure = new FortranProcedure($"{_name}_batch", "For each point of a batch: an input is points by slots.");
        string[] shape = sum.Outputs is [var output] ? ShapeOf(output) : [];
        TakeArguments(procedure, size => [Points, size], Complex + ", target")
            .TakesArray("results", Number, [Points, .. shape], "out");
        BatchInput[] inputs = [.. sum.Inputs.Select(input => new BatchInput(Snake(input.Name), input.Size))];
        string run = Swept(LaneType.Wide, space => space.IsInput() ? inputs[space.InputNumber()].Lanes : Section(space));
        return new FortranSweep(LaneType.Wide, isComplex: true).Run(
            Reserve(procedure, LaneType.Wide, InputsStart),
            [.. inputs.Where(input => input.Slots > 0)],
            [run, .. StoreResults(procedure, shape)]);
    }

    /// <summary>Copies the outputs of one vector of points, with a loop for each dimension of a point's results.</summary>
    private IEnumerable<string> StoreResults(FortranProcedure procedure, string[] shape)
    {
        string[] counters = [.. shape.Select((_, k) => $"k{k + 1}")];
        string value = sum.Signature.IsComplex ? $"cmplx({Values("k")}, {Values("k + 1")}, real64)" : Values("k");
        IEnumerable<string> body = [$"results({List(["first:last", .. counters])}) = {value}"];
        procedure.Declares($"integer :: {List(["k", .. counters])}");
        if (shape is not [])
            body = body.Append($"k = k + {(sum.Signature.IsComplex ? 2 : 1)}");
        for (int k = 0; k < shape.Length; k++)
            body = Loop($"{counters[k]} = 1, size(results, {k + 2})", body);
        return body.Prepend("k = 0");
    }

    /// <summary>A real matrix treats both parts alike, so the sum is the kernel on one plus the kernel on the other.</summary>
    private FortranProcedure Split(string suffix, LaneType lanes)
    {
        string kind = FortranRoutine.Kind(lanes);
        int size = sum.Inputs[0].Size;
        FortranProcedure procedure = new FortranProcedure($"{_name}_batch_{suffix}", "For a batch whose two parts lie apart.")
            .TakesArray("re", $"real({kind}), target", [Points, $"{size}"])
            .TakesArray("im", $"real({kind}), target", [Points, $"{size}"])
            .TakesArray("results", $"real({kind})", [Points], "out");
        if (!RoutineInstance.Splits(sum, kernel) || (lanes == LaneType.Single && !hasSingles))
        {
            string each = $"results(p) = real({_name}(cmplx(re(p, :), im(p, :), real64)), {kind})";
            return procedure.Declares("integer :: p").Does(Loop($"p = 1, {Points}", [each]));
        }

        BatchInput[] parts = [new("re", size), new("im", size)];
        const string Output = "space(1:last - first + 1, 0)";
        string RunOn(BatchInput part) => Swept(lanes, space => space.IsInput() ? part.Lanes : Section(space));
        return new FortranSweep(lanes, isComplex: false).Run(Reserve(procedure, lanes, InputsStart), parts,
        [
            RunOn(parts[0]),
            $"results(first:last) = {Output}",
            RunOn(parts[1]),
            $"results(first:last) = results(first:last) + {Output}",
        ]);
    }

    private string Swept(LaneType lanes, Func<Space, string> space) =>
        "call " + FortranRoutine.Invocation(RoutineInstance.Entry(kernel, lanes), space, [], FortranSweep.Stride);

    private static string[] Loop(string range, IEnumerable<string> body) =>
        [$"do {range}", .. body.Select(FortranProcedure.Indented), "end do"];

    /// <summary>Takes all arguments but the outputs, and sets <c>parameters</c> and <c>choice</c> from them.</summary>
    private FortranProcedure TakeArguments(FortranProcedure procedure, Func<string, string[]> shape, string type = Complex)
    {
        TakeScalars(procedure, leading: true);
        foreach (SizedSpan input in sum.Inputs)
        {
            if (input is { Span.IsQuarkLoop: true, Size: > 0 } && sum.Signature.Scalars.Contains(Scalar.Nf))
                procedure.TakesQuarkLoop(Snake(input.Name), type, shape($"{input.Size}"));
            else
                procedure.TakesArray(Snake(input.Name), type, shape($"{input.Size}"), optional: IsOptional(input));
        }
        if (sum.Scalars.Count > 0)
            procedure.Declares($"{Real} :: parameters(0:{sum.ParameterCount - 1})");
        TakeScalars(procedure, leading: false);
        procedure.Does([.. sum.Scalars.SelectMany(SetParameters)]);
        if (sum.Signature.TakesPair)
            procedure.Takes("i, j", "integer").Declares("integer :: choice").Does($"choice = choice_(i, j, {prefix}_leg_count)");
        return procedure;
    }

    private void TakeScalars(FortranProcedure procedure, bool leading)
    {
        foreach (ScalarParameters own in sum.Scalars.Where(own => own.Scalar.Leads == leading))
        {
            foreach (ScalarArgument argument in own.Scalar.Arguments)
            {
                string name = Snake(argument.Name);
                _ = argument.Type switch
                {
                    ArgumentType.Real => procedure.Takes(name, IsOptional(own.Scalar) ? $"{Real}, optional" : Real),
                    ArgumentType.Reals => procedure.TakesArray(name, Real, [$"{own.Count}"]),
                    ArgumentType.Complexes => procedure.TakesArray(name, Complex, [$"{own.Count / 2}"]),
                    _ => procedure.Takes(name, $"{Real}, dimension(:)"),
                };
            }
        }
    }

    private string[] SetParameters(ScalarParameters own)
    {
        (Scalar scalar, int first, int last) = (own.Scalar, own.First, own.First + own.Count - 1);
        string parameters = $"parameters({first}:{last})", name = Snake(scalar.Arguments[^1].Name);
        return scalar switch
        {
            { Rule: ParameterRule.ChargePower } => [$"{parameters} = {name}**{program.Photons}"],
            { Rule: ParameterRule.ChargeMeans } =>
                [$"call charges_({parameters}, {(scalar.HasCharge ? "charge" : "1.0_real64")}, {name})"],
            { Arguments: [{ Type: ArgumentType.Complexes }] } =>
                [$"parameters({first}:{last}:2) = real({name})", $"parameters({first + 1}:{last}:2) = aimag({name})"],
            _ when IsOptional(scalar) => [$"{parameters} = 0", $"if (present({name})) {parameters} = {name}"],
            _ => [$"{parameters} = {name}"],
        };
    }

    private bool IsOptional(Scalar scalar) => sum.HasShortForm && scalar == Scalar.Nf;

    private bool IsOptional(SizedSpan span) => sum.HasShortForm && span.Span.IsQuarkLoop;

    /// <summary>Returns some values, or writes them to the only output.</summary>
    private FortranProcedure Give(FortranProcedure procedure, string values) => sum.Outputs is [var output]
        ? procedure.TakesArray(Snake(output.Name), Number, ShapeOf(output), "out")
            .Does($"{Snake(output.Name)} = {Reshaped(values, ShapeOf(output))}")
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

    /// <summary>Declares <c>space</c>. For several points, each of its slots is one whole cache line.</summary>
    private static FortranProcedure Reserve(FortranProcedure procedure, LaneType lanes, int slots)
    {
        int rows = FortranRoutine.Width(lanes);
        string type = $"real({FortranRoutine.Kind(lanes)})";
        bool onStack = rows * slots <= LargestOnStack;
        if (lanes == LaneType.Point)
        {
            string array = $"space({rows}, 0:{slots - 1})";
            return onStack
                ? procedure.Declares($"{type} :: {array}")
                : procedure.Declares($"{type}, allocatable :: space(:, :)").Does($"allocate({array})");
        }
        string room = $"room({rows * (slots + 1)})";
        return procedure
            .Declares(onStack ? $"{type}, target :: {room}" : $"{type}, allocatable, target :: room(:)")
            .Declares($"{type}, pointer, contiguous :: space(:, :)")
            .Does(onStack ? [] : [$"allocate({room})"])
            .Does($"space(1:{rows}, 0:{slots - 1}) => room(1 + skip_(c_loc(room), storage_size(room)):)");
    }

    private IEnumerable<string> Staged(string subscripts) => Enumerable.Range(0, sum.Inputs.Count)
        .Where(k => sum.Inputs[k].Size > 0)
        .Select(k => $"call stage_helicities_({Section(Spaces.Input(k))}, {Snake(sum.Inputs[k].Name)}{subscripts})");

    private string Run(LaneType lanes, Func<Space, string> space) =>
        "call " + FortranRoutine.Invocation(RoutineInstance.Entry(kernel, lanes), space, [], $"{FortranRoutine.Width(lanes)}");

    private string Section(Space space)
    {
        (int start, int length) = space switch
        {
            Space.Output => (0, kernel.OutputSize),
            Space.Work => (kernel.OutputSize, kernel.WorkSize),
            _ => (InputStart(space), sum.Inputs[space.InputNumber()].Size),
        };
        return $"space(:, {start}:{start + length - 1})";
    }

    private int InputStart(Space input) => InputsStart + sum.Inputs.Take(input.InputNumber()).Sum(earlier => earlier.Size);

    /// <summary>In Fortran the first index runs fastest.</summary>
    private static string[] ShapeOf(SizedSpan span) => [.. span.Shape.Reverse().Select(length => $"{length}")];

    private static string Reshaped(string values, string[] shape) =>
        shape.Length <= 1 ? values : $"reshape({values}, [{List(shape)}])";

    private static string Value(string outputs) => $"space(1, {outputs}) + space(2, {outputs})";

    private static string Values(string outputs) =>
        $"space(1:2 * (last - first + 1):2, {outputs}) + space(2:2 * (last - first + 1):2, {outputs})";
}

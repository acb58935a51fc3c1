using ColorGen.Core.Code;
using ColorGen.Core.Sums;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.C;

/// <summary>The C functions of one sum: one for each of its forms.</summary>
internal sealed class CSum(SumProgram program, string prefix, Sum sum, Kernel kernel)
{
    private const int MostInputs = 4;

    private readonly string _name = $"{prefix}_{Snake(sum.UniqueName)}";
    private readonly string[] _inputs = [.. sum.Inputs.Select(input => Snake(input.Name))];

    public string Shape => $"static const cg_shape {_name}_shape = "
        + $"{{ {{{Padded(sum.Inputs.Select(input => $"{input.Size}"), "0")}}}, "
        + $"{kernel.OutputSize}, {kernel.WorkSize} }};";

    /// <summary>What every form on complex numbers takes first.</summary>
    private string[] Parameters => [.. _inputs.Select(name => $"const double *{name}"), .. Extras];

    private string[] Extras => sum.Extra switch
    {
        Extra.Nf => ["double nf"],
        Extra.Charge => ["double charge"],
        Extra.Charges => ["double charge", "const double *loop_charges", "int flavors"],
        Extra.Pair => ["int i", "int j"],
        _ => [],
    };

    public IEnumerable<CFunction> Functions()
    {
        yield return Point();
        if (sum.Forms.HasFlag(Forms.Helicities))
            yield return Helicities();
        IEnumerable<CFunction> batches = sum.Forms.HasFlag(Forms.Batch) ? Batch() : [];
        if (sum.Forms.HasFlag(Forms.SplitBatch))
            batches = [.. batches, .. Split("split", "double", Lanes.Wide), .. Split("float", "float", Lanes.Single)];
        foreach (CFunction batch in batches)
            yield return batch;
    }

    private CFunction Point()
    {
        string output = Snake(sum.OutputName ?? "result");
        string[] setUp = SetUp(stride: "2");
        if (sum.Result == ResultKind.Real)
            return new(sum.Summary, "double", _name, Parameters, [.. setUp, .. Returned($"cg_values({Driven(Lanes.Point)}, 1")]);

        bool isReal = sum.Result == ResultKind.Reals;
        int length = sum.Result == ResultKind.Complex ? 1 : sum.OutputLength;
        string run = sum.Result == ResultKind.Vector
            ? $"return cg_vector({Driven(Lanes.Point)}, {output});"
            : $"return cg_values({Driven(Lanes.Point)}, {kernel.OutputSize}, {output});";
        string summary =
            $"{sum.Summary} {output} takes {length} {(isReal ? "real" : "complex")} number{(length == 1 ? "" : "s")}.";
        return new(summary, "int", _name, [.. Parameters, $"double *{output}"], [.. setUp, run]);
    }

    private CFunction Helicities() => new(
        "Its total over helicities, whose vectors lie one after another.",
        "double", $"{_name}_sum", [.. Parameters, "int helicities"],
        [.. SetUp(stride: "2"), .. Returned($"cg_helicities({Driven(Lanes.Wide)}, helicities")]);

    private CFunction[] Batch() => WithAndWithoutStride(
        "For each point of a batch, with slot i of point p at [i * points + p]"
            + (kernel.OutputSize == 1 ? "." : ", and result k at [k * points + p]."),
        $"{_name}_batch", Parameters, "double",
        [.. SetUp(stride: "2 * (ptrdiff_t)stride"), $"return cg_batch({Driven(Lanes.Wide)}, points, results);"]);

    private CFunction[] Split(string suffix, string real, Lanes lanes) => WithAndWithoutStride(
        $"For a batch of {real}s whose real and imaginary parts lie apart.",
        $"{_name}_batch_{suffix}", [$"const {real} *re", $"const {real} *im"], real,
        [
            $"return cg_{real}_split(&{_name}_shape, {(Listing.Splits(sum, kernel) ? Entry(lanes) : "NULL")}, {_name}, "
                + "re, im, stride, points, results);",
        ]);

    private static CFunction[] WithAndWithoutStride(string summary, string name, string[] first, string real, string[] body)
    {
        string[] last = ["int points", $"{real} *results"];
        IEnumerable<string> passed = first.Select(parameter => parameter.Split(' ', '*')[^1]);
        return
        [
            new(summary, "int", name, [.. first, .. last], $"return {name}_strided({List(passed)}, points, points, results);"),
            new("The same with slot i at [i * stride + p].", "int", $"{name}_strided", [.. first, "int stride", .. last], body),
        ];
    }

    /// <summary>The lines that fill in <c>arguments</c>.</summary>
    private string[] SetUp(string stride)
    {
        string failure = sum.Result == ResultKind.Real ? "NAN" : "-1";
        (string parameters, string[] lines) = sum.Extra switch
        {
            Extra.Nf => ("&nf", []),
            Extra.Charge => ("&factor", [$"const double factor = cg_power(charge, {program.Photons});"]),
            Extra.Charges => ("factors", [
                "if (flavors < 0)",
                $"    return {failure};",
                $"double factors[{program.Photons + 1}];",
                $"cg_charges({program.Photons}, charge, loop_charges, flavors, factors);"]),
            _ => ("NULL", (string[])[]),
        };
        string[] choice =
        [
            $"if (cg_choose({prefix}_parton_of_leg, {program.Process.Legs.Count}, i, j, &arguments.choice) != 0)",
            $"    return {failure};",
        ];
        return
        [
            .. lines,
            $"cg_arguments arguments = {{ {{{Padded(_inputs, "NULL")}}}, {parameters}, CG_ALL, {stride} }};",
            .. sum.Extra == Extra.Pair ? choice : [],
        ];
    }

    /// <summary>The lines that return the number that a driver writes, given its call up to that last argument.</summary>
    private static string[] Returned(string call) => ["double value = 0;", $"return {call}, &value) == 0 ? value : NAN;"];

    private string Driven(Lanes lanes) => $"&{_name}_shape, {Entry(lanes)}, &arguments";

    private string Entry(Lanes lanes) => $"{prefix}_{Listing.Entry(kernel, lanes).Name}";

    private static string Padded(IEnumerable<string> items, string filler) =>
        List(items.Concat(Enumerable.Repeat(filler, MostInputs)).Take(MostInputs));
}

using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.C.CChannels;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.C;

/// <summary>One sum of a family: a C function for each of its forms, and whether some channels lack it.</summary>
internal sealed record CChannelSum(Sum Sum, CFunction[] CallForms, bool IsPartial, bool HasShortForm);

/// <summary>
/// The sums of a family in C. Each takes a channel and the arguments of one process, and calls the channel's kernel.
/// Subamplitudes pass as they are. What is indexed by legs, pairs, triples or quark lines is put in the kernel's order and back.
/// </summary>
internal sealed class CChannelSums(CChannels channels)
{
    public IEnumerable<CChannelSum> All() =>
        from kernel in channels.StaticData.Kernels.Index()
        from entry in kernel.Item.Sums
        let prefix = channels.KernelPrefix(kernel.Index + 1)
        group new Served(kernel.Index + 1, entry.Sum, [.. new CSum(kernel.Item, prefix, entry.Sum, entry.Kernel).Functions()])
            by entry.Sum.UniqueName into kernels
        select new CChannelSum(
            kernels.First().Sum,
            [.. kernels.First().CallForms.Select((_, form) => Dispatch([.. kernels], form))],
            IsPartial: kernels.Count() < channels.StaticData.Kernels.Count,
            kernels.All(served => served.Sum.HasShortForm));

    private CFunction Dispatch(Served[] kernels, int form)
    {
        CFunction model = kernels[0].CallForms[form];
        string failure = model.ReturnsStatus ? "-1" : "NAN", arguments = List(model.Parameters.Select(Passed));
        string[] before = [.. model.Parameters.SelectMany(Prepared)], after = [.. Reordered(model)];
        IEnumerable<CParameter> parameters =
            model.Parameters.Select((_, k) => Sized(kernels.Select(served => served.CallForms[form].Parameters[k])));
        string Call(Served served) => $"{served.CallForms[form].Name}({arguments})";
        string Case(Served served) => after is [] ? $"return {Call(served)};" : $"status = {Call(served)}; break;";

        // The summary of one point goes on with the lengths of its kernel's outputs.
        string summary = form == 0 ? kernels[0].Sum.Summary : model.Summary;
        return new(
            summary + (kernels.Length < channels.StaticData.Kernels.Count ? $" It needs {kernels[0].Sum.Signature.Needs}." : ""),
            model.Returns,
            channels.Prefix + model.Name[channels.KernelPrefix(kernels[0].Kernel).Length..],
            [channels.Channel, .. parameters],
            [
                .. before is [] ? [] : Require(failure),
                .. before,
                .. after is [] ? [] : (string[])["int status = -1;"],
                .. Switch(kernels.Select(served => (served.Kernel, (string[])[Case(served)])), failure),
                .. after is [] ? [] : (string[])["if (status != 0)", "    return status;", .. after, "return 0;"],
            ]);
    }

    /// <summary>
    /// The parameter of the kernel in which it is longest, with the member of a channel that gives its own length.
    /// </summary>
    private static CParameter Sized(IEnumerable<CParameter> ofKernels) => ofKernels.MaxBy(parameter => parameter.Size)! switch
    {
        { Span.Span: var span } array => array with { SizeIn = FamilyData.SizeIn(span) },
        { Name: "line_charges" } charges => charges with { SizeIn = FamilyData.LineCount },
        var other => other,
    };

    private string Passed(CParameter parameter) => parameter switch
    {
        { Name: "i" or "j" } => channels.KernelLeg(parameter.Name),
        { Name: "weights" or "line_charges", Access: CAccess.Read } => "in_kernel",
        _ => parameter.Name,
    };

    private string[] Prepared(CParameter parameter) => parameter switch
    {
        { Name: "weights", Access: CAccess.Read } =>
        [
            .. channels.Sources(ListRole.Pairs),
            $"double in_kernel[{2 * parameter.Size}];",
            $"cg_reorder_arguments(weights, sources, {parameter.Size}, 2, in_kernel);",
        ],
        { Name: "line_charges" } =>
        [
            .. channels.LineSources(),
            $"double in_kernel[{channels.StaticData.MostLines}];",
            "cg_reorder_arguments(line_charges, sources, channel->line_count, 1, in_kernel);",
        ],
        _ => [],
    };

    private IEnumerable<string> Reordered(CFunction function)
    {
        if (function.Parameters[^1] is not { Span.Span.LegAxis: { } axis, Size: > 0 } output)
            return [];
        int parts = output.Number == CNumber.Complex ? 2 : 1;
        string run = function.Has("points") ? $"{parts} * (ptrdiff_t)points" : $"{parts}";
        string call = $"cg_reorder_{(output.Shape.Count == 2 ? "matrix" : "results")}({output.Name}";
        return axis is ListRole list
            ? [.. channels.Sources(list), $"{call}, sources, {output.Shape[0]}, {run});"]
            : [$"{call}, channel->kernel_legs, {output.Shape[0]}, {run});"];
    }

    private sealed record Served(int Kernel, Sum Sum, CFunction[] CallForms);
}

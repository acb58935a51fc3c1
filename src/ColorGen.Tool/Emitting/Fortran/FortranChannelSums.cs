using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.Fortran.FortranChannels;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>
/// The sums of a family in Fortran. Each takes a channel and the arguments of one process, and calls the channel's kernel, which
/// checks them. What is indexed by legs, pairs, triples or quark lines is put in the kernel's order and back.
/// </summary>
internal sealed class FortranChannelSums(FortranChannels channels)
{
    public IEnumerable<FortranProcedure> All() =>
        from kernel in channels.StaticData.Kernels.Index()
        from entry in kernel.Item.Sums
        from procedure in new FortranSum(kernel.Item, channels.Prefix, entry.Sum, entry.Kernel, hasSingles: false).Procedures()
        group new Served(kernel.Index + 1, entry.Sum, procedure) by procedure.Name into kernels
        select Dispatch([.. kernels]);

    private FortranProcedure Dispatch(Served[] kernels)
    {
        (_, Sum sum, FortranProcedure model) = kernels[0];

        // An argument may be left out only if every kernel allows that.
        IEnumerable<Dummy> dummies = model.Dummies.Select((_, k) =>
            kernels.Select(served => served.Procedure.Dummies[k]).MinBy(dummy => dummy.IsOptional)!);
        FortranProcedure procedure = channels.Like(model, dummies);
        if (sum.Signature.TakesPair)
            procedure.Declares("integer :: legs(2)").Does($"legs = {KernelLegs("[i, j]")}");
        string arguments = List(model.Dummies.Select(dummy => Passed(sum, dummy.Name)));
        const string Missing = "this channel has no such sum";
        procedure.Does(channels.Select(model, kernels.Select(served => (served.Kernel, arguments)), Missing));
        return sum.Outputs is [{ Span.LegAxis: { } axis, Size: > 0 } output] ? Reorder(procedure, axis, output) : procedure;
    }

    private static string Passed(Sum sum, string argument) => argument switch
    {
        "i, j" => "legs(1), legs(2)",
        "weights" when sum.Signature.Scalars.Contains(Scalar.PairWeights) =>
            $"weights(in_kernel_({Places(ListRole.Pairs)}, size(weights)))",
        "line_charges" => $"line_charges(in_kernel_({LinePlaces}, size(line_charges)))",
        _ => argument,
    };

    private static string Places(Dimension axis) =>
        axis is ListRole list ? $"places_(kernel_{Snake(list.Name)}_, channel%own_legs)" : "channel%own_legs";

    private static FortranProcedure Reorder(FortranProcedure procedure, Dimension axis, SizedSpan output)
    {
        string name = procedure.Dummies[^1].Name;
        bool isBatch = procedure.Name.EndsWith("_batch", StringComparison.Ordinal);
        string At(params IEnumerable<string> subscripts) => $"{name}({List(isBatch ? subscripts.Prepend(":") : subscripts)})";
        procedure.Declares($"integer :: places({output.Shape[0]})").Does($"places = {Places(axis)}");
        if (axis == ListRole.Triples)
        {
            // Going once round three legs, the numbers fall twice if their order is odd, and the tripole then changes its sign.
            procedure.Declares("integer :: k, legs(3)").Does(
                "do k = 1, size(places)",
                "  legs = channel%own_legs(kernel_triples_(:, k))",
                $"  if (count(legs > cshift(legs, 1)) == 2) {At("k")} = -{At("k")}",
                "end do");
        }
        return procedure.Does($"{At(output.Shape.Select(_ => "places"))} = {name}");
    }

    private sealed record Served(int Kernel, Sum Sum, FortranProcedure Procedure);
}

using System.Runtime.InteropServices;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Sums.Tests.Harness;

/// <summary>A call of one generated member, for the promises that all members make.</summary>
/// <param name="Name">What failures call it.</param>
/// <param name="Spans">Makes its spans.</param>
/// <param name="Call">Calls it on them.</param>
internal sealed record Member(string Name, Func<Buffer[]> Spans, Action<Buffers> Call)
{
    private const int Points = 5, Stride = 6;

    public bool IsStrided { get; private init; }

    /// <summary>The span that gives the number of points or helicities, if any length of it gives one.</summary>
    public string? AnyLength { get; private init; }

    /// <summary>Every member of a class that reads subamplitudes.</summary>
    public static IEnumerable<Member> AllOf(SumClass generated)
    {
        ColorSumEvaluator sums = generated.Sums;
        foreach (Overload overload in Overload.Of(sums))
        {
            // A batch without results has no number of points to hold its inputs to.
            if (!overload.Method.IsBatch || Overload.Size(sums, overload.Method.Outputs[0]) > 0)
                yield return Of(sums, overload);
        }
        if (generated is { IsMinimal: true, Partons: [_, ..] partons, Pairings.Length: 1 })
        {
            yield return new(
                "TreeOfOrdering",
                () => [Buffer.Of("tree", isOutput: false, Marshal.SizeOf<Complex>(), sums.TreeSize)],
                b => b.Value = sums.TreeOfOrdering(MemoryMarshal.Cast<byte, Complex>(b.Input(0)), partons));
        }
    }

    public Buffers Run()
    {
        var buffers = new Buffers(Spans());
        Call(buffers);
        return buffers;
    }

    private static Member Of(ColorSumEvaluator sums, Overload overload)
    {
        var method = overload.Method;
        SumSpan? counting = method.IsBatch ? method.Outputs[0]
            : method.CallForm == CallForms.Helicities ? method.Inputs[0] : null;
        return new(overload.Name, () => [.. overload.Inputs.Select(Input), .. method.Outputs.Select(Output)], Call)
        {
            IsStrided = method.IsStrided,
            AnyLength = counting is not null && Overload.Size(sums, counting) == 1 ? counting.Name : null,
        };

        void Call(Buffers b) =>
            b.Value = overload.Invoke(sums, b.Input(0), b.Input(1), b.Input(2), b.Input(3), Stride, b.Output(0), b.Output(1));

        Buffer Input(SumSpan span)
        {
            int size = Overload.Size(sums, span);
            int length = method.CallForm == CallForms.Point || span.Basis is null ? size
                : method.IsStrided && size > 0 ? (size - 1) * Stride + Points
                : size * Points;
            return Buffer.Of(span.Name, isOutput: false, overload.EntrySize(span), length);
        }

        Buffer Output(SumSpan span) => Buffer.Of(
            span.Name, isOutput: true, overload.EntrySize(span), Overload.Size(sums, span) * (method.IsBatch ? Points : 1));
    }
}

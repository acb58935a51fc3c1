using System.Runtime.InteropServices;
using ColorGen.Core.Printing.CSharp;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Sums.Tests.Harness;

/// <summary>A batch member, with the member for one point that it must agree with. A complex result is two numbers.</summary>
internal sealed class BatchForm(ColorSumEvaluator sums, Overload packed)
{
    public string Name => packed.Name;

    /// <summary>The size of each input for one point.</summary>
    public int[] Sizes { get; } = [.. packed.Method.Signature.Inputs.Select(input => Overload.Size(sums, input))];

    /// <summary>How many numbers a result has.</summary>
    public int Parts => Signature.IsComplex ? 2 : 1;

    public bool HasTotal => packed.Method.CallForm == CallForms.Batch && Signature.CallForms.HasFlag(CallForms.Helicities);

    public double Tolerance => packed.Method.Precision == "float" ? 1e-5 : 1e-12;

    private Signature Signature => packed.Method.Signature;

    private int Results => Overload.Size(sums, packed.Method.Outputs[0]);

    public static IEnumerable<BatchForm> AllOf(SumClass generated) => Overload.Of(generated.Sums)
        .Where(overload => overload.Method is { IsBatch: true, IsStrided: false })
        .Select(overload => new BatchForm(generated.Sums, overload))
        .Where(form => form.Results > 0);

    /// <summary>The results of one point.</summary>
    public double[] Single(Complex[][] inputs) => Given(CallForms.Point, inputs);

    /// <summary>Their totals over helicities.</summary>
    public double[] Total(Complex[][] inputs) => Given(CallForms.Helicities, inputs);

    public void Batch(Complex[][] inputs, int? stride, Span<double> results)
    {
        SumMethod method = packed.Method with { IsStrided = stride is not null };
        if (method.CallForm == CallForms.Batch)
        {
            Call(method, inputs, stride ?? 0, results);
        }
        else if (method.Precision == "double")
        {
            Call(method, Split(inputs[0], part => part), stride ?? 0, results);
        }
        else
        {
            var singles = new float[results.Length];
            Call(method, Split(inputs[0], part => (float)part), stride ?? 0, singles.AsSpan());
            Array.ConvertAll(singles, single => (double)single).CopyTo(results);
        }
    }

    private static T[][] Split<T>(Complex[] input, Func<double, T> round) =>
        [Array.ConvertAll(input, z => round(z.Real)), Array.ConvertAll(input, z => round(z.Imaginary))];

    private double[] Given(CallForms form, Complex[][] inputs)
    {
        Complex returned = default;
        double[] written = Outputs.Written<double>(
            Parts * Results, results => returned = Call(new(Signature, form), inputs, 0, results.AsSpan()));
        return Signature.Outputs.Count > 0 ? written : ((double[])[returned.Real, returned.Imaginary])[..Parts];
    }

    private Complex Call<TIn, TOut>(SumMethod method, TIn[][] inputs, int stride, Span<TOut> results)
        where TIn : struct
        where TOut : struct
    {
        Overload overload = Overload.All.Single(candidate => candidate.Method == method);
        return overload.Invoke(sums, Input(0), Input(1), Input(2), Input(3), stride, MemoryMarshal.AsBytes(results), []);

        ReadOnlySpan<byte> Input(int k) => k < inputs.Length ? MemoryMarshal.AsBytes(inputs[k].AsSpan()) : [];
    }
}

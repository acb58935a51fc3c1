using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ColorGen.Kernels;

/// <summary>Adds a kernel's result over whole vectors of subamplitudes, several helicities in each SIMD vector.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Helicities
{
    /// <summary>The total of each of the kernel's results.</summary>
    public static void Sum<TKernel>(in Arguments arguments, int count, Span<double> totals)
        where TKernel : struct, IKernel => Totals.Write<TKernel>(arguments, count, totals);

    /// <summary>The same with the results taken in pairs, as real and imaginary parts.</summary>
    public static void Sum<TKernel>(in Arguments arguments, int count, Span<Complex> totals)
        where TKernel : struct, IKernel => Totals.Write<TKernel>(arguments, count, MemoryMarshal.Cast<Complex, double>(totals));

    /// <summary>The total of the kernel's only result over <paramref name="count"/> helicities.</summary>
    public static double Sum<TKernel>(in Arguments arguments, int count)
        where TKernel : struct, IKernel
    {
        int bits = Simd.Bits, done = 0;
        double total = 0;
        if (bits >= 512 && count >= 4 && TKernel.WorkSize == 0 && ByPointInTwos.Fits(arguments))
            total += Vector512.Sum(Sum<TKernel, Vector512<double>, Double512, ByPointInTwos>(arguments, count, ref done));
        else if (bits >= 512 && count >= 4)
            total += Vector512.Sum(Sum<TKernel, Vector512<double>, Double512>(arguments, count, ref done));
        if (bits >= 256 && count - done >= 2)
            total += Vector256.Sum(Sum<TKernel, Vector256<double>, Double256>(arguments, count, ref done));
        if (bits >= 128 && count > done)
            total += Vector128.Sum(Sum<TKernel, Vector128<double>, Double128>(arguments, count, ref done));
        if (count > done)
        {
            (double re, double im) = Sum<TKernel, DoubleScalar, DoubleScalar>(arguments, count, ref done);
            total += re + im;
        }
        return total;
    }

    private static TVector Sum<TKernel, TVector, TLanes>(in Arguments arguments, int count, ref int done)
        where TKernel : struct, IKernel
        where TVector : unmanaged
        where TLanes : IComplexLanes<TVector> =>
        Sum<TKernel, TVector, TLanes, ByPoint<TVector, TLanes>>(arguments, count, ref done);

    [MethodImpl(Simd.Driver)]
    private static TVector Sum<TKernel, TVector, TLanes, TLayout>(in Arguments arguments, int count, ref int done)
        where TKernel : struct, IKernel
        where TVector : unmanaged
        where TLanes : ILanes<TVector>
        where TLayout : ILayout<TVector>
    {
        int width = Simd.Points<TVector>();
        ref TVector work = ref Scratch.For<TKernel, TVector>();
        TVector total = default, result = default;
        int point = done;
        for (; point <= count - width; point += width)
        {
            TKernel.Run<TVector, TLanes, TLayout>(arguments, point, ref result, ref work);
            total = TLanes.Add(total, result);
        }
        done = point;
        return total;
    }
}

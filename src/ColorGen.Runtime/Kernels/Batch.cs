using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ColorGen.Kernels;

/// <summary>Runs a kernel over a batch of interleaved complex numbers, a vector of points at a time.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Batch
{
    /// <summary>Writes result k of point p to <c>results[k * points + p]</c>.</summary>
    public static void Run<TKernel>(in Arguments arguments, Span<double> results)
        where TKernel : struct, IKernel
    {
        int bits = Simd.Bits, points = results.Length / TKernel.OutputSize;
        ref double first = ref MemoryMarshal.GetReference(results);
        if (bits >= 512 && points >= 4)
            Run<TKernel, Vector512<double>, Double512>(arguments, points, ref first);
        else if (bits >= 256 && points >= 2)
            Run<TKernel, Vector256<double>, Double256>(arguments, points, ref first);
        else if (bits >= 128 && points >= 1)
            Run<TKernel, Vector128<double>, Double128>(arguments, points, ref first);
        else if (points >= 1)
            Run<TKernel, DoubleScalar, DoubleScalar>(arguments, points, ref first);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Run<TKernel, TVector, TLanes>(in Arguments arguments, nint points, ref double results)
        where TKernel : struct, IKernel
        where TVector : unmanaged
        where TLanes : IComplexLanes<TVector>
    {
        nint width = Unsafe.SizeOf<TVector>() / Unsafe.SizeOf<Complex>();
        ref TVector outputs = ref Scratch.For<TKernel, TVector>();
        ref TVector work = ref Unsafe.Add(ref outputs, TKernel.OutputSize);
        for (nint next = 0; next < points; next += width)
        {
            // The last vector overlaps the one before it, so no tail is left.
            nint point = Math.Min(next, points - width), offset = point * Unsafe.SizeOf<Complex>();
            if (TKernel.OutputSize == 1)
            {
                TVector result = default;
                TKernel.Run<TVector, TLanes, BySlot<TVector>>(arguments, offset, ref result, ref work);
                TLanes.StorePairSums(result, ref Unsafe.Add(ref results, point));
                continue;
            }
            TKernel.Run<TVector, TLanes, BySlot<TVector>>(arguments, offset, ref outputs, ref work);
            for (nint k = 0; k < TKernel.OutputSize; k++)
                TLanes.StorePairSums(Unsafe.Add(ref outputs, k), ref Unsafe.Add(ref results, k * points + point));
        }
    }
}

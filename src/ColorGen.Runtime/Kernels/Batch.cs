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

    [MethodImpl(Simd.Inline)]
    private static void Run<TKernel, TVector, TLanes>(in Arguments arguments, nint points, ref double results)
        where TKernel : struct, IKernel
        where TVector : unmanaged
        where TLanes : IComplexLanes<TVector> =>
        Sweep.Run<TVector, Complex, Work<TKernel, TVector, TLanes>>(arguments, points, new(ref results, points));

    [method: MethodImpl(Simd.Inline)]
    private readonly ref struct Work<TKernel, TVector, TLanes>(ref double results, nint points) : IVectorWork
        where TKernel : struct, IKernel
        where TVector : unmanaged
        where TLanes : IComplexLanes<TVector>
    {
        private readonly ref double _results = ref results;
        private readonly ref TVector _outputs = ref Scratch.For<TKernel, TVector>();

        [MethodImpl(Simd.Inline)]
        public void Run(in Arguments arguments, nint offset, nint origin)
        {
            ref double result = ref Unsafe.AddByteOffset(ref _results, origin >> 1);
            ref TVector work = ref Unsafe.Add(ref _outputs, TKernel.OutputSize);
            TKernel.Run<TVector, TLanes, BySlot<TVector>>(arguments, offset, ref _outputs, ref work);
            for (nint k = 0; k < TKernel.OutputSize; k++)
                TLanes.StorePairSums(Unsafe.Add(ref _outputs, k), ref Unsafe.Add(ref result, k * points));
        }
    }
}

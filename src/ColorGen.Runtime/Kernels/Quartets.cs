using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ColorGen.Kernels;

/// <summary>A generated sum for one point, written for vectors that hold four of the point's complex numbers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IQuartetKernel
{
    /// <summary>How many vectors of scratch space it needs.</summary>
    static abstract int WorkSize { get; }

    /// <summary>Evaluates one point. A result is the sum of all lanes of its output.</summary>
    static abstract void Run<TVector, TLanes, TLayout>(in Arguments arguments, nint point, ref TVector output, ref TVector work)
        where TVector : unmanaged
        where TLanes : IQuartetLanes<TVector>
        where TLayout : ILayout<TVector>;
}

/// <summary>Runs one point at the full width of 512 bits. Narrower processors get what <see cref="Point"/> does.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Quartets
{
    /// <summary>The kernel's only result.</summary>
    [MethodImpl(Simd.Inline)]
    public static double Real<TKernel, TQuartets>(in Arguments arguments)
        where TKernel : struct, IKernel
        where TQuartets : struct, IQuartetKernel => Simd.Bits < 512 ? Point.Real<TKernel>(arguments) : Real<TQuartets>(arguments);

    /// <summary>The kernel's two results, as a real and an imaginary part.</summary>
    public static Complex RealPair<TKernel, TQuartets>(in Arguments arguments)
        where TKernel : struct, IKernel
        where TQuartets : struct, IQuartetKernel
    {
        Span<double> parts = stackalloc double[2];
        Reals<TKernel, TQuartets>(arguments, parts);
        return new Complex(parts[0], parts[1]);
    }

    /// <summary>The kernel's results, taken in pairs as real and imaginary parts.</summary>
    public static void RealPairs<TKernel, TQuartets>(in Arguments arguments, Span<Complex> results)
        where TKernel : struct, IKernel
        where TQuartets : struct, IQuartetKernel =>
        Reals<TKernel, TQuartets>(arguments, MemoryMarshal.Cast<Complex, double>(results));

    /// <summary>The kernel's results.</summary>
    public static void Reals<TKernel, TQuartets>(in Arguments arguments, Span<double> results)
        where TKernel : struct, IKernel
        where TQuartets : struct, IQuartetKernel
    {
        if (Simd.Bits < 512)
        {
            Point.Reals<TKernel>(arguments, results);
            return;
        }
        ref Vector512<double> outputs = ref Scratch.Work<Vector512<double>>(TKernel.OutputSize + TQuartets.WorkSize);
        Run<TQuartets>(arguments, ref outputs, ref Unsafe.Add(ref outputs, TKernel.OutputSize));
        for (int k = 0; k < results.Length; k++)
            results[k] = Vector512.Sum(Unsafe.Add(ref outputs, k));
    }

    [MethodImpl(Simd.Driver)]
    private static double Real<TQuartets>(in Arguments arguments)
        where TQuartets : struct, IQuartetKernel
    {
        if (TQuartets.WorkSize == 0)
        {
            Unsafe.SkipInit(out Vector512<double> lanes);
            Run<TQuartets>(arguments, ref lanes, ref Unsafe.NullRef<Vector512<double>>());
            return Vector512.Sum(lanes);
        }
        ref Vector512<double> output = ref Scratch.Work<Vector512<double>>(1 + TQuartets.WorkSize);
        Run<TQuartets>(arguments, ref output, ref Unsafe.Add(ref output, 1));
        return Vector512.Sum(output);
    }

    [MethodImpl(Simd.Inline)]
    private static void Run<TQuartets>(in Arguments arguments, ref Vector512<double> outputs, ref Vector512<double> work)
        where TQuartets : struct, IQuartetKernel =>
        TQuartets.Run<Vector512<double>, Double512, BySlot<Vector512<double>>>(arguments, 0, ref outputs, ref work);
}

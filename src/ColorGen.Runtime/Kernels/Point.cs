using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ColorGen.Kernels;

/// <summary>Runs a kernel on one point, whose real and imaginary parts are the two lanes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Point
{
    /// <summary>The kernel's only result.</summary>
    [MethodImpl(Simd.Inline)]
    public static double Real<TKernel>(in Arguments arguments)
        where TKernel : struct, IKernel
    {
        Complex lanes = default;
        Run<TKernel>(arguments, ref lanes);
        return lanes.Real + lanes.Imaginary;
    }

    /// <summary>The kernel's two results, as a real and an imaginary part.</summary>
    public static Complex ComplexNumber<TKernel>(in Arguments arguments)
        where TKernel : struct, IKernel
    {
        Span<double> parts = stackalloc double[2];
        Reals<TKernel>(arguments, parts);
        return new Complex(parts[0], parts[1]);
    }

    /// <summary>The kernel's results, taken in pairs as real and imaginary parts.</summary>
    public static void ComplexNumbers<TKernel>(in Arguments arguments, Span<Complex> results)
        where TKernel : struct, IKernel => Reals<TKernel>(arguments, MemoryMarshal.Cast<Complex, double>(results));

    /// <summary>The kernel's results.</summary>
    public static void Reals<TKernel>(in Arguments arguments, Span<double> results)
        where TKernel : struct, IKernel
    {
        Span<Complex> lanes = MemoryMarshal.CreateSpan(ref Scratch.For<TKernel, Complex>(), TKernel.OutputSize);
        Run<TKernel>(arguments, ref lanes[0]);
        for (int i = 0; i < results.Length; i++)
            results[i] = lanes[i].Real + lanes[i].Imaginary;
    }

    /// <summary>The kernel's outputs as they are: a vector of complex numbers.</summary>
    public static void Vector<TKernel>(in Arguments arguments, Span<Complex> output)
        where TKernel : struct, IKernel => Run<TKernel>(arguments, ref MemoryMarshal.GetReference(output));

    /// <summary>The same for two vectors, of which the first takes the first outputs.</summary>
    public static void Vector<TKernel>(in Arguments arguments, Span<Complex> first, Span<Complex> second)
        where TKernel : struct, IKernel
    {
        Span<Complex> lanes = MemoryMarshal.CreateSpan(ref Scratch.For<TKernel, Complex>(), TKernel.OutputSize);
        Run<TKernel>(arguments, ref MemoryMarshal.GetReference(lanes));
        lanes[..first.Length].CopyTo(first);
        lanes[first.Length..].CopyTo(second);
    }

    [MethodImpl(Simd.Inline)]
    private static void Run<TKernel>(in Arguments arguments, ref Complex output)
        where TKernel : struct, IKernel
    {
        if (Simd.Bits > 0)
            Run<TKernel, Vector128<double>, Double128>(arguments, ref output);
        else
            Run<TKernel, DoubleScalar, DoubleScalar>(arguments, ref output);
    }

    [MethodImpl(Simd.Driver)]
    private static void Run<TKernel, TVector, TLanes>(in Arguments arguments, ref Complex output)
        where TKernel : struct, IKernel
        where TVector : unmanaged
        where TLanes : IComplexLanes<TVector>
    {
        ref TVector work = ref TKernel.WorkSize == 0
            ? ref Unsafe.NullRef<TVector>()
            : ref Unsafe.Add(ref Scratch.For<TKernel, TVector>(), TKernel.OutputSize);
        ref TVector lanes = ref Unsafe.As<Complex, TVector>(ref output);
        TKernel.Run<TVector, TLanes, ByPoint<TVector, TLanes>>(arguments, 0, ref lanes, ref work);
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ColorGen.Kernels;

/// <summary>
/// Adds each of a kernel's results over helicities. Such a kernel reads an input many times, so the helicities of a vector are
/// first copied side by side, as in a batch. Lanes without a helicity hold zero, and every sum of zeros is zero.
/// </summary>
internal static class Totals
{
    public static void Write<TKernel>(in Arguments arguments, int count, Span<double> totals)
        where TKernel : struct, IKernel
    {
        int bits = Simd.Bits;
        if (bits >= 512 && count > 2)
            Write<TKernel, Vector512<double>, Double512>(arguments, count, totals);
        else if (bits >= 256 && count > 1)
            Write<TKernel, Vector256<double>, Double256>(arguments, count, totals);
        else if (bits >= 128)
            Write<TKernel, Vector128<double>, Double128>(arguments, count, totals);
        else
            Write<TKernel, DoubleScalar, DoubleScalar>(arguments, count, totals);
    }

    [MethodImpl(Simd.Driver)]
    private static void Write<TKernel, TVector, TLanes>(in Arguments arguments, int count, Span<double> totals)
        where TKernel : struct, IKernel
        where TVector : unmanaged
        where TLanes : IComplexLanes<TVector>
    {
        nint size0 = Size(arguments.Input0), size1 = Size(arguments.Input1), size2 = Size(arguments.Input2);
        nint slots = size0 + size1 + size2 + Size(arguments.Input3);
        ref TVector outputs = ref Scratch.For<TKernel, TVector>();
        ref TVector sums = ref Scratch.Staging<TVector>((int)(TKernel.OutputSize + slots));
        ref TVector copy = ref Unsafe.Add(ref sums, TKernel.OutputSize);
        Arguments staged = arguments with
        {
            Input0 = Rows(ref copy),
            Input1 = Rows(ref Unsafe.Add(ref copy, size0)),
            Input2 = Rows(ref Unsafe.Add(ref copy, size0 + size1)),
            Input3 = Rows(ref Unsafe.Add(ref copy, size0 + size1 + size2)),
        };

        totals.Clear();
        for (int first = 0; first < count; first += Unsafe.SizeOf<TVector>() / Unsafe.SizeOf<Complex>())
        {
            Copy<TVector, TLanes>(arguments.Input0, first, count - first, staged.Input0);
            Copy<TVector, TLanes>(arguments.Input1, first, count - first, staged.Input1);
            Copy<TVector, TLanes>(arguments.Input2, first, count - first, staged.Input2);
            Copy<TVector, TLanes>(arguments.Input3, first, count - first, staged.Input3);
            ref TVector target = ref first == 0 ? ref sums : ref outputs;
            TKernel.Run<TVector, TLanes, BySlot<TVector>>(staged, 0, ref target, ref Unsafe.Add(ref outputs, TKernel.OutputSize));
            for (nint k = 0; first > 0 && k < TKernel.OutputSize; k++)
                Unsafe.Add(ref sums, k) = TLanes.Add(Unsafe.Add(ref sums, k), Unsafe.Add(ref outputs, k));
        }
        for (int k = 0; count > 0 && k < totals.Length; k++)
            totals[k] = AddLanes(Unsafe.Add(ref sums, k));
    }

    /// <summary>The slots of one helicity.</summary>
    [MethodImpl(Simd.Inline)]
    private static nint Size(Input input) => input.Stride / Unsafe.SizeOf<Complex>();

    [MethodImpl(Simd.Inline)]
    private static Input Rows<TVector>(ref TVector first) =>
        new(ref Unsafe.As<TVector, byte>(ref first), Unsafe.SizeOf<TVector>(), 0);

    /// <summary>Copies the helicities from <paramref name="first"/> on, of which so many are <paramref name="left"/>.</summary>
    [MethodImpl(Simd.Inline)]
    private static void Copy<TVector, TLanes>(Input input, nint first, nint left, Input copy)
        where TVector : unmanaged
        where TLanes : IComplexLanes<TVector>
    {
        ref byte from = ref Unsafe.Add(ref input.Start, first * input.Stride);
        ref TVector to = ref Unsafe.As<byte, TVector>(ref copy.Start);
        if (left < Unsafe.SizeOf<TVector>() / Unsafe.SizeOf<Complex>())
        {
            CopyLast(ref Unsafe.As<byte, Complex>(ref from), Size(input), left, ref to);
            return;
        }
        for (nint slot = 0, size = Size(input); slot < size; slot++)
            Unsafe.Add(ref to, slot) = TLanes.LoadApart(ref Unsafe.Add(ref from, slot * Unsafe.SizeOf<Complex>()), input.Stride);
    }

    private static void CopyLast<TVector>(ref Complex from, nint size, nint helicities, ref TVector to)
        where TVector : unmanaged
    {
        for (nint slot = 0; slot < size; slot++)
        {
            ref TVector lanes = ref Unsafe.Add(ref to, slot);
            lanes = default;
            for (nint helicity = 0; helicity < helicities; helicity++)
                Unsafe.Add(ref Unsafe.As<TVector, Complex>(ref lanes), helicity) = Unsafe.Add(ref from, helicity * size + slot);
        }
    }

    [MethodImpl(Simd.Inline)]
    private static double AddLanes<TVector>(TVector lanes)
        where TVector : unmanaged
    {
        if (typeof(TVector) == typeof(Vector512<double>))
            return Vector512.Sum(Unsafe.BitCast<TVector, Vector512<double>>(lanes));
        if (typeof(TVector) == typeof(Vector256<double>))
            return Vector256.Sum(Unsafe.BitCast<TVector, Vector256<double>>(lanes));
        Complex parts = Unsafe.BitCast<TVector, Complex>(lanes);
        return parts.Real + parts.Imaginary;
    }
}

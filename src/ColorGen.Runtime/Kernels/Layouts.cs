using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using static ColorGen.Kernels.Simd;

namespace ColorGen.Kernels;

/// <summary>How the subamplitudes of several points lie in memory.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILayout<TVector>
    where TVector : unmanaged
{
    /// <summary>Slot 0 of a point.</summary>
    static abstract ref byte Start(Input input, nint point);

    /// <summary>One slot of as many points as a vector holds.</summary>
    static abstract TVector Load(ref byte start, nint stride, nint slot);
}

/// <summary>A batch: each slot has a row of points. Points are counted in bytes, so that it serves any number type.</summary>
internal readonly struct BySlot<TVector> : ILayout<TVector>
    where TVector : unmanaged
{
    [MethodImpl(Inline)]
    public static ref byte Start(Input input, nint point) => ref Unsafe.Add(ref input.Start, point);

    [MethodImpl(Inline)]
    public static TVector Load(ref byte start, nint stride, nint slot) =>
        Unsafe.ReadUnaligned<TVector>(ref Unsafe.Add(ref start, slot * stride));
}

/// <summary>Whole vectors of subamplitudes one after another: helicities, or a single point.</summary>
internal readonly struct ByPoint<TVector, TLanes> : ILayout<TVector>
    where TVector : unmanaged
    where TLanes : IComplexLanes<TVector>
{
    [MethodImpl(Inline)]
    public static ref byte Start(Input input, nint point) => ref Unsafe.Add(ref input.Start, point * input.Stride);

    [MethodImpl(Inline)]
    public static TVector Load(ref byte start, nint stride, nint slot) =>
        TLanes.LoadApart(ref Unsafe.Add(ref start, slot * Unsafe.SizeOf<Complex>()), stride);
}

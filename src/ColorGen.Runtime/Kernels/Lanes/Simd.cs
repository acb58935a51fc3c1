using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ColorGen.Kernels;

/// <summary>
/// The vector width in use. Each lane type is a struct of its own, not one generic struct, because a kernel inlines its
/// members hundreds of times, and the JIT gives up on that if they have branches to fold.
/// </summary>
internal static class Simd
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// For a method that a short kernel is inlined into. Inlined in turn, it would share its caller's inlining budget, and once
    /// that is spent each lane operation becomes a call.
    /// </summary>
    public const MethodImplOptions Driver = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    private static int s_forced = -1;

    /// <summary>The widest vectors to use, in bits, or 0 for none. Tests set it; any width runs on any processor.</summary>
    public static int Bits
    {
        [MethodImpl(Inline)]
        get => s_forced >= 0 ? s_forced
            : Vector512.IsHardwareAccelerated ? 512
            : Vector256.IsHardwareAccelerated ? 256
            : Vector128.IsHardwareAccelerated ? 128
            : 0;
        set => s_forced = value;
    }

    /// <summary>How many complex numbers a vector holds.</summary>
    [MethodImpl(Inline)]
    public static int Points<TVector>() => Unsafe.SizeOf<TVector>() / Unsafe.SizeOf<Complex>();
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ColorGen.Kernels;

/// <summary>Each thread's working memory, aligned to a cache line. It grows to the largest sum that the thread has run.</summary>
internal static class Scratch
{
    public const int CacheLine = 64;

    [ThreadStatic]
    private static byte[]? s_work, s_staging, s_interleaved;

    /// <summary>Room for a kernel's outputs, followed by its scratch space.</summary>
    [MethodImpl(Simd.Inline)]
    public static ref TVector For<TKernel, TVector>()
        where TKernel : IKernel
        where TVector : unmanaged => ref Work<TVector>(TKernel.OutputSize + TKernel.WorkSize);

    /// <summary>The same buffer as for a kernel, with room for a given number of vectors.</summary>
    [MethodImpl(Simd.Inline)]
    public static ref TVector Work<TVector>(int count)
        where TVector : unmanaged => ref Rent<TVector>(ref s_work, count);

    /// <summary>A second buffer, for a tile of a large batch.</summary>
    public static ref TVector Staging<TVector>(int count)
        where TVector : unmanaged => ref Rent<TVector>(ref s_staging, count);

    /// <summary>A third buffer, for complex numbers that are put together from their parts.</summary>
    public static Span<Complex> Interleaved(int count) =>
        MemoryMarshal.CreateSpan(ref Rent<Complex>(ref s_interleaved, count), count);

    [MethodImpl(Simd.Inline)]
    private static ref T Rent<T>(ref byte[]? buffer, int count)
        where T : unmanaged
    {
        int bytes = count * Unsafe.SizeOf<T>() + CacheLine;
        if (buffer is null || buffer.Length < bytes)
            buffer = Allocate(bytes);
        ref byte first = ref MemoryMarshal.GetArrayDataReference(buffer);
        nint padding = -Input.Address(ref first) & (CacheLine - 1);
        return ref Unsafe.As<byte, T>(ref Unsafe.Add(ref first, padding));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte[] Allocate(int bytes) => GC.AllocateUninitializedArray<byte>(bytes, pinned: true);
}

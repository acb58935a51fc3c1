using System.Runtime.CompilerServices;

namespace ColorGen.Kernels;

/// <summary>
/// Copies a large batch a tile of points at a time, so that each vector's slots lie together. A kernel that read the batch itself
/// would visit every row for a part of one cache line, and rows that lie a power of two apart push each other out of the cache.
/// </summary>
internal static class Staging
{
    // Up to this size a batch is read in place: it stays in the second-level cache.
    private const int CachedBytes = 256 * 1024;

    // The processor follows this many rows by itself.
    private const int FewRows = 8;

    // Long runs of a row are read fastest. Only the largest sums take shorter ones, to keep the tile within some megabytes.
    private const int ShortestRun = 256, LongestRun = 1024, TileBytes = 4 << 20;

    [MethodImpl(Simd.Inline)]
    public static bool Pays(in Arguments arguments) =>
        Rows(arguments) is > FewRows and var rows && rows * arguments.Input0.Stride > CachedBytes;

    /// <summary>How many vectors a tile has: some whole cache lines of each row.</summary>
    public static nint Vectors<TVector>(in Arguments arguments) =>
        Math.Clamp(TileBytes / Rows(arguments) / ShortestRun * ShortestRun, ShortestRun, LongestRun) / Unsafe.SizeOf<TVector>();

    /// <summary>Copies some vectors of every row, from <paramref name="offset"/> bytes into it.</summary>
    /// <param name="arguments">The batch.</param>
    /// <param name="offset">Where the tile starts.</param>
    /// <param name="vectors">How long it is.</param>
    /// <param name="pitch">The bytes from one vector's slots to the next's.</param>
    public static Arguments Copy<TVector>(scoped in Arguments arguments, nint offset, nint vectors, out nint pitch)
        where TVector : unmanaged
    {
        // The two spare slots keep the vectors of one row out of each other's cache sets.
        nint slots = (Rows(arguments) + 3) / 4 * 4 + 2, row = 0;
        ref TVector tile = ref Scratch.Staging<TVector>((int)(slots * vectors));
        pitch = slots * Unsafe.SizeOf<TVector>();
        return arguments with
        {
            Input0 = Copy(arguments.Input0, offset, vectors, ref Unsafe.Add(ref tile, row), pitch),
            Input1 = Copy(arguments.Input1, offset, vectors, ref Unsafe.Add(ref tile, row += arguments.Input0.Rows), pitch),
            Input2 = Copy(arguments.Input2, offset, vectors, ref Unsafe.Add(ref tile, row + arguments.Input1.Rows), pitch),
        };
    }

    // No sum with a batch form has a fourth input.
    [MethodImpl(Simd.Inline)]
    private static nint Rows(in Arguments arguments) => arguments.Input0.Rows + arguments.Input1.Rows + arguments.Input2.Rows;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Input Copy<TVector>(scoped Input input, nint offset, nint vectors, ref TVector tile, nint pitch)
        where TVector : unmanaged
    {
        nint run = vectors * Unsafe.SizeOf<TVector>();
        for (nint row = 0; row < input.Rows; row++)
        {
            ref byte from = ref Unsafe.Add(ref input.Start, offset + row * input.Stride);
            ref TVector to = ref Unsafe.Add(ref tile, row);
            for (nint k = 0, at = 0; k < run; k += Unsafe.SizeOf<TVector>(), at += pitch)
                Unsafe.AddByteOffset(ref to, at) = Unsafe.ReadUnaligned<TVector>(ref Unsafe.Add(ref from, k));
        }
        return new Input(ref Unsafe.As<TVector, byte>(ref tile), Unsafe.SizeOf<TVector>(), input.Rows);
    }
}

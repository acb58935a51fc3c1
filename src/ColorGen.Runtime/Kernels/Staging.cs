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

    private const int TileBytes = 16 * 1024, ShortestRun = 256;

    [MethodImpl(Simd.Inline)]
    public static bool Pays(in Arguments arguments) => Rows(arguments) is > FewRows and var rows && rows * arguments.Input0.Stride > CachedBytes;

    /// <summary>How many vectors a tile has: some whole cache lines of each row.</summary>
    public static nint Vectors<TVector>(in Arguments arguments) =>
        Math.Max(1, TileBytes / ShortestRun / Rows(arguments)) * ShortestRun / Unsafe.SizeOf<TVector>();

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
            Input0 = Copy(arguments.Input0, offset, vectors, ref Unsafe.Add(ref tile, row), slots),
            Input1 = Copy(arguments.Input1, offset, vectors, ref Unsafe.Add(ref tile, row += arguments.Input0.Rows), slots),
            Input2 = Copy(arguments.Input2, offset, vectors, ref Unsafe.Add(ref tile, row + arguments.Input1.Rows), slots),
        };
    }

    // No sum with a batch form has a fourth input.
    [MethodImpl(Simd.Inline)]
    private static nint Rows(in Arguments arguments) => arguments.Input0.Rows + arguments.Input1.Rows + arguments.Input2.Rows;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Input Copy<TVector>(scoped Input input, nint offset, nint vectors, ref TVector tile, nint slots)
        where TVector : unmanaged
    {
        for (nint row = 0; row < input.Rows; row++)
        {
            ref TVector from = ref Unsafe.As<byte, TVector>(ref Unsafe.Add(ref input.Start, offset + row * input.Stride));
            for (nint k = 0, to = row; k < vectors; k++, to += slots)
                Unsafe.Add(ref tile, to) = Unsafe.ReadUnaligned<TVector>(ref Unsafe.As<TVector, byte>(ref Unsafe.Add(ref from, k)));
        }
        return new Input(ref Unsafe.As<TVector, byte>(ref tile), Unsafe.SizeOf<TVector>(), input.Rows);
    }
}

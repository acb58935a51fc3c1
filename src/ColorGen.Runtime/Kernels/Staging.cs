using System.Runtime.CompilerServices;

namespace ColorGen.Kernels;

/// <summary>
/// Copies a large batch a tile of points at a time, so that each vector's slots lie together. A kernel that read the batch itself
/// would visit every row for a part of one cache line, and rows that lie a power of two apart push each other out of the cache.
/// </summary>
internal static class Staging
{
    // Long runs of a row are read fastest. Only the largest sums take shorter ones, to keep the tile within some megabytes.
    private const int ShortestRun = 256, LongestRun = 1024, TileBytes = 4 << 20;

    // This many rows are copied side by side.
    private const int Band = 4;

    // The processor fetches ahead along some rows by itself. Beyond that, reading in place needs the batch to be in the cache.
    private const int FollowedRows = 256, CacheBytes = 16 << 20;

    // Addresses a page apart share a set of the first-level cache. It keeps some lines, and lets more pass if each is read once.
    private const int Page = 4096, KeptLines = 8, PassingLines = 32;

    /// <summary>Whether copying is faster than reading in place. It is not for rows that are hardly longer than a tile.</summary>
    /// <param name="arguments">The batch.</param>
    /// <param name="wholeLines">Whether each vector can be one whole cache line.</param>
    [MethodImpl(Simd.Inline)]
    public static bool Pays(in Arguments arguments, bool wholeLines)
    {
        nint rows = Rows(arguments), stride = arguments.Input0.Stride;
        if (stride <= 2 * LongestRun)
            return false;
        return rows > FollowedRows
            ? !wholeLines || rows * stride > CacheBytes
            : rows * Math.Min(stride & -stride, Page) / Page > (wholeLines ? PassingLines : KeptLines);
    }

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
            Input2 = Copy(arguments.Input2, offset, vectors, ref Unsafe.Add(ref tile, row += arguments.Input1.Rows), pitch),
            Input3 = Copy(arguments.Input3, offset, vectors, ref Unsafe.Add(ref tile, row + arguments.Input2.Rows), pitch),
        };
    }

    [MethodImpl(Simd.Inline)]
    private static nint Rows(in Arguments arguments) =>
        arguments.Input0.Rows + arguments.Input1.Rows + arguments.Input2.Rows + arguments.Input3.Rows;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Input Copy<TVector>(scoped Input input, nint offset, nint vectors, ref TVector tile, nint pitch)
        where TVector : unmanaged
    {
        nint stride = input.Stride, run = vectors * Unsafe.SizeOf<TVector>();
        for (nint first = 0; first < input.Rows; first += Band)
        {
            nint rows = Math.Min(Band, input.Rows - first);
            for (nint k = 0, at = 0; k < run; k += Unsafe.SizeOf<TVector>(), at += pitch)
            {
                ref byte from = ref Unsafe.Add(ref input.Start, offset + first * stride + k);
                ref TVector to = ref Unsafe.AddByteOffset(ref Unsafe.Add(ref tile, first), at);
                for (nint row = 0, down = 0; row < rows; row++, down += stride)
                    Unsafe.Add(ref to, row) = Unsafe.ReadUnaligned<TVector>(ref Unsafe.Add(ref from, down));
            }
        }
        return new Input(ref Unsafe.As<TVector, byte>(ref tile), Unsafe.SizeOf<TVector>(), input.Rows);
    }
}

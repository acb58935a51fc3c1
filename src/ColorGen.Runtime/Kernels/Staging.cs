using System.Runtime.CompilerServices;

namespace ColorGen.Kernels;

/// <summary>
/// Copies a large batch a tile of points at a time, so that each vector's slots lie together. A kernel that read the batch itself
/// would visit every row for a part of one cache line, and rows that lie a power of two apart push each other out of the cache.
/// </summary>
internal static class Staging
{
    /// <summary>The processor keeps an input of this size in its caches.</summary>
    public const int CacheBytes = 8 << 20;

    // It fetches ahead along so many rows by itself.
    private const int FollowedRows = 256;

    // Addresses a page apart share a set of the first-level cache. It keeps some lines, and lets more pass if each is read once.
    // Rows that spread over two sets or more gain from a copy only with half as many lines again.
    private const int Page = 4096, KeptLines = 8, PassingLines = 32;

    /// <summary>Whether copying is faster than reading in place.</summary>
    /// <param name="arguments">The batch.</param>
    /// <param name="wholeLines">Whether each vector can be one whole cache line.</param>
    [MethodImpl(Simd.Inline)]
    public static bool Pays(in Arguments arguments, bool wholeLines)
    {
        nint rows = Rows(arguments), stride = arguments.Input0.Stride, power = stride & -stride;
        nint lines = rows * Math.Min(power, Page) / Page;
        if (rows > FollowedRows && rows * stride > (wholeLines ? 2 : 1) * CacheBytes)
            return true;
        return wholeLines
            ? rows <= FollowedRows && stride > Page / 2 && lines > PassingLines
            : power >= Page / 4 && lines > (power < Page ? KeptLines * 3 / 2 : KeptLines);
    }

    /// <summary>The vectors of a tile. Long runs of a row are read fastest, and short ones stay in a nearer cache.</summary>
    public static nint Vectors<TVector>(in Arguments arguments)
    {
        nint rows = Rows(arguments), stride = arguments.Input0.Stride;
        int bytes = rows * stride > CacheBytes ? rows * 512 > CacheBytes ? 128 : 512
            : stride <= Page / 2 ? 128
            : rows > FollowedRows ? 256
            : 512;
        return bytes / Unsafe.SizeOf<TVector>();
    }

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
        nint stride = input.Stride, rows = input.Rows, width = Unsafe.SizeOf<TVector>();
        ref byte start = ref Unsafe.Add(ref input.Start, offset);
        for (nint row = 0; row < rows; row++)
        {
            ref byte from = ref Unsafe.Add(ref start, row * stride);
            ref TVector to = ref Unsafe.Add(ref tile, row);
            nint k = 0;
            for (; k + 4 <= vectors; k += 4)
            {
                ref byte four = ref Unsafe.Add(ref from, k * width);
                ref TVector first = ref Unsafe.AddByteOffset(ref to, k * pitch);
                first = Unsafe.ReadUnaligned<TVector>(ref four);
                Unsafe.AddByteOffset(ref first, pitch) = Unsafe.ReadUnaligned<TVector>(ref Unsafe.Add(ref four, width));
                Unsafe.AddByteOffset(ref first, 2 * pitch) = Unsafe.ReadUnaligned<TVector>(ref Unsafe.Add(ref four, 2 * width));
                Unsafe.AddByteOffset(ref first, 3 * pitch) = Unsafe.ReadUnaligned<TVector>(ref Unsafe.Add(ref four, 3 * width));
            }
            for (; k < vectors; k++)
                Unsafe.AddByteOffset(ref to, k * pitch) = Unsafe.ReadUnaligned<TVector>(ref Unsafe.Add(ref from, k * width));
        }
        return new Input(ref Unsafe.As<TVector, byte>(ref tile), Unsafe.SizeOf<TVector>(), input.Rows);
    }
}

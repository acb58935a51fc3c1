using System.Runtime.CompilerServices;

namespace ColorGen.Kernels;

/// <summary>What is done for each vector of a batch.</summary>
internal interface IVectorWork
{
    /// <param name="arguments">The batch, or a copy of a part of it.</param>
    /// <param name="offset">Where the vector lies in the rows of <paramref name="arguments"/>, in bytes.</param>
    /// <param name="origin">Where it lies in the rows of the batch.</param>
    void Run(in Arguments arguments, nint offset, nint origin);
}

/// <summary>Walks along the rows of a batch. The last vector overlaps the one before it, so no tail is left.</summary>
internal static class Sweep
{
    /// <summary>Covers <paramref name="bytes"/> of each row, which must be at least one vector.</summary>
    [MethodImpl(Simd.Inline)]
    public static void Run<TVector, TWork>(in Arguments arguments, nint bytes, TWork work)
        where TVector : unmanaged
        where TWork : IVectorWork, allows ref struct
    {
        if (Staging.Pays(arguments))
            Staged<TVector, TWork>(arguments, bytes, work);
        else
            InPlace<TVector, TWork>(arguments, bytes, work);
    }

    [MethodImpl(Simd.Driver)]
    private static void InPlace<TVector, TWork>(in Arguments arguments, nint bytes, TWork work)
        where TWork : IVectorWork, allows ref struct
    {
        // Copies that no result can overwrite stay in registers.
        Arguments batch = arguments;
        TWork step = work;
        nint last = bytes - Unsafe.SizeOf<TVector>();
        for (nint next = 0; next < bytes; next += Unsafe.SizeOf<TVector>())
            step.Run(batch, Math.Min(next, last), Math.Min(next, last));
    }

    [MethodImpl(Simd.Driver)]
    private static void Staged<TVector, TWork>(in Arguments arguments, nint bytes, TWork work)
        where TVector : unmanaged
        where TWork : IVectorWork, allows ref struct
    {
        nint width = Unsafe.SizeOf<TVector>(), most = Staging.Vectors<TVector>(arguments);
        for (nint next = 0, vectors; next < bytes; next += vectors * width)
        {
            vectors = Math.Clamp((bytes - next) / width, 1, most);
            nint first = Math.Min(next, bytes - width);
            Arguments tile = Staging.Copy<TVector>(arguments, first, vectors, out nint pitch);
            for (nint k = 0; k < vectors; k++)
                work.Run(tile, k * pitch, first + k * width);
        }
    }
}

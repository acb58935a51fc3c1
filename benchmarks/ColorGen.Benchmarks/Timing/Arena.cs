using System.Numerics;
using System.Runtime.InteropServices;

namespace ColorGen.Benchmarks.Timing;

internal readonly unsafe struct Block<T>(T* start, int length)
    where T : unmanaged
{
    public T* Start => start;

    public Span<T> Span => new(start, length);
}

/// <summary>The memory of one workload. Every block starts on a cache line, for ColorGen and the baselines alike.</summary>
internal sealed unsafe class Arena : IDisposable
{
    private const int CacheLine = 64;
    private readonly List<nint> _blocks = [];
    private readonly Random _random = new(1);

    /// <summary>Numbers between 0 and 1.</summary>
    public Block<T> Random<T>(int length)
        where T : unmanaged, IFloatingPoint<T>
    {
        var start = (T*)NativeMemory.AlignedAlloc((nuint)length * (nuint)sizeof(T), CacheLine);
        _blocks.Add((nint)start);
        for (int i = 0; i < length; i++)
            start[i] = T.CreateTruncating(_random.NextDouble());
        return new(start, length);
    }

    public Block<Complex> Amplitudes(int length) => new((Complex*)Random<double>(2 * length).Start, length);

    public void Dispose()
    {
        _blocks.ForEach(block => NativeMemory.AlignedFree((void*)block));
        _blocks.Clear();
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ColorGen.Sums.Tests.Harness;

/// <summary>The spans of a call, by parameter name. The first call makes them, and a test can then spoil them.</summary>
internal sealed class Buffers
{
    private readonly Dictionary<string, Buffer> _spans = [];
    private readonly Random _random = new(1);

    /// <summary>What the member returned.</summary>
    public Complex Value { get; set; }

    public Buffer[] All => [.. _spans.Values];

    /// <summary>The returned value and everything written, as real numbers.</summary>
    public double[] Results =>
        [Value.Real, Value.Imaginary, .. All.Where(span => span.IsOutput).SelectMany(span => span.Numbers)];

    public ReadOnlySpan<Complex> In(string name, int length) => In<Complex>(name, length);

    public ReadOnlySpan<T> In<T>(string name, int length)
        where T : unmanaged => Get<T>(name, length, isOutput: false);

    public Span<T> Out<T>(string name, int length)
        where T : unmanaged => Get<T>(name, length, isOutput: true);

    private Span<T> Get<T>(string name, int length, bool isOutput)
        where T : unmanaged
    {
        if (!_spans.TryGetValue(name, out var span))
        {
            _spans[name] = span = new(name, isOutput, Unsafe.SizeOf<T>()) { Bytes = new byte[length * Unsafe.SizeOf<T>()] };
            span.Fill(_random);
        }
        return MemoryMarshal.Cast<byte, T>(span.Bytes.Span);
    }
}

/// <summary>The memory behind a span of <c>float</c>, <c>double</c> or <c>Complex</c>.</summary>
internal sealed record Buffer(string Name, bool IsOutput, int EntrySize)
{
    public Memory<byte> Bytes { get; set; }

    public int Length => Bytes.Length / EntrySize;

    public double[] Numbers => EntrySize == sizeof(float)
        ? Array.ConvertAll(MemoryMarshal.Cast<byte, float>(Bytes.Span).ToArray(), number => (double)number)
        : MemoryMarshal.Cast<byte, double>(Bytes.Span).ToArray();

    public void Fill(Random random)
    {
        if (EntrySize == sizeof(float))
        {
            foreach (ref float number in MemoryMarshal.Cast<byte, float>(Bytes.Span))
                number = random.NextSingle() - 0.5f;
            return;
        }
        foreach (ref double number in MemoryMarshal.Cast<byte, double>(Bytes.Span))
            number = random.NextDouble() - 0.5;
    }
}

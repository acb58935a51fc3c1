using System.Runtime.InteropServices;

namespace ColorGen.Sums.Tests.Harness;

/// <summary>The spans of a call, inputs first, full of random numbers. A test can spoil them between calls.</summary>
internal sealed class Buffers
{
    private readonly int _inputs;

    public Buffers(Buffer[] spans)
    {
        (All, _inputs) = (spans, spans.Count(span => !span.IsOutput));
        var random = new Random(1);
        Array.ForEach(spans, span => span.Fill(random));
    }

    /// <summary>What the member returned.</summary>
    public Complex Value { get; set; }

    public Buffer[] All { get; }

    /// <summary>The returned value and everything written, as real numbers.</summary>
    public double[] Results => [Value.Real, Value.Imaginary, .. Numbers(span => span.IsOutput)];

    public double[] Numbers(Func<Buffer, bool> wanted) => [.. All.Where(wanted).SelectMany(span => span.Numbers)];

    public ReadOnlySpan<byte> Input(int k) => k < _inputs ? All[k].Bytes.Span : [];

    public Span<byte> Output(int k) => _inputs + k < All.Length ? All[_inputs + k].Bytes.Span : [];
}

/// <summary>The memory behind a span of <c>float</c>, <c>double</c> or <c>Complex</c>.</summary>
internal sealed record Buffer(string Name, bool IsOutput, int EntrySize)
{
    public Memory<byte> Bytes { get; set; }

    public int Length => Bytes.Length / EntrySize;

    public double[] Numbers => EntrySize == sizeof(float)
        ? Array.ConvertAll(MemoryMarshal.Cast<byte, float>(Bytes.Span).ToArray(), number => (double)number)
        : MemoryMarshal.Cast<byte, double>(Bytes.Span).ToArray();

    public static Buffer Of(string name, bool isOutput, int entrySize, int length) =>
        new(name, isOutput, entrySize) { Bytes = new byte[length * entrySize] };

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

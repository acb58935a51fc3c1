using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ColorGen.Kernels;

/// <summary>The checks that generated members make before they touch memory.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Check
{
    /// <summary>Requires exactly <paramref name="size"/> entries.</summary>
    [MethodImpl(Simd.Inline)]
    public static void Length<T>(ReadOnlySpan<T> values, int size, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        if (values.Length != size)
            WrongLength(name, values.Length, size);
    }

    /// <summary>Requires <paramref name="size"/> entries for each of <paramref name="count"/> points or helicities.</summary>
    [MethodImpl(Simd.Inline)]
    public static void Length<T>(
        ReadOnlySpan<T> values, int size, int count, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        if (values.Length != (long)size * count)
            WrongLength(name, values.Length, size, count);
    }

    /// <summary>Requires a whole number of vectors of <paramref name="size"/> entries, and returns that number.</summary>
    [MethodImpl(Simd.Inline)]
    public static int Multiple<T>(ReadOnlySpan<T> values, int size, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        if (values.Length % size != 0)
            NotMultiple(name, values.Length, size);
        return values.Length / size;
    }

    /// <summary>Requires <paramref name="size"/> rows of <paramref name="points"/> entries, a stride apart.</summary>
    [MethodImpl(Simd.Inline)]
    public static void Rows<T>(
        ReadOnlySpan<T> values, int size, int points, int stride, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        long needed = size == 0 || points == 0 ? 0 : (long)(size - 1) * stride + points;
        if (stride < points || values.Length < needed)
            TooShort(name, values.Length, needed, points, stride);
    }

    /// <summary>Requires that an output shares no memory with an input.</summary>
    [MethodImpl(Simd.Inline)]
    public static void Apart<TIn, TOut>(
        ReadOnlySpan<TIn> input,
        ReadOnlySpan<TOut> output,
        [CallerArgumentExpression(nameof(input))] string inputName = "",
        [CallerArgumentExpression(nameof(output))] string outputName = "")
    {
        long distance = Unsafe.ByteOffset(ref Input.Bytes(input), ref Input.Bytes(output));
        if (distance < (long)input.Length * Unsafe.SizeOf<TIn>() && -distance < (long)output.Length * Unsafe.SizeOf<TOut>()
            && !input.IsEmpty && !output.IsEmpty)
        {
            Overlap(inputName, outputName);
        }
    }

    /// <summary>Requires as many complex numbers as fill <paramref name="parts"/>, and copies their parts there.</summary>
    public static void Parts(
        ReadOnlySpan<Complex> values, Span<double> parts, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        Length(values, parts.Length / 2, name);
        MemoryMarshal.Cast<Complex, double>(values).CopyTo(parts);
    }

    /// <summary>Requires two leg numbers, and returns their entry of a table with a row and a column for each leg.</summary>
    [MethodImpl(Simd.Inline)]
    public static int Case(int i, int j, int legCount, ReadOnlySpan<byte> cases)
    {
        if (i < 1 || i > legCount)
            NoLeg(nameof(i), i, legCount);
        if (j < 1 || j > legCount)
            NoLeg(nameof(j), j, legCount);
        return cases[(i - 1) * legCount + (j - 1)];
    }

    [DoesNotReturn]
    private static void WrongLength(string name, int length, int size) =>
        throw new ArgumentException($"{name} has {length} entries, but needs {size}.", name);

    [DoesNotReturn]
    private static void WrongLength(string name, int length, int size, int count) => throw new ArgumentException(
        $"{name} has {length} entries, but needs {(long)size * count}: {size} for each of {count} points or helicities.", name);

    [DoesNotReturn]
    private static void NoLeg(string name, int leg, int legCount) =>
        throw new ArgumentOutOfRangeException(name, leg, $"Legs go from 1 to {legCount}.");

    [DoesNotReturn]
    private static void NotMultiple(string name, int length, int size) =>
        throw new ArgumentException($"{name} has {length} entries, but needs a multiple of {size}.", name);

    [DoesNotReturn]
    private static void TooShort(string name, int length, long needed, int points, int stride) => throw (stride < points
        ? new ArgumentOutOfRangeException(nameof(stride), stride, $"The stride is less than the number of points, {points}.")
        : new ArgumentException(
            $"{name} has {length} entries, but needs {needed} for {points} points at stride {stride}.", name));

    [DoesNotReturn]
    private static void Overlap(string input, string output) =>
        throw new ArgumentException($"{output} overlaps {input}; give it memory of its own.", output);
}

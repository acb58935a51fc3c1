using System.ComponentModel;
using System.Numerics;

namespace ColorGen.Kernels;

/// <summary>
/// Moves numbers between a kernel's order of its legs, pairs, triples or quark lines and a channel's order of the same. It works
/// in place, by a fixed list of swaps. An entry may be a run of numbers, such as one for each point of a batch.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ChannelOrder
{
    private readonly int _count;
    private readonly (int First, int Second)[] _swaps;
    private readonly int[] _negated;

    /// <param name="sources">For each entry of the channel, the entry of the kernel that it is.</param>
    /// <param name="negated">The entries of the channel that are minus the kernel's.</param>
    internal ChannelOrder(int[] sources, params int[] negated)
    {
        List<(int, int)> swaps = [];
        for (int entry = 0; entry < sources.Length; entry++)
        {
            // What stood in front of this entry has been swapped away, to where its replacement came from.
            int source = sources[entry];
            while (source < entry)
                source = sources[source];
            if (source != entry)
                swaps.Add((entry, source));
        }
        (_count, _swaps, _negated) = (sources.Length, [.. swaps], negated);
    }

    /// <summary>Puts the results of a kernel in the channel's order.</summary>
    public void FromKernel<T>(Span<T> values)
        where T : IUnaryNegationOperators<T, T>
    {
        if (values.IsEmpty)
            return;
        int width = values.Length / _count;
        foreach ((int first, int second) in _swaps)
            Swap(values, first, second, width);
        foreach (int entry in _negated)
        {
            foreach (ref T value in values.Slice(entry * width, width))
                value = -value;
        }
    }

    /// <summary>The same for the rows and the columns of a square matrix.</summary>
    public void MatrixFromKernel<T>(Span<T> matrix)
        where T : IUnaryNegationOperators<T, T>
    {
        if (_swaps.Length == 0)
            return;
        FromKernel(matrix);
        int row = matrix.Length / _count;
        for (int start = 0; start < matrix.Length; start += row)
            FromKernel(matrix.Slice(start, row));
    }

    /// <summary>Puts a channel's arguments in the kernel's order.</summary>
    public void ToKernel(Span<double> values)
    {
        for (int k = _swaps.Length - 1; k >= 0; k--)
            Swap(values, _swaps[k].First, _swaps[k].Second, values.Length / _count);
    }

    private static void Swap<T>(Span<T> values, int first, int second, int width)
    {
        Span<T> one = values.Slice(first * width, width), other = values.Slice(second * width, width);
        for (int k = 0; k < one.Length; k++)
            (one[k], other[k]) = (other[k], one[k]);
    }
}

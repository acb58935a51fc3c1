using System.ComponentModel;
using System.Runtime.InteropServices;

namespace ColorGen.Kernels;

/// <summary>The slot numbers and coefficients that a class's kernels loop over.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Tables
{
    private readonly int[] _indices;

    /// <summary>Unpacks three counted lists: the indices; the distinct constants, in halves; each constant's number.</summary>
    public Tables(Type packed)
    {
        var numbers = new PackedNumbers(packed);
        _indices = numbers.ReadList();
        int[] halves = numbers.ReadList();
        Doubles = Array.ConvertAll(
            numbers.ReadList(), i => BitConverter.Int64BitsToDouble((long)halves[2 * i] << 32 | halves[2 * i + 1] & 0xFFFFFFFFL));
        Singles = Array.ConvertAll(Doubles, value => (float)value);
    }

    /// <summary>Takes tables that are short enough to list.</summary>
    public Tables(int[] indices, double[] constants) =>
        (_indices, Doubles, Singles) = (indices, constants, Array.ConvertAll(constants, value => (float)value));

    /// <summary>The first index.</summary>
    public ref int Indices => ref MemoryMarshal.GetArrayDataReference(_indices);

    internal double[] Doubles { get; }

    internal float[] Singles { get; }
}

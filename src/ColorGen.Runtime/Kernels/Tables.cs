using System.ComponentModel;
using System.Runtime.InteropServices;

namespace ColorGen.Kernels;

/// <summary>The slot numbers and coefficients that a class's kernels loop over.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Tables
{
    private readonly int[] _indices;

    /// <summary>Unpacks so many indices, and then so many constants.</summary>
    public Tables(PackedNumbers numbers, int indices, int constants)
        : this(ReadIndices(numbers, indices), ReadConstants(numbers, constants))
    {
    }

    /// <summary>Takes tables that are short enough to list.</summary>
    public Tables(int[] indices, double[] constants) =>
        (_indices, Doubles, Singles) = (indices, constants, Array.ConvertAll(constants, value => (float)value));

    /// <summary>The first index.</summary>
    public ref int Indices => ref MemoryMarshal.GetArrayDataReference(_indices);

    internal double[] Doubles { get; }

    internal float[] Singles { get; }

    /// <summary>An index is written as its difference from the one before.</summary>
    private static int[] ReadIndices(PackedNumbers numbers, int count)
    {
        var indices = new int[count];
        for (int k = 0, index = 0; k < count; k++)
            indices[k] = index += (int)PackedNumbers.Signed(numbers.ReadLong());
        return indices;
    }

    /// <summary>An even number 2k repeats the constant k places back. An odd one holds e of m·2^e, and m follows.</summary>
    private static double[] ReadConstants(PackedNumbers numbers, int count)
    {
        var constants = new double[count];
        for (int k = 0; k < count; k++)
        {
            int head = numbers.Read();
            constants[k] = head % 2 == 0
                ? constants[k - head / 2]
                : Math.ScaleB(PackedNumbers.Signed(numbers.ReadLong()), (int)PackedNumbers.Signed(head / 2));
        }
        return constants;
    }
}

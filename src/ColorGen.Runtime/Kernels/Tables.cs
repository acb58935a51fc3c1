using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ColorGen.Kernels;

/// <summary>The slot numbers and coefficients that a class's kernels loop over.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Tables
{
    private readonly int[] _indices;
    private readonly byte[] _doubles;
    private readonly int _padding;

    /// <summary>Unpacks so many indices, and then so many constants.</summary>
    public Tables(PackedNumbers numbers, int indices, int constants)
        : this(ReadIndices(numbers, indices), ReadConstants(numbers, constants))
    {
    }

    /// <summary>Takes tables that are short enough to list.</summary>
    public Tables(int[] indices, double[] constants)
    {
        (_indices, Singles) = (indices, Array.ConvertAll(constants, value => (float)value));
        _doubles = GC.AllocateUninitializedArray<byte>(constants.Length * sizeof(double) + Scratch.CacheLine, pinned: true);
        _padding = (int)(-Input.Address(ref _doubles[0]) & (Scratch.CacheLine - 1));
        Buffer.BlockCopy(constants, 0, _doubles, _padding, constants.Length * sizeof(double));
    }

    /// <summary>The first index.</summary>
    public ref int Indices => ref MemoryMarshal.GetArrayDataReference(_indices);

    /// <summary>The first constant. It starts a cache line, since a wide point reads whole vectors of them.</summary>
    internal ref byte Doubles => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_doubles), _padding);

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

using System.Reflection;
using System.Runtime.CompilerServices;

namespace ColorGen.Kernels;

/// <summary>
/// Reads a generated table in order: a list, or the <see cref="PackedAttribute"/> of a type.
/// There a number is written five bits a character, lowest first: from '0' for its last digit, from ']' for the others.
/// Line breaks may stand between numbers.
/// </summary>
internal sealed class PackedNumbers
{
    private readonly string _text = "";
    private readonly int[]? _list;
    private int _position;

    public PackedNumbers(Type table) => _text = table.GetCustomAttribute<PackedAttribute>()!.Text;

    public PackedNumbers(int[] list) => _list = list;

    public bool AtEnd => _list is null ? _text.AsSpan(_position).IsWhiteSpace() : _position == _list.Length;

    // The largest tables have millions of numbers, and a first call waits for them.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Read()
    {
        if (_list is not null)
            return _list[_position++];
        while (_text[_position] < '0')
            _position++;
        for (int value = 0, shift = 0; ; shift += 5)
        {
            int digit = _text[_position++];
            if (digit < ']')
                return value | (digit - '0') << shift;
            value |= (digit - ']') << shift;
        }
    }

    public int[] Read(int count)
    {
        var numbers = new int[count];
        for (int i = 0; i < count; i++)
            numbers[i] = Read();
        return numbers;
    }

    /// <summary>Reads a count, then that many numbers.</summary>
    public int[] ReadList() => Read(Read());
}

using System.Reflection;

namespace ColorGen.Kernels;

/// <summary>
/// Reads the <see cref="PackedAttribute"/> of a generated type.
/// A number is written five bits a character, lowest first: from '0' for its last digit, from ']' for the others.
/// Line breaks may stand between numbers.
/// </summary>
internal sealed class PackedNumbers(Type table)
{
    private readonly string _text = table.GetCustomAttribute<PackedAttribute>()!.Text;
    private int _position;

    public bool AtEnd => _text.AsSpan(_position).IsWhiteSpace();

    public int Read()
    {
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

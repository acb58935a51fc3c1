using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ColorGen.Kernels;

/// <summary>
/// Reads the numbers of a generated table in order. A long table is text, with line breaks between numbers. A number has its
/// highest digit first: the last in base 15 from '0', and the others in base 62 from '@', without the backslash.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PackedNumbers
{
    private readonly string _text = "";
    private readonly int[]? _list;
    private int _position;

    /// <summary>Reads the text in the <see cref="PackedAttribute"/> of a type.</summary>
    public PackedNumbers(Type table) => _text = table.GetCustomAttribute<PackedAttribute>()!.Text;

    /// <summary>Reads a table that is short enough to list.</summary>
    public PackedNumbers(int[] list) => _list = list;

    /// <summary>The signed number n is written as 2n, or as −2n − 1 if it is negative.</summary>
    internal static long Signed(long number) => (number >> 1) ^ -(number & 1);

    // The largest tables have millions of numbers, and a first call waits for them.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal long ReadLong()
    {
        if (_list is not null)
            return _list[_position++];
        while (_text[_position] < '0')
            _position++;
        for (long number = 0; ;)
        {
            int digit = _text[_position++];
            if (digit < '@')
                return 15 * number + (digit - '0');
            number = 62 * number + (digit - '@') - (digit > '\\' ? 1 : 0);
        }
    }

    internal int Read() => (int)ReadLong();

    internal int[] Read(int count)
    {
        var numbers = new int[count];
        for (int i = 0; i < count; i++)
            numbers[i] = Read();
        return numbers;
    }

    /// <summary>Reads a count, then that many numbers.</summary>
    internal int[] ReadList() => Read(Read());
}

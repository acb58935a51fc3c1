using System.Text;
using ColorGen.Core.Algebra;
using ColorGen.Core.Code;

namespace ColorGen.Tool.Emitting.Native;

/// <summary>
/// Long tables of indices and constants as lines of text, which the runtime unpacks on first use. That takes half the bytes of a
/// list. Also, gcc and gfortran need hundreds of bytes for each number of a list, and next to nothing for a character.
/// </summary>
/// <remarks>
/// The text is a run of whole numbers, highest digit first. The last digit of each is in base 15, from <c>0</c>. The others are
/// in base 62, from <c>@</c> and without the backslash, so no quote, escape or trigraph occurs.
/// A signed number n is written as 2n, or as −2n − 1 if it is negative. Each index is its difference from the one before. A
/// constant starts with an even number 2k if it repeats the one k places back. Otherwise it is m·2^e, written as twice e's number
/// plus 1, and then m. In quadruple precision e and m of a second term follow.
/// </remarks>
internal sealed class PackedTables
{
    /// <summary>No number is split between lines, so a line may be shorter.</summary>
    public const int LineLength = 120;

    // Fewer entries cost the compiler too little to be worth a check in every call, and leave the constants readable.
    private const int Fewest = 40_000;

    private const int LastBase = 15, Base = 62, MantissaBits = 52;

    private readonly StringBuilder _line = new();
    private readonly List<string> _lines = [];

    private PackedTables()
    {
    }

    public static bool Pay(Library library) => library.Indices.Count + library.Constants.Count >= Fewest;

    public static IReadOnlyList<string> Lines(Library library, Precision precision)
    {
        var tables = new PackedTables();
        tables.Write(library.Indices);
        tables.Write(library.Constants, precision);
        return [.. tables._lines, tables._line.ToString()];
    }

    private static long Unsigned(long number) => number < 0 ? -2 * number - 1 : 2 * number;

    /// <summary>With the shortest mantissa.</summary>
    private static (int Exponent, long Mantissa) Parts(double number)
    {
        if (number == 0)
            return (0, 0);
        int exponent = Math.ILogB(number) - MantissaBits;
        long mantissa = (long)Math.ScaleB(number, -exponent);
        int zeros = (int)long.TrailingZeroCount(mantissa);
        return (exponent + zeros, mantissa >> zeros);
    }

    private void Write(IReadOnlyList<int> indices)
    {
        for (int k = 0; k < indices.Count; k++)
            Write(Unsigned((long)indices[k] - (k == 0 ? 0 : indices[k - 1])));
    }

    private void Write(IReadOnlyList<Real> constants, Precision precision)
    {
        var lastPlaces = new Dictionary<Real, int>();
        for (int place = 0; place < constants.Count; place++)
        {
            Real constant = constants[place];
            if (lastPlaces.TryGetValue(constant, out int earlier))
                Write(2L * (place - earlier));
            else
                Write(constant, precision);
            lastPlaces[constant] = place;
        }
    }

    private void Write(Real constant, Precision precision)
    {
        (int exponent, long mantissa) = Parts(constant.ToDouble());
        Write(2 * Unsigned(exponent) + 1);
        Write(Unsigned(mantissa));
        if (precision != Precision.Quad)
            return;
        (exponent, mantissa) = Parts(constant.Remainder);
        Write(Unsigned(exponent));
        Write(Unsigned(mantissa));
    }

    private void Write(long number)
    {
        Span<char> digits = stackalloc char[16];
        int first = digits.Length;
        digits[--first] = (char)('0' + number % LastBase);
        for (long rest = number / LastBase; rest > 0; rest /= Base)
        {
            long digit = '@' + rest % Base;
            digits[--first] = (char)(digit < '\\' ? digit : digit + 1);
        }
        if (_line.Length + digits.Length - first > LineLength)
        {
            _lines.Add(_line.ToString());
            _line.Clear();
        }
        _line.Append(digits[first..]);
    }
}

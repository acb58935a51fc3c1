using System.Text;
using ColorGen.Core.Algebra;
using ColorGen.Core.Code;

namespace ColorGen.Core.Printing;

/// <summary>
/// Writes a long table as lines of text, which each language's runtime unpacks on first use. That takes half the bytes of a list.
/// Also, a compiler needs hundreds of bytes of memory for each number of a list, and next to nothing for a character.
/// </summary>
/// <remarks>
/// The text is a run of whole numbers, highest digit first. The last digit of each is in base 15, from <c>0</c>. The others are
/// in base 62, from <c>@</c> and without the backslash, so no quote, escape or trigraph occurs. A signed number n is written as
/// 2n, or as −2n − 1 if it is negative.
/// </remarks>
public sealed class PackedText
{
    /// <summary>No number is split between lines, so a line may be shorter.</summary>
    public const int LineLength = 120;

    private const int LastBase = 15, Base = 62, MantissaBits = 52, ExponentBias = 1023;

    private readonly StringBuilder _line = new();
    private readonly List<string> _lines = [];
    private readonly char[] _digits = new char[16];

    private PackedText()
    {
    }

    /// <summary>Packs numbers that are not negative.</summary>
    public static IReadOnlyList<string> Of(IEnumerable<int> numbers)
    {
        var text = new PackedText();
        foreach (int number in numbers)
            text.Write(number);
        return text.Finish();
    }

    /// <summary>
    /// Packs the indices and then the constants that routines loop over. An index is its signed difference from the one before.
    /// A constant that repeats the one k places back is the number 2k. Any other is m·2^e with signed m and e: twice the number
    /// for e plus 1, and then the number for m.
    /// </summary>
    /// <param name="library">The tables.</param>
    /// <param name="twoTerms">Whether e and m of a second term follow, which gives a constant quadruple precision.</param>
    public static IReadOnlyList<string> Of(Library library, bool twoTerms)
    {
        var text = new PackedText();
        for (int k = 0; k < library.Indices.Count; k++)
            text.Write(Unsigned((long)library.Indices[k] - (k == 0 ? 0 : library.Indices[k - 1])));
        var lastPlaces = new Dictionary<Real, int>();
        for (int place = 0; place < library.Constants.Count; place++)
        {
            Real constant = library.Constants[place];
            if (lastPlaces.TryGetValue(constant, out int earlier))
                text.Write(2L * (place - earlier));
            else
                text.Write(constant, twoTerms);
            lastPlaces[constant] = place;
        }
        return text.Finish();
    }

    private static long Unsigned(long number) => number < 0 ? -2 * number - 1 : 2 * number;

    /// <summary>A double as m·2^e, with the shortest m.</summary>
    private static (int Exponent, long Mantissa) Parts(double number)
    {
        if (number == 0)
            return (0, 0);
        long bits = BitConverter.DoubleToInt64Bits(Math.Abs(number)), leading = 1L << MantissaBits;
        int biased = (int)(bits >> MantissaBits), exponent = Math.Max(biased, 1) - ExponentBias - MantissaBits;
        long mantissa = biased == 0 ? bits : bits % leading + leading;
        for (; mantissa % 2 == 0; mantissa /= 2)
            exponent++;
        return (exponent, Math.Sign(number) * mantissa);
    }

    private List<string> Finish() => [.. _lines, _line.ToString()];

    private void Write(Real constant, bool twoTerms)
    {
        (int exponent, long mantissa) = Parts(constant.ToDouble());
        Write(2 * Unsigned(exponent) + 1);
        Write(Unsigned(mantissa));
        if (!twoTerms)
            return;
        (exponent, mantissa) = Parts(constant.Remainder);
        Write(Unsigned(exponent));
        Write(Unsigned(mantissa));
    }

    private void Write(long number)
    {
        int first = _digits.Length;
        _digits[--first] = (char)('0' + number % LastBase);
        for (long rest = number / LastBase; rest > 0; rest /= Base)
        {
            long digit = '@' + rest % Base;
            _digits[--first] = (char)(digit < '\\' ? digit : digit + 1);
        }
        if (_line.Length + _digits.Length - first > LineLength)
        {
            _lines.Add(_line.ToString());
            _line.Clear();
        }
        _line.Append(_digits, first, _digits.Length - first);
    }
}

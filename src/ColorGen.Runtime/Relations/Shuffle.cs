using System.Numerics;

namespace ColorGen.Relations;

/// <summary>Writes, one after another, every merging of two lists of legs that keeps the order within each.</summary>
internal ref struct Shuffle(ReadOnlySpan<int> first, ReadOnlySpan<int> second, Span<int> merged)
{
    private readonly ReadOnlySpan<int> _first = first, _second = second;
    private readonly Span<int> _merged = merged;

    // A set bit for each place that takes a leg of the first list.
    private int _places = (1 << first.Length) - 1;

    /// <summary>Writes the next merging, or returns false after the last.</summary>
    public bool MoveNext()
    {
        int length = _first.Length + _second.Length;
        if (_places >= 1 << length)
            return false;

        for (int place = 0, taken = 0; place < length; place++)
            _merged[place] = (_places >> place & 1) != 0 ? _first[taken++] : _second[place - taken];
        _places = _places == 0 ? int.MaxValue : NextWithAsManyBits(_places);
        return true;
    }

    private static int NextWithAsManyBits(int bits)
    {
        int carried = bits + (bits & -bits);
        return carried | (bits ^ carried) >> (BitOperations.TrailingZeroCount(bits) + 2);
    }
}

using System.Text;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>
/// Whole numbers for the runtime to read in order. A few are written as a list, with a comment on each part. Many are packed
/// into text, which the compiler passes on far faster than it does a list.
/// </summary>
internal sealed class NumberTable
{
    /// <summary>The most numbers that are listed: the 24 slots of five partons at one loop are.</summary>
    public const int Listed = 256;

    private const int LineLength = 110;

    private readonly List<(string Comment, IReadOnlyList<int[]> Rows)> _parts = [];

    public bool IsSmall => Entries.Take(Listed + 1).Count() <= Listed;

    private IEnumerable<int> Entries => _parts.SelectMany(part => part.Rows).SelectMany(row => row);

    /// <summary>A list with its length in front.</summary>
    public static int[] Counted(IReadOnlyList<int> numbers) => [numbers.Count, .. numbers];

    public NumberTable With(string comment, params IEnumerable<int[]> rows)
    {
        _parts.Add((comment, [.. rows]));
        return this;
    }

    /// <summary>The items of a collection expression, a row on each line.</summary>
    public IEnumerable<string> ListedLines() => _parts.SelectMany(part => part.Rows
        .Where(row => row.Length > 0)
        .Select(row => string.Join(", ", row.Select(number => Numbers.Whole(number))) + ",")
        .Prepend("// " + part.Comment));

    /// <summary>The text that the runtime's <c>PackedNumbers</c> unpacks.</summary>
    public IEnumerable<string> PackedLines()
    {
        var line = new StringBuilder();
        foreach (int number in Entries)
        {
            if (line.Length >= LineLength)
            {
                yield return line.ToString();
                line.Clear();
            }

            // Five bits a character, lowest first. The last character of a number comes from an alphabet of its own.
            uint rest = (uint)number;
            for (; rest >= 32; rest >>= 5)
                line.Append((char)(']' + (rest & 31)));
            line.Append((char)('0' + rest));
        }
        yield return line.ToString();
    }
}

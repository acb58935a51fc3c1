namespace ColorGen.Core.Printing.CSharp;

/// <summary>
/// Whole numbers for the runtime to read in order. A few are written as a list, with a comment on each part. Many are packed
/// as <see cref="PackedText"/>.
/// </summary>
internal sealed class NumberTable
{
    /// <summary>The most numbers that are listed: the 24 slots of five partons at one loop are.</summary>
    public const int Listed = 256;

    private readonly List<(string Comment, IReadOnlyList<int[]> Rows)> _parts = [];

    public bool IsSmall => Entries.Take(Listed + 1).Count() <= Listed;

    public IEnumerable<int> Entries => _parts.SelectMany(part => part.Rows).SelectMany(row => row);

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
}

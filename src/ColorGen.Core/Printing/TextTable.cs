namespace ColorGen.Core.Printing;

/// <summary>Lays out cells as indented lines whose columns line up, with two spaces between them.</summary>
public static class TextTable
{
    /// <param name="rows">The cells. No row has more than the first.</param>
    /// <param name="isNumber">Which columns are flush right.</param>
    public static IEnumerable<string> Lines(IReadOnlyList<string[]> rows, Func<int, bool> isNumber)
    {
        int[] widths = Arrays.Of(rows[0].Length, column => rows.Max(row => row.ElementAtOrDefault(column)?.Length ?? 0));
        string Padded(string cell, int k) => "  " + (isNumber(k) ? cell.PadLeft(widths[k]) : cell.PadRight(widths[k]));
        return rows.Select(row => string.Concat(row.Select(Padded)).TrimEnd());
    }

    /// <summary>The same as one text, with a line feed after each line.</summary>
    public static string Of(IReadOnlyList<string[]> rows, Func<int, bool> isNumber) =>
        string.Concat(Lines(rows, isNumber).Select(line => line + "\n"));
}

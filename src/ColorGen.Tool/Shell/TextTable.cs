using System.Text;

namespace ColorGen.Tool.Shell;

internal static class TextTable
{
    /// <summary>Indented lines whose columns line up.</summary>
    /// <param name="rows">The cells.</param>
    /// <param name="isNumber">Which columns are flush right.</param>
    public static string Of(IReadOnlyList<string[]> rows, Func<int, bool> isNumber)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        var text = new StringBuilder();
        foreach (string[] row in rows)
        {
            IEnumerable<string> cells = row.Select((cell, k) => isNumber(k) ? cell.PadLeft(widths[k]) : cell.PadRight(widths[k]));
            text.Append($"  {string.Join("  ", cells)}".TrimEnd()).Append('\n');
        }
        return text.ToString();
    }
}

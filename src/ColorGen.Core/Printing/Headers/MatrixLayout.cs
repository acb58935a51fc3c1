using ColorGen.Core.Bases;
using ColorGen.Core.Sums.Overviews;
using static System.FormattableString;

namespace ColorGen.Core.Printing.Headers;

/// <summary>
/// Lays out the entries of one matrix as <c>colorgen matrix</c> does, but within the width of a comment. A whole matrix is a
/// table for each group of columns. Of a larger one, each defining row is a list that gives every column with its ordering.
/// </summary>
internal sealed class MatrixLayout
{
    // The widths of the gap before a cell, of a slot in brackets, and of the longest entry in a list.
    private const int Gap = 2, SlotWidth = 5, LongestInList = 12;

    private readonly Basis _bra, _ket;
    private readonly ListedEntries _entries;
    private readonly ColumnGroup[] _groups;
    private readonly Dictionary<ListedValue, string> _names = [];

    public MatrixLayout(ListedMatrix matrix)
    {
        (_bra, _ket, _entries, _groups) = (matrix.Bra.Basis, matrix.Ket.Basis, matrix.Entries!, matrix.ColumnGroups);
        int longest = IsWhole ? Math.Max(SlotWidth - 1, Room / _groups.Max(group => group.Slots.Length) - Gap) : LongestInList;
        foreach (ListedValue value in _entries.Values)
        {
            if (Math.Max(value.Polynomial.Length, value.Negated.Length) > longest)
                _names[value] = Invariant($"v{_names.Count + 1}");
        }
    }

    private bool IsWhole => _entries.Grids[0].Rows.Count == _bra.Count;

    /// <summary>What a line of a table has left beside the slot and the ordering of its row.</summary>
    private int Room => CommentText.Width - 2 * Gap - SlotWidth - LabelWidth(_bra);

    public IEnumerable<string> Entries()
    {
        foreach (ListedGrid grid in _entries.Grids)
        {
            if (grid.Operators.Count > 0)
                yield return $"  {string.Join(" and ", grid.Operators)}:";
            foreach (ColumnGroup group in _groups)
            {
                if (group.Title is not null)
                    yield return $"  {group.Title}:";
                foreach (string line in IsWhole ? Tables(grid.Rows, group) : grid.Rows.SelectMany(row => List(row, group)))
                    yield return line;
            }
        }
    }

    /// <summary>What each name stands for, and what each entry comes to for the request's number of colours.</summary>
    public IEnumerable<string> Legend(int nc)
    {
        string[] lines = [..
            from value in _entries.Values
            let isNamed = _names.ContainsKey(value)
            let isNumber = value.Polynomial == value.AtNc && _entries.Factor == "1"
            where isNamed || !isNumber
            select $"    {(isNamed ? _names[value] + " = " : "")}{value.Polynomial}{(isNumber ? "" : " gives " + value.AtNc)}"];
        return lines is [] ? [] : [Invariant($"  At N = {nc}{(_entries.Factor == "1" ? "" : ", with the factor")}:"), .. lines];
    }

    /// <summary>The slot of one of the user's own structures is its place in their list, and needs no label.</summary>
    private static string Label(Basis basis, int slot) => basis.IsMinimal || basis.IsTrace ? basis.Label(slot).Substring(1) : "";

    private static int LabelWidth(Basis basis) => Enumerable.Range(0, basis.Count).Max(slot => Label(basis, slot).Length);

    private static string Bracketed(int slot) => Invariant($"[{slot}]");

    /// <summary>Columns go without their orderings only if those do not fit, and the list of bases has them all.</summary>
    private IEnumerable<string> Tables(IReadOnlyList<ListedRow> rows, ColumnGroup group)
    {
        int labels = LabelWidth(_ket), cells = group.Slots.Max(slot => rows.Max(row => Text(row.Cells[slot]).Length));
        bool labelled = labels > 0 && (_ket.Count > BasisSection.WholeSlots || group.Slots.Length * (Gap + labels) <= Room);
        int width = Math.Max(Math.Max(cells, Bracketed(group.Slots.Max()).Length), labelled ? labels : 0);
        return group.Slots.InRunsOf(Math.Max(1, Room / (Gap + width))).SelectMany(Table);

        IEnumerable<string> Table(int[] columns)
        {
            List<string[]> lines = [["", "", .. columns.Select(Bracketed)]];
            if (labelled)
                lines.Add(["", "", .. columns.Select(slot => Label(_ket, slot))]);
            foreach (ListedRow row in rows)
                lines.Add([Numbers.Whole(row.Slot), Label(_bra, row.Slot), .. columns.Select(slot => Text(row.Cells[slot]))]);
            return TextTable.Lines(lines, isNumber: column => column != 1);
        }
    }

    private IEnumerable<string> List(ListedRow row, ColumnGroup group)
    {
        string[][] items = [.. group.Slots.Select(slot => (string[])[Bracketed(slot), Label(_ket, slot), Text(row.Cells[slot])])];
        int width = Enumerable.Range(0, 3).Sum(part => Gap + items.Max(item => item[part].Length));
        string[][] lines = [.. items.SelectMany(item => item).ToArray().InRunsOf(3 * Math.Max(1, CommentText.Width / width))];
        return TextTable.Lines(lines, isNumber: column => column % 3 != 1)
            .Prepend(Invariant($"  Row {row.Slot} {Label(_bra, row.Slot)}").TrimEnd() + ", by column:");
    }

    private string Text(int cell)
    {
        if (cell == 0)
            return "0";
        ListedValue value = _entries.Values[Math.Abs(cell) - 1];
        return _names.TryGetValue(value, out string? name) ? (cell < 0 ? "-" : "") + name
            : cell < 0 ? value.Negated
            : value.Polynomial;
    }
}

using System.Text;
using ColorGen.Core.Printing;
using ColorGen.Core.Sums.Overviews;

namespace ColorGen.Tool.Matrices;

/// <summary>Aligned text. A few long rows are turned on their side, with a line for each column.</summary>
internal sealed class TextFormat : IMatrixFormat
{
    private const int Widest = 120, RowsOnTheirSide = 24, Screen = 150;

    public bool Fits(int rows, int columns) =>
        rows <= RowsOnTheirSide || rows <= Widest && columns <= 6 * Widest && rows * columns <= 2 * Widest * Widest;

    public string Write(SumMatrices sum, IReadOnlyList<MatrixBlock> blocks)
    {
        var text = new StringBuilder($"{sum.Title}\n{sum.Name} = {string.Join(" + ", blocks.Select(block => block.Form))}\n");
        foreach (MatrixBlock block in blocks)
        {
            text.Append($"\n{block.Form.Name} ={(block.HasFactor ? $" {block.FactorText} times" : "")}\n");
            if (block.Rows.Note is { } note)
                text.Append($"  {note.Replace(". ", ".\n  ", StringComparison.Ordinal)}\n");
            bool sideways = block.Rows.Slots.Count <= RowsOnTheirSide && block.Rows.Slots.Count < block.Form.Bra.Count;
            ColumnGroup[] groups = block.Form.ColumnGroups;
            int across = sideways ? block.Rows.Slots.Count : groups.Max(group => group.Slots.Length);
            (string[] texts, var legend) = block.Abbreviated(Math.Max(Screen / across, 7));
            foreach (ColumnGroup group in groups)
            {
                text.Append(group.Title is null ? "\n" : $"\n  {group.Title}:\n");
                text.Append(sideways ? OnItsSide(block, group, texts) : Upright(block, group, texts));
            }
            text.AppendJoin("", legend.Select((entry, k) => $"{(k == 0 ? "\n" : "")}  {entry.Letter} = {entry.Value}\n"));
        }
        return text.ToString();
    }

    private static string Upright(MatrixBlock block, ColumnGroup group, string[] texts)
    {
        (InputBasis bra, InputBasis ket, _) = block.Form;
        IEnumerable<string[]> lines = block.Rows.Slots.Select((slot, row) => (string[])
            [$"{slot}", bra.Label(slot), .. group.Slots.Select(column => texts[block.Cells[row][column]])]);
        bool labelled = group.Slots.Sum(slot => ket.Label(slot).Length) <= Screen / 2 && bra != ket;
        string[][] head = [["", "", .. group.Slots.Select(slot => $"[{slot}]")]];
        if (labelled)
            head = [.. head, ["", "", .. group.Slots.Select(ket.Label)]];
        string table = TextTable.Of([.. head, .. lines], isNumber: column => column != 1);
        return labelled || bra == ket && block.Rows.Slots.Count == bra.Count
            ? table
            : $"{table}\n" + TextTable.Of(
                [.. group.Slots.Select(slot => (string[])[$"[{slot}]", ket.Label(slot)])], column => column == 0);
    }

    private static string OnItsSide(MatrixBlock block, ColumnGroup group, string[] texts) => TextTable.Of(
        [
            ["", "", .. block.Rows.Slots.Select(slot => $"row {slot}")],
            ["", "column", .. block.Rows.Slots.Select(block.Form.Bra.Label)],
            .. group.Slots.Select(slot => (string[])
                [$"{slot}", block.Form.Ket.Label(slot), .. block.Cells.Select(row => texts[row[slot]])]),
        ],
        isNumber: column => column != 1);
}

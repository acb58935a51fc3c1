using ColorGen.Core.Algebra;

namespace ColorGen.Core.Blocks;

/// <summary>Part of a block: its entries, and which of the block's rows and columns they stand in.</summary>
internal sealed record Patch(int Block, RealMatrix Entries, int[] Rows, int[] Columns)
{
    /// <summary>For a half of a block, whether its columns are odd under the mirror.</summary>
    public bool? IsOdd { get; init; }

    /// <summary>Of a symmetric patch between a vector and itself: the upper triangle, with the lower one added in.</summary>
    public Patch Folded() => this with
    {
        Entries = RealMatrix.Of(Rows.Length, Rows.Length, (i, j) => j < i ? 0 : j == i ? Entries[i, j] : 2 * Entries[i, j]),
    };

    /// <summary>Without the rows and columns that are empty.</summary>
    public Patch Trimmed() => Trimmed(Arrays.Range(0, Rows.Length));

    /// <summary>The same for some of the rows.</summary>
    public Patch Trimmed(int[] chosen)
    {
        bool[] rowIsUsed = new bool[Rows.Length], columnIsUsed = new bool[Columns.Length];
        foreach (int row in chosen)
        {
            for (int column = 0; column < columnIsUsed.Length; column++)
            {
                if (!Entries[row, column].IsZero)
                    rowIsUsed[row] = columnIsUsed[column] = true;
            }
        }
        int[] rows = Arrays.IndicesWhere(rowIsUsed.Length, row => rowIsUsed[row]);
        int[] columns = Arrays.IndicesWhere(columnIsUsed.Length, column => columnIsUsed[column]);
        return this with
        {
            Entries = Entries.Part(rows, columns),
            Rows = Array.ConvertAll(rows, row => Rows[row]),
            Columns = Array.ConvertAll(columns, column => Columns[column]),
        };
    }
}

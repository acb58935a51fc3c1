using ColorGen.Core.Algebra;

namespace ColorGen.Core.Blocks;

/// <summary>Some rows and columns of a block.</summary>
/// <param name="Block">The number of the block.</param>
/// <param name="Parts">The entries. A wide point has two sets, for its even and its odd part.</param>
/// <param name="Rows">Which of the block's rows they stand in.</param>
/// <param name="Columns">Which of its columns.</param>
internal sealed record SubBlock(int Block, RealMatrix[] Parts, int[] Rows, int[] Columns)
{
    /// <summary>For a half of a block, whether its columns are odd under the reflection.</summary>
    public bool? IsOdd { get; init; }

    /// <summary>The upper triangle with the lower one added in, which is all that x†Bx needs of a symmetric block B.</summary>
    public SubBlock Folded() => this with
    {
        Parts = Array.ConvertAll(Parts, part =>
            RealMatrix.Of(Rows.Length, Rows.Length, (i, j) => j < i ? 0 : j == i ? part[i, j] : 2 * part[i, j])),
    };

    /// <summary>The transpose.</summary>
    public SubBlock Transposed() =>
        this with { Parts = Array.ConvertAll(Parts, part => part.Transposed()), Rows = Columns, Columns = Rows };

    /// <summary>Leaves out the rows and columns that are empty.</summary>
    public SubBlock Trimmed()
    {
        bool[] rowIsUsed = new bool[Rows.Length], columnIsUsed = new bool[Columns.Length];
        foreach (RealMatrix part in Parts)
        {
            for (int row = 0; row < rowIsUsed.Length; row++)
            {
                for (int column = 0; column < columnIsUsed.Length; column++)
                {
                    if (!part[row, column].IsZero)
                        rowIsUsed[row] = columnIsUsed[column] = true;
                }
            }
        }
        return Within(
            Arrays.IndicesWhere(Rows.Length, row => rowIsUsed[row]),
            Arrays.IndicesWhere(Columns.Length, column => columnIsUsed[column]));
    }

    /// <summary>Some of its rows and columns, by their places in it.</summary>
    public SubBlock Within(int[] rows, int[] columns) => this with
    {
        Parts = Array.ConvertAll(Parts, part => part.Part(rows, columns)),
        Rows = Array.ConvertAll(rows, row => Rows[row]),
        Columns = Array.ConvertAll(columns, column => Columns[column]),
    };
}

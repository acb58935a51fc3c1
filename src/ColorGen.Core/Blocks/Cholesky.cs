using ColorGen.Core.Algebra;

namespace ColorGen.Core.Blocks;

/// <summary>A positive semidefinite matrix as RᵀR.</summary>
/// <remarks>
/// Each row of R takes as its pivot the column with the most left of its diagonal, and the rows end when only rounding is left.
/// So R has as many rows as the matrix has rank, and a colour matrix that is singular at this N costs less.
/// </remarks>
/// <param name="Root">R. It is upper triangular in the order of the columns.</param>
/// <param name="Columns">Which column of the matrix each of R's is. The pivots come first.</param>
internal sealed record Cholesky(RealMatrix Root, int[] Columns)
{
    public int Rank => Root.Rows;

    /// <param name="matrix">What to factor.</param>
    /// <param name="scales">For each column, the size against which what is left of its diagonal counts as zero.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Cholesky Of(RealMatrix matrix, double[] scales, CancellationToken cancellation)
    {
        var root = new RealMatrix(matrix.Rows, matrix.Columns);
        Real[] left = Arrays.Of(matrix.Rows, column => matrix[column, column]);
        List<int> pivots = [], free = [.. Arrays.IndicesWhere(matrix.Columns, column => scales[column] > 0)];
        while (NextPivot(free, left, scales) is int pivot)
        {
            cancellation.ThrowIfCancellationRequested();
            int row = pivots.Count;
            pivots.Add(pivot);
            free.Remove(pivot);
            foreach (int column in free)
                root[row, column] = matrix[pivot, column];
            for (int above = 0; above < row; above++)
            {
                Real factor = -root[above, pivot];
                for (int k = 0; k < free.Count && !factor.IsZero; k++)
                    root[row, free[k]] += factor * root[above, free[k]];
            }

            root[row, pivot] = left[pivot].Sqrt();
            Real inverse = 1 / root[row, pivot];
            foreach (int column in free)
            {
                Real entry = (inverse * root[row, column]).WithoutNoise(Math.Sqrt(scales[column]));
                root[row, column] = entry;
                left[column] -= entry * entry;
            }
        }
        int[] columns = [.. pivots, .. free];
        return new Cholesky(root.Part(Arrays.Range(0, pivots.Count), columns), columns);
    }

    /// <summary>For each pivot, how much of it is in every column of the matrix. This is back substitution.</summary>
    public RealMatrix InTermsOfPivots()
    {
        RealMatrix solved = Root.Part(Arrays.Range(0, Rank), Arrays.Of(Columns.Length, column => Array.IndexOf(Columns, column)));
        for (int row = Rank - 1; row >= 0; row--)
        {
            for (int column = 0; column < solved.Columns; column++)
                solved[row, column] = (solved[row, column] / Root[row, row]).WithoutNoise(1);
            for (int above = 0; above < row; above++)
                solved.AddToRow(above, -Root[above, row], solved, row);
        }
        return solved;
    }

    private static int? NextPivot(List<int> free, Real[] left, double[] scales)
    {
        int? pivot = null;
        double toBeat = Tolerances.Pivot;
        foreach (int column in free)
        {
            double share = left[column].ToDouble() / scales[column];
            if (share > toBeat)
                (pivot, toBeat) = (column, share * Tolerances.PivotMargin);
        }
        return pivot;
    }
}

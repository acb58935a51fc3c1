namespace ColorGen.Core.Blocks;

/// <summary>A positive semidefinite matrix as RᵀR.</summary>
/// <param name="Rows">R, with as many rows as the matrix has rank. It is upper triangular in the order of the columns.</param>
/// <param name="Columns">Which column of the matrix each of R's is. The pivots come first.</param>
internal sealed record Cholesky(double[][] Rows, int[] Columns)
{
    // Relative to a column's scale: the smallest pivot, and the smallest entry of R, that are more than rounding.
    private const double Cut = 1e-13, Noise = 2e-15;

    // A later pivot must be larger by this factor, so that rounding does not decide between equal ones.
    private const double Margin = 1 + 1e-9;

    /// <param name="matrix">What to factor.</param>
    /// <param name="scales">For each column, the size against which what is left of its diagonal counts as zero.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Cholesky Of(double[][] matrix, double[] scales, CancellationToken cancellation)
    {
        double[][] rest = Array.ConvertAll(matrix, row => (double[])row.Clone());
        List<int> pivots = [], free = [.. Arrays.IndicesWhere(rest.Length, column => scales[column] > 0)];
        double Left(int column) => rest[column][column] / scales[column];
        while (free.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            int pivot = free.Aggregate((best, column) => Left(column) > Left(best) * Margin ? column : best);
            double[] row = rest[pivot];
            if (row[pivot] <= Cut * scales[pivot])
                break;
            free.Remove(pivot);
            double root = Math.Sqrt(row[pivot]);
            for (int column = 0; column < row.Length; column++)
            {
                double entry = row[column] / root;
                row[column] = Math.Abs(entry) > Noise * Math.Sqrt(scales[column]) ? entry : 0;
            }
            foreach (int column in pivots)
                row[column] = 0;
            pivots.Add(pivot);
            foreach (int other in free.Where(other => row[other] != 0))
                Dense.AddMultiple(rest[other], -row[other], row);
        }
        int[] columns = [.. pivots, .. free];
        return new Cholesky([.. pivots.Select(pivot => Array.ConvertAll(columns, column => rest[pivot][column]))], columns);
    }

    /// <summary>For each pivot, how much of it is in every column of the matrix.</summary>
    public double[][] InTermsOfPivots()
    {
        int[] places = Arrays.Of(Columns.Length, column => Array.IndexOf(Columns, column));
        double[][] solved = Dense.Of(Rows.Length, Columns.Length, (row, column) => Rows[row][places[column]]);
        for (int k = solved.Length - 1; k >= 0; k--)
        {
            solved[k] = Array.ConvertAll(solved[k], entry => entry / Rows[k][k]);
            for (int above = 0; above < k; above++)
                Dense.AddMultiple(solved[above], -Rows[above][k], solved[k]);
        }
        return solved;
    }
}

namespace ColorGen.Core;

/// <summary>Small dense matrices, as arrays of rows.</summary>
internal static class Dense
{
    public static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    public static void AddMultiple(double[] sum, double factor, double[] row)
    {
        for (int i = 0; i < sum.Length; i++)
            sum[i] += factor * row[i];
    }

    public static double[][] Of(int rows, int columns, Func<int, int, double> entry) =>
        Arrays.Of(rows, row => Arrays.Of(columns, column => entry(row, column)));

    public static double[][] Transpose(double[][] matrix) =>
        Of(matrix[0].Length, matrix.Length, (row, column) => matrix[column][row]);

    /// <summary>a·bᵀ.</summary>
    public static double[][] TimesTransposed(double[][] a, double[][] b) => Of(a.Length, b.Length, (i, j) => Dot(a[i], b[j]));
}

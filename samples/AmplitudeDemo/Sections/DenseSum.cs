using System.Runtime.CompilerServices;

namespace AmplitudeDemo.Sections;

/// <summary>The usual colour sum: a loop over the upper triangle of the matrix, one point at a time.</summary>
internal sealed class DenseSum
{
    private readonly double[][] _rows;

    public DenseSum(ColorSumEvaluator sums)
    {
        _rows = new double[sums.TreeSize][];
        Complex[] unit = new Complex[sums.TreeSize], row = new Complex[sums.TreeSize];
        for (int i = 0; i < _rows.Length; i++)
        {
            unit[i] = 1;
            sums.ApplyMatrix(unit, row);
            unit[i] = 0;
            _rows[i] = [row[i].Real, .. row.Skip(i + 1).Select(entry => 2 * entry.Real)];
        }
    }

    // Without this, a busy machine can time the loop before the runtime has optimized it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Born(ReadOnlySpan<Complex> tree)
    {
        double born = 0;
        for (int i = 0; i < _rows.Length; i++)
        {
            ReadOnlySpan<double> row = _rows[i];
            ReadOnlySpan<Complex> rest = tree.Slice(i, row.Length);
            double re = 0, im = 0;
            for (int j = 0; j < row.Length; j++)
            {
                re += row[j] * rest[j].Real;
                im += row[j] * rest[j].Imaginary;
            }
            born += re * tree[i].Real + im * tree[i].Imaginary;
        }
        return born;
    }
}

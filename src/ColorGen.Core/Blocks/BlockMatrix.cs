namespace ColorGen.Core.Blocks;

/// <summary>Part of a block: its entries, and which of the block's rows and columns they stand in.</summary>
internal sealed record Patch(int Block, double[][] Entries, int[] Rows, int[] Columns);

/// <summary>A matrix of numbers, made block diagonal by the transforms of its two sides.</summary>
internal sealed class BlockMatrix
{
    private readonly double[][][] _blocks;
    private readonly CancellationToken _cancellation;

    public BlockMatrix(Spectrum bra, Spectrum ket, double[][][] blocks, CancellationToken cancellation)
    {
        (Bra, Ket, _cancellation) = (bra, ket, cancellation);
        _blocks = bra == ket ? Array.ConvertAll(blocks, Symmetrized) : blocks;
    }

    public Spectrum Bra { get; }
    public Spectrum Ket { get; }

    /// <summary>The blocks without their empty rows and columns.</summary>
    public Patch[] Whole => field ??= Trimmed((block, i, j) => block[i][j]);

    /// <summary>For a symmetric matrix between a vector and itself: the upper triangles, with the lower ones added in.</summary>
    public Patch[] Folded => field ??= Trimmed((block, i, j) => j < i ? 0 : j == i ? block[i][j] : 2 * block[i][j]);

    /// <summary>For a positive semidefinite matrix: R of each block RᵀR. Its rows are not the block's.</summary>
    public Patch[] Roots => field ??= Factor();

    /// <summary>The same matrix with its two sides exchanged.</summary>
    public BlockMatrix Transposed()
    {
        double[][] Transpose(int block) =>
            Dense.Of(Ket.Columns[block].Length, Bra.Columns[block].Length, (i, j) => _blocks[block][j][i]);
        return new BlockMatrix(Ket, Bra, Arrays.Of(_blocks.Length, Transpose), _cancellation);
    }

    /// <summary>Rounding leaves the two triangles a little apart.</summary>
    private static double[][] Symmetrized(double[][] block) =>
        Dense.Of(block.Length, block.Length, (i, j) => (block[i][j] + block[j][i]) / 2);

    private Patch[] Factor()
    {
        // Rounding errors come in proportion to the largest diagonal that an orbit has in any block.
        var largest = new double[Ket.Orbits.Length];
        for (int block = 0; block < _blocks.Length; block++)
        {
            for (int k = 0; k < _blocks[block].Length; k++)
            {
                int orbit = Ket.Columns[block][k].Orbit;
                largest[orbit] = Math.Max(largest[orbit], _blocks[block][k][k]);
            }
        }
        return Patches(block =>
        {
            double[] scales = Array.ConvertAll(Ket.Columns[block], column => largest[column.Orbit]);
            var factor = Cholesky.Of(_blocks[block], scales, _cancellation);
            return new Patch(block, factor.Rows, Arrays.Range(0, factor.Rows.Length), factor.Columns);
        });
    }

    private Patch[] Trimmed(Func<double[][], int, int, double> entry) => Patches(block =>
    {
        int rows = Bra.Columns[block].Length, columns = Ket.Columns[block].Length;
        double[][] entries = Dense.Of(rows, columns, (i, j) => entry(_blocks[block], i, j));
        return new Patch(block, entries, Arrays.Range(0, rows), Arrays.Range(0, columns));
    });

    private Patch[] Patches(Func<int, Patch> ofBlock) =>
        [.. Enumerable.Range(0, _blocks.Length).Select(ofBlock).Select(Trim).Where(patch => patch.Rows.Length > 0)];

    private static Patch Trim(Patch patch)
    {
        int[] rows = Arrays.IndicesWhere(patch.Rows.Length, i => patch.Entries[i].Any(entry => entry != 0));
        int[] columns = Arrays.IndicesWhere(patch.Columns.Length, j => rows.Any(i => patch.Entries[i][j] != 0));
        return new Patch(
            patch.Block,
            Dense.Of(rows.Length, columns.Length, (i, j) => patch.Entries[rows[i]][columns[j]]),
            Array.ConvertAll(rows, i => patch.Rows[i]),
            Array.ConvertAll(columns, j => patch.Columns[j]));
    }
}

using ColorGen.Core.Algebra;

namespace ColorGen.Core.Blocks;

/// <summary>A matrix of numbers, made block diagonal by the transforms of its two sides.</summary>
internal sealed class BlockMatrix
{
    private readonly RealMatrix[] _blocks;
    private readonly CancellationToken _cancellation;

    public BlockMatrix(Spectrum bra, Spectrum ket, RealMatrix[] blocks, CancellationToken cancellation)
    {
        (Bra, Ket, _cancellation) = (bra, ket, cancellation);
        _blocks = IsSymmetric ? Array.ConvertAll(blocks, Symmetrized) : blocks;
    }

    public Spectrum Bra { get; }
    public Spectrum Ket { get; }

    /// <summary>Computes the row of one of the bra's tensors, before any transform. Null if only the blocks are known.</summary>
    public Func<int, Real[]>? Row { get; init; }

    /// <summary>A matrix has one spectrum for both sides just if it is symmetric.</summary>
    public bool IsSymmetric => Bra == Ket;

    /// <summary>The blocks without their empty rows and columns.</summary>
    public Patch[] Whole => field ??= Patches(block => Complete(block, _blocks[block]));

    /// <summary>For a symmetric matrix between a vector and itself: the upper triangles, with the lower ones added in.</summary>
    public Patch[] Folded => field ??= Patches(block => Complete(block, _blocks[block]).Folded());

    /// <summary>For a positive semidefinite matrix: R of each block RᵀR. Its rows are not the block's.</summary>
    public Patch[] Roots => field ??= Factor();

    /// <summary>About how many operations the blocks take between a vector and itself.</summary>
    public long FoldedCost => Folded.Sum(patch => (long)patch.Rows.Length * patch.Columns.Length * VectorsOf(patch));

    /// <summary>A block multiplies each row of its representation.</summary>
    public int VectorsOf(Patch patch) => Ket.Blocks[patch.Block].Irrep.Dimension;

    /// <summary>The same matrix with its two sides exchanged.</summary>
    public BlockMatrix Transposed() => new(Ket, Bra, Array.ConvertAll(_blocks, block => block.Transposed()), _cancellation);

    /// <summary>Rounding leaves the two triangles a little apart.</summary>
    private static RealMatrix Symmetrized(RealMatrix block)
    {
        Real half = Real.One / 2;
        return RealMatrix.Of(block.Rows, block.Rows, (i, j) => half * (block[i, j] + block[j, i]));
    }

    private static Patch Complete(int block, RealMatrix entries) =>
        new(block, entries, Arrays.Range(0, entries.Rows), Arrays.Range(0, entries.Columns));

    private Patch[] Factor()
    {
        // Rounding errors come in proportion to the largest diagonal that an orbit has in any block.
        var largest = new double[Ket.Orbits.Length];
        for (int block = 0; block < _blocks.Length; block++)
        {
            for (int k = 0; k < _blocks[block].Rows; k++)
            {
                int orbit = Ket.Blocks[block].OrbitAt(k);
                largest[orbit] = Math.Max(largest[orbit], _blocks[block][k, k].ToDouble());
            }
        }
        return Patches(block => Root(block, largest));
    }

    private Patch Root(int block, double[] scaleOfOrbit)
    {
        SpectrumBlock side = Ket.Blocks[block];
        var factor = Cholesky.Of(_blocks[block], Arrays.Of(side.Size, k => scaleOfOrbit[side.OrbitAt(k)]), _cancellation);
        return new Patch(block, factor.Root, Arrays.Range(0, factor.Rank), factor.Columns);
    }

    private Patch[] Patches(Func<int, Patch> ofBlock) =>
        [.. Enumerable.Range(0, _blocks.Length).Select(ofBlock).SelectMany(Halves).Where(patch => patch.Rows.Length > 0)];

    /// <summary>No row has entries in both even and odd columns, so each goes to the half in which it starts.</summary>
    private IEnumerable<Patch> Halves(Patch patch)
    {
        patch = patch.Trimmed();
        if (Ket.Blocks[patch.Block].Irrep.OddColumns is not { } odd)
            return [patch];
        ILookup<bool, int> rows = Enumerable.Range(0, patch.Rows.Length).ToLookup(StartsOdd);
        return [patch.Trimmed([.. rows[false]]) with { IsOdd = false }, patch.Trimmed([.. rows[true]]) with { IsOdd = true }];

        bool StartsOdd(int row) => odd[patch.Columns[Array.FindIndex(patch.Entries.Row(row), entry => !entry.IsZero)]];
    }
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Blocks;

/// <summary>A matrix of numbers, made block diagonal by the transforms of its two sides.</summary>
internal sealed class BlockMatrix
{
    // The blocks, each cut into its halves if there is a reflection.
    private readonly SubBlock[] _blocks;
    private readonly CancellationToken _cancellation;

    public BlockMatrix(Spectrum bra, Spectrum ket, IEnumerable<SubBlock> blocks, CancellationToken cancellation)
    {
        (Bra, Ket, _cancellation) = (bra, ket, cancellation);
        _blocks = [.. IsSymmetric ? blocks.Select(Symmetrized) : blocks];
    }

    public Spectrum Bra { get; }
    public Spectrum Ket { get; }

    /// <summary>The same matrix under the transform for a wide point, if it has one.</summary>
    public Lazy<BlockMatrix?>? Wide { get; init; }

    /// <summary>Whether it is known to be positive semidefinite.</summary>
    public bool IsPositive { get; init; }

    /// <summary>A matrix has one spectrum for both sides just if it is symmetric.</summary>
    public bool IsSymmetric => Bra == Ket;

    /// <summary>
    /// Whether its blocks are so large that every sum should use <see cref="Roots"/>, and share their constants.
    /// </summary>
    public bool SharesRoots => IsPositive && Ket.Transform.Order >= Costs.SharedFactorsOrder;

    /// <summary>The blocks without their empty rows and columns.</summary>
    public SubBlock[] Whole => field ??= Trimmed(_blocks);

    /// <summary>For a symmetric matrix between a vector and itself: the upper triangles, with the lower ones added in.</summary>
    public SubBlock[] Folded => field ??= Trimmed(_blocks.Select(block => block.Folded()));

    /// <summary>For a positive semidefinite matrix: R of each block RᵀR. Its rows are not the block's.</summary>
    public SubBlock[] Roots => field ??= Factor();

    /// <summary>About how many operations the blocks take, between a vector and itself if the matrix is symmetric.</summary>
    public long Cost => (IsSymmetric ? Folded : Whole).Sum(sub => (long)sub.Rows.Length * sub.Columns.Length * VectorsOf(sub));

    /// <summary>A block multiplies each row of its representation.</summary>
    public int VectorsOf(SubBlock sub) => Ket.Blocks[sub.Block].Irrep.Dimension;

    /// <summary>The form of this matrix that suits a plan. Any plan can use the matrix itself.</summary>
    public BlockMatrix For(PlanBuilder plan) => (plan.IsWide ? Wide?.Value : null) ?? this;

    /// <summary>The same matrix with its two sides exchanged.</summary>
    public BlockMatrix Transposed() => new(Ket, Bra, _blocks.Select(block => block.Transposed()), _cancellation);

    /// <summary>Rounding leaves the two triangles a little apart.</summary>
    private static SubBlock Symmetrized(SubBlock block)
    {
        Real half = Real.One / 2;
        RealMatrix Mean(RealMatrix part) => RealMatrix.Of(part.Rows, part.Rows, (i, j) => half * (part[i, j] + part[j, i]));
        return block with { Parts = Array.ConvertAll(block.Parts, Mean) };
    }

    private static SubBlock[] Trimmed(IEnumerable<SubBlock> blocks) =>
        [.. blocks.Select(block => block.Trimmed()).Where(block => block.Rows.Length > 0)];

    private SubBlock[] Factor()
    {
        // Rounding errors come in proportion to the largest diagonal that an orbit has in any block, before its gain.
        var largest = new double[Ket.Orbits.Length];
        foreach (SubBlock block in _blocks)
        {
            for (int k = 0; k < block.Rows.Length; k++)
            {
                int orbit = Ket.Blocks[block.Block].OrbitAt(block.Rows[k]);
                largest[orbit] = Math.Max(largest[orbit], GainOf(block) * block.Parts.Max(part => part[k, k].ToDouble()));
            }
        }
        return Trimmed(_blocks.Select(block => Root(block, largest)));
    }

    private double GainOf(SubBlock block) => Ket.Blocks[block.Block].Irrep.Gain.ToDouble();

    private SubBlock Root(SubBlock block, double[] scaleOfOrbit)
    {
        double[] scales = Array.ConvertAll(block.Rows, k => scaleOfOrbit[Ket.Blocks[block.Block].OrbitAt(k)] / GainOf(block));
        (Cholesky[] factors, int[] pivots) = Cholesky.Of(block.Parts, scales, _cancellation);
        int[] columns = [.. pivots.Union(Enumerable.Range(0, scales.Length))];
        int rank = factors.Max(factor => factor.Pivots.Count);
        return block with
        {
            Parts = Array.ConvertAll(factors, factor => RealMatrix.Of(rank, columns.Length, (i, j) => factor[i, columns[j]])),
            Rows = Arrays.Range(0, rank),
            Columns = Array.ConvertAll(columns, column => block.Columns[column]),
        };
    }
}

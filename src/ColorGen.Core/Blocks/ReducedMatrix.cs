using System.Runtime.CompilerServices;
using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Requests;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>The exact matrix between two spectra of one group. A row for each of the bra's orbits defines it.</summary>
/// <remarks>
/// Relabelling both tensors alike leaves an entry as it is. So between orbits a and b, C[g·a, h·b] = c_ab(g⁻¹h), and the form is
/// a convolution over the group. The Fourier transform turns that into a product of small matrices: x†Cy = Σ_ρ (dim ρ / |G|) Σ_ab
/// tr(x̂_a ĉ_ab ŷ_bᵀ), with x conjugated. So ĉ_ab(ρ) is the part of ρ's block between a and b, and the block acts on each row of
/// ŷ alike. docs/method.md derives this.
/// </remarks>
internal sealed class ReducedMatrix
{
    private const int SampledRows = 8;

    private readonly Func<int, Polynomial[]> _rowOf;
    private readonly Polynomial[][] _rows;
    private readonly BasisContext _context;
    private readonly Lazy<(Spectrum Bra, Spectrum Ket)?> _wide;
    private readonly bool _isGram;

    /// <param name="bra">The rows.</param>
    /// <param name="ket">The columns.</param>
    /// <param name="adjoint">The adjoint of the operator between the two, which commutes with the group.</param>
    /// <param name="context">The process.</param>
    /// <param name="wide">Gives the two spectra for a wide point, if there are such.</param>
    public ReducedMatrix(
        Spectrum bra, Spectrum ket, IColorOperator? adjoint, BasisContext context, Func<(Spectrum, Spectrum)?>? wide = null)
    {
        (Bra, Ket, _context, _isGram) = (bra, ket, context, adjoint is null && bra.Operand == ket.Operand);
        OrderingRows? orderings = _isGram ? ket.Operand.Tensors.OwnRows : null;
        TraceSum Tensor(int index) => adjoint?.Apply(bra.Operand.Tensors[index], context.Process) ?? bra.Operand.Tensors[index];
        Func<int, Polynomial[]> compute = context.Budget.Admits(() => orderings is null ? Steps(Tensor) : 0)
            ? index => orderings?.Row(index) ?? ket.Operand.Rows.Row(Tensor(index), bra.Orbits.Length)
            : _ => Arrays.Of(ket.Operand.Tensors.Count, _ => Polynomial.Zero);
        var known = new Dictionary<int, Polynomial[]>();
        _rowOf = index => known.GetOrAdd(index, compute);
        _rows = Array.ConvertAll(bra.Orbits, orbit => _rowOf(orbit.Representative));
        _wide = new(wide ?? (() => null));
    }

    public Spectrum Bra { get; }
    public Spectrum Ket { get; }

    /// <summary>The powers of N in the entries, highest first.</summary>
    public int[] Powers
    {
        get
        {
            // A dry run leaves the entries at zero, so it assumes as many powers as there are partons.
            if (_context.Budget.IsDryRun)
                return Arrays.Range(0, _context.Process.Partons.Count);
            IEnumerable<Polynomial> entries = _rows.SelectMany(row => row).Distinct(SameObject.Instance);
            IEnumerable<int> powers = entries.SelectMany(entry => entry.Terms).Select(term => term.Power);
            return [.. powers.Distinct().OrderByDescending(power => power)];
        }
    }

    /// <summary>The matrix for a number of colours.</summary>
    public BlockMatrix At(Rational nc) => Evaluate(entry => entry.At(nc), isPositive: _isGram);

    /// <summary>The matrix with a number in place of each entry, block by block. Exact arithmetic ends here.</summary>
    public BlockMatrix Evaluate(Func<Polynomial, Rational> number, bool isPositive = false)
    {
        var numbers = new Dictionary<Polynomial, Real>(SameObject.Instance);
        Func<Polynomial, Real> compute = entry => InRange(number(entry));
        Real[] RowOf(Orbit orbit) => Array.ConvertAll(_rowOf(orbit.Representative), entry => numbers.GetOrAdd(entry, compute));
        return new BlockMatrix(Bra, Ket, Blocks(Bra, Ket, RowOf), _context.Cancellation)
        {
            IsPositive = isPositive,
            Wide = new(() => _wide.Value is var (bra, ket)
                ? new BlockMatrix(bra, ket, Blocks(bra, ket, RowOf), _context.Cancellation) { IsPositive = isPositive }
                : null),
        };
    }

    private IEnumerable<SubBlock> Blocks(Spectrum bra, Spectrum ket, Func<Orbit, Real[]> rowOf)
    {
        GroupTransform transform = bra.Transform;
        SubBlock[] blocks = Arrays.Of(bra.Blocks.Length, k =>
        {
            (int rows, int columns) = (bra.Blocks[k].Size, ket.Blocks[k].Size);
            RealMatrix[] parts = Arrays.Of(transform.Parts, _ => new RealMatrix(rows, columns));
            return new SubBlock(k, parts, Arrays.Range(0, rows), Arrays.Range(0, columns));
        });
        double constants = blocks.Sum(block => (double)block.Rows.Length * block.Columns.Length);
        bool admitted = _context.Budget.Admits(() => constants * WorkBudget.Constant);

        // The blocks make up for the gain of the transform, and for the mean that a wide point takes of its two parts.
        Real[] factors = [.. transform.Irreps.Select(irrep => transform.Parts / irrep.Gain)];
        for (int a = 0; admitted && a < bra.Orbits.Length; a++)
        {
            Real[] row = rowOf(bra.Orbits[a]);
            for (int b = 0; b < ket.Orbits.Length; b++)
            {
                for (int part = 0; part < transform.Parts; part++)
                    Place(a, b, part, transform.Matrices(Array.ConvertAll(ket.Orbits[b].Images, Entry), part));
            }

            Real Entry(SignedSlot image) => image.Sign > 0 ? row[image.Slot] : -row[image.Slot];
        }
        return blocks.SelectMany(block => Halves(block, transform.Irreps[block.Block].OddColumns, bra == ket));

        // Each matrix ĉ_ab keeps a row or a column for each independent column of a side.
        void Place(int a, int b, int part, RealMatrix[] matrices)
        {
            for (int k = 0; k < blocks.Length; k++)
            {
                (SpectrumBlock left, SpectrumBlock right, RealMatrix matrix) = (bra.Blocks[k], ket.Blocks[k], matrices[k]);
                RealMatrix turned = RealMatrix.Of(matrix.Rows, matrix.Rows, (i, j) => factors[k] * matrix[j, i]);
                RealMatrix reduced = left.ColumnsOf(a).Reduce(right.ColumnsOf(b).Reduce(turned, part).Transposed(), part);
                blocks[k].Parts[part].Place(reduced, left.StartOf(a), right.StartOf(b));
            }
        }
    }

    /// <summary>
    /// A reflection couples the even columns only to the even rows or, if it changes the sign of one side, only to the odd ones.
    /// Quarters that are zero are left out.
    /// </summary>
    private static IEnumerable<SubBlock> Halves(SubBlock block, IReadOnlyList<bool>? odd, bool isSymmetric) =>
        odd is null ? [block] :
        from oddColumns in (bool[])[false, true]
        from oddRows in isSymmetric ? [oddColumns] : (bool[])[false, true]
        let quarter = block.Within(
            Arrays.IndicesWhere(odd.Count, row => odd[row] == oddRows),
            Arrays.IndicesWhere(odd.Count, column => odd[column] == oddColumns))
        where quarter.Parts.Any(part => part.Occupied > 0)
        select quarter with { IsOdd = oddColumns };

    /// <summary>About how many steps the rows take, from a few of them.</summary>
    private double Steps(Func<int, TraceSum> tensor)
    {
        int rows = Bra.Orbits.Length, sampled = Math.Min(rows, SampledRows);
        double steps = 0;
        for (int k = 0; k < sampled; k++)
            steps += Ket.Operand.Rows.Steps(tensor(Bra.Orbits[k * rows / sampled].Representative), rows) / sampled;
        return steps;
    }

    private static Real InRange(Rational entry)
    {
        if (entry.Sign != 0)
            Limits.CheckEntry(entry.ToDouble());
        return entry;
    }

    /// <summary>Equal entries of a row are one object, and comparing objects is far cheaper than comparing polynomials.</summary>
    private sealed class SameObject : IEqualityComparer<Polynomial>
    {
        public static SameObject Instance { get; } = new();

        public bool Equals(Polynomial x, Polynomial y) => ReferenceEquals(x, y);

        public int GetHashCode(Polynomial obj) => RuntimeHelpers.GetHashCode(obj);
    }
}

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

    private readonly List<Polynomial[]> _rows = [];
    private readonly Func<int, Polynomial[]> _rowOf;
    private readonly BasisContext _context;

    /// <param name="bra">The rows.</param>
    /// <param name="ket">The columns.</param>
    /// <param name="adjoint">The adjoint of the operator between the two, which commutes with the group.</param>
    /// <param name="context">The process.</param>
    public ReducedMatrix(Spectrum bra, Spectrum ket, IColorOperator? adjoint, BasisContext context)
    {
        (Bra, Ket, _context) = (bra, ket, context);
        SweptRows? swept = adjoint is null && bra.Operand == ket.Operand ? ket.Operand.Tensors.OwnRows : null;
        TraceSum Tensor(int index) => adjoint?.Apply(bra.Operand.Tensors[index], context.Process) ?? bra.Operand.Tensors[index];
        _rowOf = context.Budget.Admits(() => swept is null ? Steps(Tensor) : 0)
            ? index => swept?.Row(index) ?? ket.Operand.Rows.Row(Tensor(index), bra.Orbits.Length)
            : _ => Arrays.Of(ket.Operand.Tensors.Count, _ => Polynomial.Zero);
        foreach (Orbit orbit in bra.Orbits)
            _rows.Add(_rowOf(orbit.Representative));
    }

    public Spectrum Bra { get; }
    public Spectrum Ket { get; }

    /// <summary>The powers of N in the entries, highest first.</summary>
    public int[] Powers
    {
        get
        {
            // A rehearsal has no entries, so it reckons with as many powers as there are partons.
            if (_context.Budget.IsRehearsing)
                return Arrays.Range(0, _context.Process.Partons.Count);
            IEnumerable<Polynomial> entries = _rows.SelectMany(row => row).Distinct(SameObject.Instance);
            IEnumerable<int> powers = entries.SelectMany(entry => entry.Terms).Select(term => term.Power);
            return [.. powers.Distinct().OrderByDescending(power => power)];
        }
    }

    /// <summary>The matrix with a number in place of each entry, block by block. Exact arithmetic ends here.</summary>
    public BlockMatrix Evaluate(Func<Polynomial, Rational> number)
    {
        // The blocks make up for what the transform does to the lengths of their two vectors.
        Real overGain = Real.One / Bra.Transform.Gain;
        var numbers = new Dictionary<Polynomial, Real>(SameObject.Instance);
        Real Number(Polynomial entry) => overGain * InRange(number(entry));

        RealMatrix[] blocks = Arrays.Of(Bra.Blocks.Length, k => new RealMatrix(Bra.Blocks[k].Size, Ket.Blocks[k].Size));
        double constants = blocks.Sum(block => (double)block.Rows * block.Columns);
        bool admitted = _context.Budget.Admits(() => constants * WorkBudget.Constant);
        for (int a = 0; admitted && a < Bra.Orbits.Length; a++)
        {
            Real[] row = Array.ConvertAll(_rows[a], entry => numbers.GetOrAdd(entry, Number));
            for (int b = 0; b < Ket.Orbits.Length; b++)
            {
                _context.Cancellation.ThrowIfCancellationRequested();
                Real[] overGroup = Array.ConvertAll(Ket.Orbits[b].Images, image => image.Sign * row[image.Slot]);
                PlaceParts(Bra.Transform.Matrices(overGroup), a, b, blocks);
            }
        }
        return new BlockMatrix(Bra, Ket, blocks, _context.Cancellation)
        {
            Row = tensor => Array.ConvertAll(_rowOf(tensor), entry => InRange(number(entry))),
        };
    }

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

    /// <summary>Puts the matrices ĉ_ab into the blocks, with a row or a column for each independent column of a side.</summary>
    private void PlaceParts(RealMatrix[] parts, int a, int b, RealMatrix[] blocks)
    {
        for (int k = 0; k < blocks.Length; k++)
        {
            SpectrumBlock bra = Bra.Blocks[k], ket = Ket.Blocks[k];
            RealMatrix part = bra.ShareOf(a).Reduce(ket.ShareOf(b).Reduce(parts[k].Transposed()).Transposed());
            blocks[k].Place(part, bra.StartOf(a), ket.StartOf(b));
        }
    }

    /// <summary>Equal entries of a row are one object, and comparing objects is far cheaper than comparing polynomials.</summary>
    private sealed class SameObject : IEqualityComparer<Polynomial>
    {
        public static SameObject Instance { get; } = new();

        public bool Equals(Polynomial x, Polynomial y) => ReferenceEquals(x, y);

        public int GetHashCode(Polynomial obj) => RuntimeHelpers.GetHashCode(obj);
    }
}

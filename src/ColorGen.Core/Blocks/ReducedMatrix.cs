using System.Runtime.CompilerServices;
using ColorGen.Core.Algebra;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Blocks;

/// <summary>The exact matrix between two spectra of one group. A row for each of the bra's orbits defines it.</summary>
internal sealed class ReducedMatrix
{
    private readonly Polynomial[][] _rows;
    private readonly CancellationToken _cancellation;

    /// <param name="bra">The rows.</param>
    /// <param name="ket">The columns.</param>
    /// <param name="apply">The adjoint of the operator between the two, which commutes with the group.</param>
    /// <param name="cancellation">Stops the work.</param>
    public ReducedMatrix(Spectrum bra, Spectrum ket, Func<TraceSum, TraceSum> apply, CancellationToken cancellation)
    {
        (Bra, Ket, _cancellation) = (bra, ket, cancellation);
        _rows = Array.ConvertAll(bra.Orbits, orbit =>
            ket.Operand.Rows.Row(apply(bra.Operand.Tensors[orbit.Representative]), bra.Orbits.Length));
    }

    public Spectrum Bra { get; }
    public Spectrum Ket { get; }

    /// <summary>The powers of N in the entries, highest first.</summary>
    public int[] Powers
    {
        get
        {
            IEnumerable<Polynomial> entries = _rows.SelectMany(row => row).Distinct(SameObject.Instance);
            IEnumerable<int> powers = entries.SelectMany(entry => entry.Terms).Select(term => term.Power);
            return [.. powers.Distinct().OrderByDescending(power => power)];
        }
    }

    /// <summary>The matrix with a number in place of each entry, block by block. Exact arithmetic ends here.</summary>
    public BlockMatrix Evaluate(Func<Polynomial, Rational> number)
    {
        // The blocks make up for what the transform does to the lengths of their two vectors.
        int power = Bra.Transform.Power;
        var numbers = new Dictionary<Polynomial, double>(SameObject.Instance);
        double[][][] blocks = Arrays.Of(Bra.Columns.Length, block =>
            Arrays.Of(Bra.Columns[block].Length, _ => new double[Ket.Columns[block].Length]));

        // Each pair of orbits gives a part of each block. These say where the next parts go.
        var top = new int[blocks.Length];
        for (int i = 0; i < Bra.Orbits.Length; i++)
        {
            double[] row = Array.ConvertAll(_rows[i], entry => numbers.GetOrAdd(entry, _ => Limits.Rounded(number(entry))));
            var left = new int[blocks.Length];
            for (int j = 0; j < Ket.Orbits.Length; j++)
            {
                _cancellation.ThrowIfCancellationRequested();
                double[] overGroup = Array.ConvertAll(Ket.Orbits[j].Images, image => image.Sign * row[image.Slot] / power);
                double[][][] parts = Bra.Transform.Matrices(overGroup);
                for (int block = 0; block < blocks.Length; block++)
                {
                    Spectrum.Share bra = Bra.Shares[i][block], ket = Ket.Shares[j][block];
                    double[][] part = ket.Columns.Length == 0 ? [] : bra.Reduce(ket.Reduce(parts[block]));
                    for (int k = 0; k < part.Length; k++)
                        part[k].CopyTo(blocks[block][top[block] + k], left[block]);
                    left[block] += ket.Columns.Length;
                }
            }
            for (int block = 0; block < blocks.Length; block++)
                top[block] += Bra.Shares[i][block].Columns.Length;
        }
        return new BlockMatrix(Bra, Ket, blocks, _cancellation);
    }

    /// <summary>Equal entries of a row are one object, and comparing objects is far cheaper than comparing polynomials.</summary>
    private sealed class SameObject : IEqualityComparer<Polynomial>
    {
        public static SameObject Instance { get; } = new();

        public bool Equals(Polynomial x, Polynomial y) => ReferenceEquals(x, y);

        public int GetHashCode(Polynomial obj) => RuntimeHelpers.GetHashCode(obj);
    }
}

using System.Globalization;
using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Requests;
using ColorGen.Tool.MadGraph.Reading;

namespace ColorGen.Tool.MadGraph;

/// <summary>The colour matrices of a basis for three colours, as fractions, to hold against those of a file.</summary>
internal sealed class ExactMatrix(Basis basis)
{
    private readonly ColorMatrix _matrix = new(basis, basis);
    private readonly Dictionary<MatrixEntry, Rational> _entries = [];
    private readonly Dictionary<(int Slot, ColorCharge? Charge), Rational[]> _rows = [];

    /// <summary>Each pair of partons once, and each parton with itself.</summary>
    public IEnumerable<ColorCharge> Pairs => ColorCharge.All(basis.Process);

    /// <summary>The row ⟨slot|ket⟩ for each ket, or ⟨slot|T_i·T_j|ket⟩ for two partons.</summary>
    public Rational[] Row(int slot, ColorCharge? charge = null)
    {
        if (_rows.TryGetValue((slot, charge), out Rational[]? row))
            return row;
        MatrixEntry[] entries = Limits.WithinRange(() => charge is { } pair && basis.Expand(slot) is var bra
            ? _matrix.Row(new Tensor(pair.Apply(bra.Real, basis.Process), pair.Apply(bra.Imaginary, basis.Process)))
            : _matrix.Row(slot));
        return _rows[(slot, charge)] = Array.ConvertAll(entries, Evaluate);
    }

    /// <summary>Compares every entry: whole numbers exactly, and decimals in all their digits.</summary>
    public void RequireEqual(ColorData data, IReadOnlyList<int> slots)
    {
        // A large matrix has few different entries, and fractions are slow.
        var compared = new HashSet<(Rational, Rational, long)>();
        for (int i = 0; i < data.Rows; i++)
        {
            Rational[] row = Row(slots[i]);
            IReadOnlyList<Rational> listed = data.Row(i);
            int first = data.Columns - listed.Count;
            for (int j = first; j < data.Columns; j++)
            {
                (Rational ours, Rational theirs) = (row[slots[j]], listed[j - first]);
                long divisor = (data.IsPacked && i != j ? 2 : 1) * (data.IsWhole ? data.Denominator : 1);
                if (compared.Add((ours, theirs, divisor)) && !AreEqual(ours, theirs / divisor, data.IsWhole))
                {
                    double entry = (theirs / divisor).ToDouble();
                    throw new UnprovenException(string.Create(CultureInfo.InvariantCulture,
                        $"CF has {entry} for JAMPs {i + 1} and {j + 1}, but their structures give {ours}"));
                }
            }
        }
    }

    private static bool AreEqual(Rational ours, Rational theirs, bool exactly) =>
        (ours - theirs).Abs().ToDouble() <= (exactly ? 0 : Printed.Precision * ours.Abs().ToDouble());

    private Rational Evaluate(MatrixEntry entry)
    {
        if (_entries.TryGetValue(entry, out Rational? known))
            return known;
        return entry.Imaginary.At(3).Sign == 0
            ? _entries[entry] = entry.Real.At(3)
            : throw new UnprovenException("the matrix of its structures is not real");
    }
}

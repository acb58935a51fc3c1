using System.Globalization;
using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Tool.MadGraph.Reading;

namespace ColorGen.Tool.MadGraph;

/// <summary>The colour matrix of a basis for three colours, as fractions, to hold against that of a file.</summary>
internal sealed class ExactMatrix
{
    private readonly Entry[][] _rows;

    public ExactMatrix(Basis basis)
    {
        var matrix = new ColorMatrix(basis, basis);
        var known = new Dictionary<MatrixEntry, Entry>();
        Entry Known(MatrixEntry entry) => known.GetValueOrDefault(entry) ?? (known[entry] = Evaluate(entry));
        _rows = new Entry[basis.Count][];
        for (int slot = 0; slot < basis.Count; slot++)
            _rows[slot] = Array.ConvertAll(matrix.Row(slot), Known);
    }

    /// <summary>Compares every entry: whole numbers exactly, and decimals in all their digits.</summary>
    public void RequireEqual(ColorData data, IReadOnlyList<int> slots)
    {
        int next = 0;
        for (int i = 0; i < data.Size; i++)
        {
            for (int j = data.IsPacked ? i : 0; j < data.Size; j++)
            {
                Entry ours = _rows[slots[i]][slots[j]];
                double theirs = data.Entries[next++];
                long divisor = data.IsPacked ? (i == j ? 1 : 2) * data.Denominator : 1;
                bool isEqual = data.IsPacked
                    ? ours.Exact == new Rational(new(theirs), divisor)
                    : Math.Abs(theirs - ours.Rounded) <= Printed.Precision * Math.Abs(ours.Rounded);
                if (!isEqual)
                {
                    throw new UnprovenException(string.Create(CultureInfo.InvariantCulture,
                        $"CF has {theirs / divisor} for JAMPs {i + 1} and {j + 1}, but their structures give {ours.Exact}"));
                }
            }
        }
    }

    private static Entry Evaluate(MatrixEntry entry)
    {
        if (entry.Imaginary.At(3).Sign != 0)
            throw new UnprovenException("the matrix of its structures is not real");
        Rational exact = entry.Real.At(3);
        return new(exact, exact.ToDouble());
    }

    private sealed record Entry(Rational Exact, double Rounded);
}

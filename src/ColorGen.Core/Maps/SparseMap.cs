using ColorGen.Core.Algebra;

namespace ColorGen.Core.Maps;

/// <summary>A column of a map, times a weight that is not zero.</summary>
public readonly record struct MapTerm(int Column, Rational Weight);

/// <summary>An exact sparse matrix. No row holds a column twice.</summary>
public sealed class SparseMap(int columns, IReadOnlyList<MapTerm[]> rows)
{
    public int Columns => columns;

    public IReadOnlyList<MapTerm[]> Rows => rows;

    public long Terms { get; } = rows.Sum(row => (long)row.Length);

    public static SparseMap Identity(int size) =>
        new(size, Arrays.Of(size, column => new[] { new MapTerm(column, Rational.One) }));

    /// <summary>This map, followed by one whose columns are its rows.</summary>
    public SparseMap Then(SparseMap next)
    {
        var product = new SparseMapBuilder(next.Rows.Count);
        for (int row = 0; row < next.Rows.Count; row++)
        {
            foreach (MapTerm outer in next.Rows[row])
            {
                foreach (MapTerm inner in rows[outer.Column])
                    product.Add(row, inner.Column, outer.Weight * inner.Weight);
            }
        }
        return product.Build(columns);
    }

    public SparseMap Transposed()
    {
        var transpose = new SparseMapBuilder(columns);
        for (int row = 0; row < rows.Count; row++)
        {
            foreach (MapTerm term in rows[row])
                transpose.Add(term.Column, row, term.Weight);
        }
        return transpose.Build(rows.Count);
    }
}

using ColorGen.Core.Algebra;

namespace ColorGen.Core.Maps;

/// <summary>Finds the columns of a map that are multiples of each other, such as diagrams with one colour factor.</summary>
internal static class ProportionalColumns
{
    /// <summary>
    /// The map as two: the first adds up proportional columns, and the second has each once. All those have one largest weight,
    /// so that those which differed in scale can still share sums.
    /// </summary>
    public static (SparseMap Merge, SparseMap Remainder) Split(SparseMap map)
    {
        IReadOnlyList<MapTerm[]> columns = map.Transposed().Rows;
        var numbers = new Dictionary<MapTerm[], int>(ArrayComparer<MapTerm>.Instance);
        var merge = new SparseMapBuilder(0);
        var distinct = new List<MapTerm[]>();
        Rational? unit = null;
        for (int column = 0; column < columns.Count; column++)
        {
            if (columns[column].Length == 0)
                continue;

            // Each column's scale is relative to the first column's. A scale that all columns share is then applied once for each
            // row.
            Rational size = Largest(columns[column]);
            unit ??= size;
            Rational scale = columns[column][0].Weight.Sign * size / unit, inverse = Rational.One / scale;
            MapTerm[] normal = Array.ConvertAll(columns[column], term => term with { Weight = term.Weight * inverse });
            int number = numbers.Number(normal);
            if (number == distinct.Count)
                distinct.Add(normal);
            merge.Add(number, column, scale);
        }
        return (merge.Build(map.Columns), new SparseMap(map.Rows.Count, distinct).Transposed());
    }

    private static Rational Largest(MapTerm[] terms)
    {
        Rational largest = Rational.Zero;
        foreach (Rational weight in terms.Select(term => term.Weight).Distinct())
        {
            if ((weight.Abs() - largest).Sign > 0)
                largest = weight.Abs();
        }
        return largest;
    }
}

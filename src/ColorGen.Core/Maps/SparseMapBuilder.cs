using ColorGen.Core.Algebra;

namespace ColorGen.Core.Maps;

/// <summary>Collects the terms of a map in any order, and adds up those that meet.</summary>
/// <param name="rows">How many rows there are at least.</param>
public sealed class SparseMapBuilder(int rows)
{
    private readonly List<List<MapTerm>> _rows = [.. Arrays.Of(rows, _ => new List<MapTerm>())];

    public void Add(int row, int column, Rational weight)
    {
        while (_rows.Count <= row)
            _rows.Add([]);
        _rows[row].Add(new MapTerm(column, weight));
    }

    public SparseMap Build(int columns) => new(columns, _rows.ConvertAll(Merged));

    /// <summary>The terms by column, each column once, and none that is zero. The list is used up.</summary>
    public static MapTerm[] Merged(List<MapTerm> terms)
    {
        terms.Sort((a, b) => a.Column - b.Column);
        int count = 0;
        for (int next = 0; next < terms.Count;)
        {
            (int column, Rational weight) = terms[next++];
            while (next < terms.Count && terms[next].Column == column)
                weight += terms[next++].Weight;
            if (weight.Sign != 0)
                terms[count++] = new MapTerm(column, weight);
        }
        terms.RemoveRange(count, terms.Count - count);
        return [.. terms];
    }
}

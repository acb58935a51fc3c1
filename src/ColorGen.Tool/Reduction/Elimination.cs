using ColorGen.Core;

namespace ColorGen.Tool.Reduction;

/// <summary>A sparse vector of <see cref="Coefficients"/>, which is written out only if an elimination comes to use it.</summary>
/// <param name="FirstRow">Its first row that is not zero, or −1.</param>
/// <param name="Entries">Its rows that are not zero.</param>
internal sealed record SparseColumn(int FirstRow, Func<Dictionary<int, int>> Entries);

/// <summary>
/// Gaussian elimination that takes in the columns one by one, and stops as soon as they span the target. A column whose first
/// row is new is a pivot as it stands.
/// </summary>
internal sealed class Elimination(Coefficients numbers, CancellationToken cancellation)
{
    private readonly Dictionary<int, Vector> _byFirstRow = [];
    private readonly List<Vector> _pivots = [];
    private long _steps;

    /// <summary>The coefficient of each column in the target, or null if the target is outside their span.</summary>
    /// <param name="columns">The columns, those that are preferred first.</param>
    /// <param name="target">What to make of them.</param>
    /// <param name="entries">How many entries the columns have. A triangular basis takes fewer steps than that.</param>
    public int[]? Solve(IReadOnlyList<SparseColumn> columns, SparseColumn target, long entries)
    {
        bool tested = false;
        var rest = new Vector(-1, target);
        for (int index = 0; index < columns.Count && rest.FirstRow >= 0; index++)
        {
            if (!tested && (_steps > entries || numbers.AreGrowing))
            {
                tested = true;
                if (!SpanTest.MaySpan(columns, target, numbers, cancellation))
                    return null;
            }
            var column = new Vector(index, columns[index]);
            Reduce(column);
            if (column.FirstRow < 0)
                continue;
            _byFirstRow.Add(column.FirstRow, column);
            _pivots.Add(column);
            Reduce(rest);
        }
        if (rest.FirstRow >= 0)
            return null;

        // Each pivot is its column minus multiples of earlier pivots, so back substitution starts from the last.
        var solution = new int[columns.Count];
        foreach ((Vector pivot, int multiple) in rest.Subtracted)
            solution[pivot.Index] = multiple;
        foreach (Vector pivot in _pivots.Reversed())
        {
            foreach ((Vector earlier, int multiple) in pivot.Subtracted)
                solution[earlier.Index] = numbers.SubtractProduct(solution[earlier.Index], solution[pivot.Index], multiple);
        }
        return solution;
    }

    private void Reduce(Vector vector)
    {
        if (!_byFirstRow.ContainsKey(vector.FirstRow))
            return;
        Dictionary<int, int> entries = vector.Entries;
        for (int row = vector.FirstRow; entries.Count > 0; row++)
        {
            if (!entries.TryGetValue(row, out int first))
                continue;
            cancellation.ThrowIfCancellationRequested();
            if (!_byFirstRow.TryGetValue(vector.FirstRow = row, out Vector? pivot))
                return;
            int multiple = numbers.Divide(first, pivot.Entries[row]);
            vector.Subtracted.Add((pivot, multiple));
            _steps += pivot.Entries.Count;
            foreach (KeyValuePair<int, int> entry in pivot.Entries)
            {
                entries.TryGetValue(entry.Key, out int value);
                if ((entries[entry.Key] = numbers.SubtractProduct(value, multiple, entry.Value)) == 0)
                    entries.Remove(entry.Key);
            }
        }
        vector.FirstRow = -1;
    }

    private sealed class Vector(int index, SparseColumn column)
    {
        public int Index => index;
        public int FirstRow { get; set; } = column.FirstRow;
        public Dictionary<int, int> Entries => field ??= column.Entries();
        public List<(Vector Pivot, int Multiple)> Subtracted { get; } = [];
    }
}

namespace ColorGen.Core.Reduction;

/// <summary>A sparse vector of <see cref="Coefficients"/>, which is written out only if an elimination comes to use it.</summary>
/// <param name="FirstRow">Its first row that is not zero, or −1.</param>
/// <param name="Entries">Its rows that are not zero.</param>
internal sealed record SparseColumn(int FirstRow, Func<Dictionary<int, int>> Entries);

/// <summary>
/// Gaussian elimination that does only what the target needs. Columns with different first rows are pivots as they stand; the
/// others are reduced one by one, and only while the target is not used up.
/// </summary>
internal sealed class Elimination(IReadOnlyList<SparseColumn> columns, Coefficients numbers, CancellationToken cancellation)
{
    private readonly Dictionary<int, Vector> _byFirstRow = [];
    private readonly List<Vector> _pivots = [];

    /// <summary>Whether the columns are known to be independent, so that there is no other solution.</summary>
    public bool IsUnique => _pivots.Count == columns.Count;

    /// <summary>The coefficient of each column in the target, or null if the target is outside their span.</summary>
    public int[]? Solve(SparseColumn target)
    {
        var rest = new Vector(-1, target);
        var waiting = new Queue<Vector>();
        foreach (Vector column in columns.Select((column, index) => new Vector(index, column))
            .OrderBy(column => !IsMultiple(column, rest)))
        {
            if (!TryAddPivot(column))
                waiting.Enqueue(column);
        }
        for (Reduce(rest); rest.FirstRow >= 0; Reduce(rest))
        {
            if (waiting.Count == 0)
                return null;
            Reduce(waiting.Peek());
            TryAddPivot(waiting.Dequeue());
        }

        // A pivot is its column less earlier pivots, so the last one is settled first.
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

    /// <summary>A multiple of the target takes precedence, so that a slot of a dependent basis comes back as itself.</summary>
    private bool IsMultiple(Vector column, Vector target) =>
        target.FirstRow >= 0 && column.FirstRow == target.FirstRow && column.Entries.Count == target.Entries.Count
        && column.Entries.Select(entry => target.Entries.TryGetValue(entry.Key, out int value) ? numbers.Divide(value, entry.Value) : 0)
            .Distinct().Count() == 1;

    private bool TryAddPivot(Vector column)
    {
        if (column.FirstRow < 0 || _byFirstRow.ContainsKey(column.FirstRow))
            return false;
        _byFirstRow.Add(column.FirstRow, column);
        _pivots.Add(column);
        return true;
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
            if (!_byFirstRow.TryGetValue(vector.FirstRow = row, out Vector pivot))
                return;
            int multiple = numbers.Divide(first, pivot.Entries[row]);
            vector.Subtracted.Add((pivot, multiple));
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

namespace ColorGen.Tool.MadGraph.MadLoop;

/// <summary>
/// A table of colour factors T, as a short list of sums that gives T·a for the conjugate Born amplitudes a.
/// <para>
/// The rank of T is at most the number of independent colour structures, which is far below that of the diagrams. Let R be its
/// reduced row echelon form, and p₁, p₂, … the columns of R's pivots. Then each row is t = Σₖ t[pₖ] Rₖ. So a first stage sums
/// x = R·a, a second Σₖ t[pₖ] xₖ once for all rows that are multiples of each other, and a third the multiples. MadLoop keeps the
/// split orders of the Born apart, so the columns of each are factored on their own. All arithmetic is exact.
/// </para>
/// </summary>
internal sealed class TableFactors
{
    private readonly ColorTable _table;
    private readonly CancellationToken _cancellation;
    private readonly List<Term[]> _sums = [];

    /// <param name="table">The table.</param>
    /// <param name="bornOrders">The split order of each column.</param>
    /// <param name="cancellation">Stops the work.</param>
    public TableFactors(ColorTable table, int[] bornOrders, CancellationToken cancellation)
    {
        (_table, _cancellation) = (table, cancellation);
        Orders = [.. bornOrders.Distinct().Order()];
        Slots = [.. Orders.Select(order => Factor([.. Enumerable.Range(0, table.Columns).Where(k => bornOrders[k] == order)]))];
    }

    /// <summary>The split orders that Born diagrams have.</summary>
    public IReadOnlyList<int> Orders { get; }

    /// <summary>Slot 0 is zero, and the next ones hold a. Each later slot is one of these sums of earlier slots.</summary>
    public IReadOnlyList<Term[]> Sums => _sums;

    /// <summary>For each order and each row, the slot that holds the product of that part of the row with a.</summary>
    public IReadOnlyList<int[]> Slots { get; }

    /// <summary>The ranks of all orders, added up.</summary>
    public int Rank { get; private set; }

    private int[] Factor(int[] columns)
    {
        // Each distinct row is a multiple of a direction, which is a row whose first entry other than zero is 1.
        OrderedDictionary<string, (Gaussian Multiple, int Direction)> rows = [];
        OrderedDictionary<Gaussian[], int> directions = new(new RowComparer());
        int[] distinct = new int[_table.Rows];
        for (int row = 0; row < _table.Rows; row++)
        {
            _cancellation.ThrowIfCancellationRequested();
            string key = _table.Key(row, columns);
            if (!rows.ContainsKey(key))
            {
                Gaussian[] entries = [.. columns.Select(column => _table.Entry(row, column))];
                Gaussian? first = Array.Find(entries, entry => !entry.IsZero);
                Gaussian[]? direction = first is null ? null : Times(first.Inverse(), entries);
                if (direction is not null)
                    directions.TryAdd(direction, directions.Count);
                rows[key] = (first ?? Gaussian.Zero, direction is null ? -1 : directions[direction]);
            }
            distinct[row] = rows.IndexOf(key);
        }

        List<(int Pivot, Gaussian[] Row)> echelon = Echelon(directions.Keys);
        Rank += echelon.Count;
        int[] x = [.. echelon.Select(basis => Add(basis.Row.Select((weight, k) => new Term(weight, columns[k] + 1))))];
        int[] sums = [.. directions.Keys.Select(row => Add(echelon.Select((basis, k) => new Term(row[basis.Pivot], x[k]))))];
        int[] multiples = [.. rows.Values.Select(row => row.Direction < 0 ? 0 : Add([new(row.Multiple, sums[row.Direction])]))];
        return Array.ConvertAll(distinct, row => multiples[row]);
    }

    /// <summary>Gauss–Jordan elimination, a row at a time. Whatever the basis cannot make of a row joins the basis.</summary>
    private List<(int Pivot, Gaussian[] Row)> Echelon(IEnumerable<Gaussian[]> rows)
    {
        List<(int Pivot, Gaussian[] Row)> echelon = [];
        foreach (Gaussian[] row in rows)
        {
            _cancellation.ThrowIfCancellationRequested();
            Gaussian[] rest = [.. row];
            foreach ((int column, Gaussian[] basis) in echelon)
                Eliminate(rest, column, basis);
            int pivot = Array.FindIndex(rest, entry => !entry.IsZero);
            if (pivot < 0)
                continue;
            rest = Times(rest[pivot].Inverse(), rest);
            foreach ((_, Gaussian[] basis) in echelon)
                Eliminate(basis, pivot, rest);
            echelon.Add((pivot, rest));
        }
        return echelon;
    }

    private static void Eliminate(Gaussian[] row, int pivot, Gaussian[] basis)
    {
        Gaussian multiple = row[pivot];
        for (int k = 0; k < row.Length && !multiple.IsZero; k++)
        {
            if (!basis[k].IsZero)
                row[k] -= multiple * basis[k];
        }
    }

    private static Gaussian[] Times(Gaussian factor, Gaussian[] row) => Array.ConvertAll(row, entry => factor * entry);

    private int Add(IEnumerable<Term> terms)
    {
        _sums.Add([.. terms.Where(term => !term.Weight.IsZero)]);
        return _table.Columns + _sums.Count;
    }

    public sealed record Term(Gaussian Weight, int Slot);

    private sealed class RowComparer : IEqualityComparer<Gaussian[]>
    {
        public bool Equals(Gaussian[]? x, Gaussian[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(Gaussian[] row) => row.Aggregate(0, HashCode.Combine);
    }
}

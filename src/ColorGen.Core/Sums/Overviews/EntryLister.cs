using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums.Overviews;

/// <summary>
/// Works out as much of a matrix as is worth reading: all of a small one, the defining rows of a larger one, or nothing. The sums
/// may go by way of another basis and never meet these entries, so the work is bounded here, before it is done.
/// </summary>
internal sealed class EntryLister(ListedMatrix matrix, int nc, bool isForAnyN)
{
    // What a reader can take in: 24 x 24 entries whole, or one row of seven gluons at one loop.
    private const int WholeCells = 576, DefiningCells = 360, MostValues = 40, WidestPolynomial = 32;

    // What takes a few milliseconds.
    private const int BraTerms = 2_000, Products = 1_000_000;

    private readonly Basis _bra = matrix.Bra.Basis, _ket = matrix.Ket.Basis;
    private readonly Dictionary<MatrixEntry, int> _cells = new() { [new(Polynomial.Zero, Polynomial.Zero)] = 0 };
    private readonly InsertedOperator[] _operators = InsertedOperator.All(matrix.Sum.Insertion, matrix.Bra.Basis.Process);
    private readonly List<MatrixEntry> _values = [];

    private ColorMatrix Matrix => field ??= new(_bra, _ket);

    private long Cells => (long)_bra.Count * _ket.Count;

    public ListedEntries? List()
    {
        try
        {
            return _operators.Length * Cells <= WholeCells ? Listed(Arrays.Range(0, _bra.Count), []) : ByDefiningRows();
        }
        catch (Exception fault) when (fault is OverflowException or RequestException)
        {
            return null;
        }
    }

    private ListedEntries? ByDefiningRows()
    {
        if (Math.Max(_bra.Count, _operators.Length * _ket.Count) > DefiningCells)
            return null;
        var defining = DefiningRows.Of(_bra, _ket, null);
        return _operators.Length * defining.Rows.Count * _ket.Count > DefiningCells
            ? null
            : Listed(defining.Rows, [.. defining.GluonSets.Select(gluons => Array.ConvertAll(gluons, LegOf))]);
    }

    private ListedEntries? Listed(IReadOnlyList<int> slots, int[][] permutedLegs)
    {
        if (!IsQuick(slots))
            return null;
        var grids = new List<ListedGrid>();
        foreach (var alike in _operators.GroupBy(own => new EquatableList<ListedRow>(slots.Select(slot => Row(slot, own)))))
            grids.Add(new([.. alike.Select(own => own.Name).Where(name => name.Length > 0)], alike.Key));
        return Finish(grids, permutedLegs);
    }

    /// <summary>
    /// Whether the rows take only milliseconds. A row pairs each term of its structure, the gluons' 1/N terms included, with each
    /// term of any column.
    /// </summary>
    private bool IsQuick(IReadOnlyList<int> slots)
    {
        if (matrix.Sum.Insertion == Insertion.None && _bra == _ket && _ket.Orders is not null)
            return true;
        TraceSum[] rows = [.. slots.SelectMany(slot => _bra.Expand(slot).Parts())];
        TraceSum longest = rows.OrderBy(row => row.Count).Last();
        if (longest.Count > BraTerms || (long)longest.Count << _bra.Process.Gluons.Length > Products)
            return false;
        var columns = new HashSet<Monomial>();
        long rowCount = (long)_operators.Length * slots.Count;
        long allowed = Products / Math.Max(1, rowCount * Projector.Apply(longest, _bra.Context).Count);
        for (int slot = 0; slot < _ket.Count && columns.Count <= allowed; slot++)
            columns.UnionWith(_ket.Expand(slot).Parts().SelectMany(part => part.Monomials));
        return columns.Count <= allowed;
    }

    private ListedRow Row(int slot, InsertedOperator @operator) => Row(
        slot, matrix.Sum.Insertion == Insertion.None ? Matrix.Row(slot) : Matrix.Row(@operator.Apply(_bra.Expand(slot))));

    private ListedRow Row(int slot, MatrixEntry[] entries) =>
        new(slot, new((isForAnyN ? entries : entries.Select(AtNc)).Select(Cell)));

    private MatrixEntry AtNc(MatrixEntry entry) => new(Polynomial.Of(entry.Real.At(nc)), Polynomial.Of(entry.Imaginary.At(nc)));

    private int Cell(MatrixEntry entry)
    {
        if (_cells.TryGetValue(entry, out int cell))
            return cell;
        _values.Add(entry);
        _cells[Negated(entry)] = -_values.Count;
        return _cells[entry] = _values.Count;
    }

    private ListedEntries? Finish(List<ListedGrid> grids, int[][] permutedLegs)
    {
        if (_values.Count > MostValues || _values.Exists(value => IsWide(value.Real) || IsWide(value.Imaginary)))
            return null;
        CommonFactor factor = isForAnyN ? CommonFactor.Of(_values) : CommonFactor.One;
        Polynomial divisor = factor.Value;
        string Reduced(MatrixEntry value) => Text(new(value.Real.Over(divisor)!, value.Imaginary.Over(divisor)!));
        ListedValue Spelled(MatrixEntry value) => new(Reduced(value), Reduced(Negated(value)), Text(AtNc(value)));
        return new ListedEntries(factor.ToString(), _values.ConvertAll(Spelled), grids, permutedLegs);
    }

    private static MatrixEntry Negated(MatrixEntry entry) => new(Polynomial.Zero - entry.Real, Polynomial.Zero - entry.Imaginary);

    private static bool IsWide(Polynomial part) => !part.IsZero && part.Terms[0].Power - part.Terms[^1].Power > WidestPolynomial;

    private static string Text(MatrixEntry entry) =>
        entry.Imaginary.IsZero ? entry.Real.ToString()
        : entry.Real.IsZero ? $"I ({entry.Imaginary})"
        : $"{entry.Real} + I ({entry.Imaginary})";

    private int LegOf(int parton) => _bra.Process.Partons[parton].Number;
}

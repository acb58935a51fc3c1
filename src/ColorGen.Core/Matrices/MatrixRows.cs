using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Matrices;

/// <summary>
/// Computes exact colour sums of one tensor with every tensor of a list. The columns share their monomials, so a row counts
/// the index loops of each monomial once. The sums run in 64 bits, so a tensor with long coefficients goes in as several limbs.
/// </summary>
internal sealed class MatrixRows
{
    private readonly BasisContext _context;
    private readonly Monomial[] _monomials;
    private readonly Limb[] _limbs;
    private readonly int _columns;
    private readonly Rational[] _scales;

    // Whether there are lone epsilons, and every column is antisymmetric in the partons that stand in for them.
    private readonly bool _isAntisymmetric;

    // Bounds on the powers of N in the columns.
    private readonly int _lowest, _highest;

    public MatrixRows(IEnumerable<TraceSum> columns, BasisContext context)
    {
        _context = context;
        var monomials = new Dictionary<Monomial, int>();
        var scales = new Dictionary<Rational, int>();
        var weights = new Dictionary<Weight[], SmallWeight[]>();
        List<Limb> limbs = [];
        _isAntisymmetric = Process.LoneEpsilons > 0;
        foreach (TraceSum column in columns)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            _isAntisymmetric = _isAntisymmetric && LoneEpsilons.IsAntisymmetric(column, Process);
            foreach (TraceSum limb in column.Limbs())
            {
                int[] numbers = Array.ConvertAll(limb.Monomials, monomials.Number);
                limbs.Add(new(_columns, scales.Number(limb.Scale), numbers, weights.GetOrAdd(limb.Weights, Small)));
            }
            _columns++;
        }
        (_limbs, _monomials, _scales) = ([.. limbs], [.. monomials.Keys], [.. scales.Keys]);
        foreach (SmallWeight weight in weights.Values.SelectMany(list => list))
            (_lowest, _highest) = (Math.Min(_lowest, weight.Power), Math.Max(_highest, weight.Power));
    }

    private Process Process => _context.Process;

    /// <summary>Σ over colours of bra × each column. Equal entries of a row are one object.</summary>
    /// <param name="bra">The row's tensor.</param>
    /// <param name="rows">How many such rows the caller is going to ask for.</param>
    public Polynomial[] Row(TraceSum bra, int rows = 1)
    {
        TraceSum[] bras = Projected(bra, rows);
        if (bras[0].Count == 0)
            return Arrays.Of(_columns, _ => Polynomial.Zero);
        if (bras.Length == 1 && _limbs.Length == _columns)
            return RowOfLimbs(bras[0]);

        Polynomial[] row = Arrays.Of(_columns, _ => Polynomial.Zero);
        foreach (Polynomial[] part in bras.Select(RowOfLimbs))
        {
            for (int k = 0; k < part.Length; k++)
                row[_limbs[k].Column] += part[k];
        }
        var known = new Dictionary<Polynomial, Polynomial>();
        return Array.ConvertAll(row, entry => known.GetOrAdd(entry, _ => entry));
    }

    /// <summary>The work of some rows like this one, in colour sums of two products of traces.</summary>
    public double Steps(TraceSum bra, int rows)
    {
        // Projecting sorts the bra's terms once for each gluon, and each term of a column adds up one short polynomial.
        TraceSum[] bras = Projected(bra, rows);
        double perTerm = _monomials.Length + 4 * Process.Gluons.Length;
        return (double)rows * bras.Length * (bras[0].Count * perTerm + _limbs.Sum(limb => (double)limb.Monomials.Length));
    }

    private TraceSum[] Projected(TraceSum bra, int rows)
    {
        if (_isAntisymmetric && LoneEpsilons.IsAntisymmetric(bra, Process))
            bra = LoneEpsilons.OneOrder(bra, Process);
        TraceSum[] bras = Projector.Apply(bra, _context).Limbs();
        Limits.CheckMatrixWork((double)rows * bras.Length * bras[0].Count * _monomials.Length);
        return bras;
    }

    private static SmallWeight[] Small(Weight[] weights) =>
        Array.ConvertAll(weights, weight => new SmallWeight((int)weight.Value, weight.Power));

    private Polynomial[] RowOfLimbs(TraceSum bra)
    {
        int lowest = bra.Weights.Min(weight => weight.Power);
        int mostLoops = Process.Gluons.Length + Process.Quarks.Length;
        int width = bra.Weights.Max(weight => weight.Power) + mostLoops - lowest + 1;
        long[] overlaps = Overlaps(bra, lowest, width);
        Rational scale = bra.Scale * _context.GluonFactor;

        // Each sum is a list: the coefficients of the powers of N, and lastly the index of the column's scale.
        var known = new Dictionary<long[], Polynomial>(ArrayComparer<long>.Instance);
        var sum = new long[width + _highest - _lowest + 1];
        return Array.ConvertAll(_limbs, column =>
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            Array.Clear(sum, 0, sum.Length);
            sum[^1] = column.Scale;
            for (int k = 0; k < column.Monomials.Length; k++)
            {
                (long value, int power) = column.Weights[k];
                int from = column.Monomials[k] * width, to = power - _lowest;
                for (int p = 0; p < width; p++)
                    sum[to + p] = checked(sum[to + p] + value * overlaps[from + p]);
            }
            if (!known.TryGetValue(sum, out Polynomial entry))
                known.Add([.. sum], entry = ToPolynomial(sum, lowest + _lowest, scale * _scales[column.Scale]));
            return entry;
        });
    }

    private static Polynomial ToPolynomial(long[] sum, int lowest, Rational scale) =>
        new(Enumerable.Range(0, sum.Length - 1).Where(p => sum[p] != 0).Select(p => (lowest + p, scale * sum[p])));

    /// <summary>For each monomial, the coefficients of its U(N) sum with the bra, from N^lowest up.</summary>
    private long[] Overlaps(TraceSum bra, int lowest, int width)
    {
        int[] starts = [.. Process.Quarks, .. Process.Gluons];
        Monomial[] backwards = Array.ConvertAll(bra.Monomials, monomial =>
            starts.Aggregate(default(Monomial), (inverse, start) => inverse.With(monomial[start], start)));
        SmallWeight[] weights = Small(bra.Weights);
        var overlaps = new long[_monomials.Length * width];
        for (int m = 0; m < _monomials.Length; m++)
        {
            _context.Cancellation.ThrowIfCancellationRequested();
            for (int k = 0; k < backwards.Length; k++)
            {
                int at = m * width + weights[k].Power - lowest + Loops(_monomials[m], backwards[k], starts);
                overlaps[at] = checked(overlaps[at] + weights[k].Value);
            }
        }
        return overlaps;
    }

    /// <summary>The closed loops made by going along a line of one monomial and back along a line of the other.</summary>
    private static int Loops(Monomial forwards, Monomial backwards, int[] starts)
    {
        int loops = 0, visited = 0;
        foreach (int start in starts)
        {
            if ((visited >> start & 1) != 0)
                continue;
            loops++;
            for (int parton = backwards[forwards[start]]; parton != start; parton = backwards[forwards[parton]])
                visited |= 1 << parton;
        }
        return loops;
    }

    private readonly record struct SmallWeight(long Value, int Power);

    private sealed record Limb(int Column, int Scale, int[] Monomials, SmallWeight[] Weights);
}

using System.Numerics;

namespace ColorGen.Relations;

/// <summary>All (n−1)! trees of n gluons. Here a gluon is called by its index in the list of legs.</summary>
internal sealed class GluonTrees
{
    public const int MaxGluons = 10;

    private readonly int[] _legs;
    private readonly Complex[] _values;

    public GluonTrees(ReadOnlySpan<int> gluons, Func<ReadOnlySpan<int>, Complex> tree)
    {
        _legs = gluons.ToArray();
        _values = new Complex[Ordering.Factorial(_legs.Length - 1)];
        for (int rank = 0; rank < _values.Length; rank++)
            _values[rank] = tree(LegsOf(Unrank(rank)));
    }

    public static bool IsTraceBasis(SubamplitudeBasis basis) =>
        basis is [{ Legs: { Length: >= 3 and <= MaxGluons } first }, ..]
        && basis.Count == Ordering.Factorial(first.Length - 1)
        && basis.All(slot => slot is { QuarkLines.IsEmpty: true, Factors.Length: 1 } && slot.Legs[0] == first[0])
        && Enumerable.Range(0, basis.Count).All(slot => basis.IndexOf(basis[slot].Legs.AsSpan()) == slot);

    public GluonTreeReport Check()
    {
        var orderings = Enumerable.Range(0, _values.Length).Select(Unrank);

        // The second leg is the one that decouples, so the first gluon's turn comes with the rotated orderings.
        var withRotated = orderings.Concat(orderings.Select(ordering => (int[])[ordering[^1], .. ordering[..^1]]));
        return new(Worst(orderings, Reflection), Worst(withRotated, Decoupling), Worst(orderings, KleissKuijf));
    }

    // A(1,σ) − (−1)ⁿ A(1,σᵀ)
    private Complex Reflection(int[] ordering) =>
        Tree(ordering) - Ordering.Sign(_legs.Length) * Tree(Ordering.Reverse(ordering, stackalloc int[_legs.Length]));

    // A(1,2,3,…,n) + A(1,3,2,…,n) + … + A(1,3,…,n,2)
    private Complex Decoupling(int[] ordering) => SumOfShuffles(ordering, ordering.AsSpan(1, 1), ordering.AsSpan(2));

    // A(1,α,n,β) − (−1)^|β| Σ A(1,σ,n) over the shuffles σ of α with β reversed
    private Complex KleissKuijf(int[] ordering)
    {
        int last = _legs.Length - 1, split = ordering.IndexOf(last);
        var beta = Ordering.Reverse(ordering.AsSpan(split + 1), stackalloc int[_legs.Length]);
        Span<int> frame = stackalloc int[_legs.Length];
        (frame[0], frame[last]) = (0, last);
        return Tree(ordering) - Ordering.Sign(beta.Length) * SumOfShuffles(frame, ordering.AsSpan(1, split - 1), beta);
    }

    // The shuffles take the places from the second on; the frame gives the other legs.
    private Complex SumOfShuffles(ReadOnlySpan<int> frame, ReadOnlySpan<int> first, ReadOnlySpan<int> second)
    {
        Span<int> ordering = stackalloc int[_legs.Length];
        frame.CopyTo(ordering);
        var sum = Complex.Zero;
        for (var shuffle = new Shuffle(first, second, ordering[1..]); shuffle.MoveNext();)
            sum += Tree(ordering);
        return sum;
    }

    private RelationViolation Worst(IEnumerable<int[]> orderings, Func<int[], Complex> mismatch)
    {
        var (worst, size) = orderings
            .Select(ordering => (Ordering: ordering, Size: mismatch(ordering).Magnitude))
            .MaxBy(found => double.IsNaN(found.Size) ? double.PositiveInfinity : found.Size);
        return new(size == 0 ? 0 : size / _values.Max(value => value.Magnitude), [.. LegsOf(worst)]);
    }

    // Trees are stored in the lexicographic order of the rotations that start with gluon 0.
    private Complex Tree(ReadOnlySpan<int> ordering)
    {
        Span<int> rotated = stackalloc int[_legs.Length];
        Ordering.Rotate(ordering, 0, rotated);
        int rank = 0, unused = (1 << _legs.Length) - 2;
        for (int place = 1; place < _legs.Length; place++)
        {
            int bit = 1 << rotated[place];
            rank = rank * (_legs.Length - place) + int.PopCount(unused & (bit - 1));
            unused -= bit;
        }
        return _values[rank];
    }

    private int[] Unrank(int rank)
    {
        List<int> unused = [.. Enumerable.Range(1, _legs.Length - 1)];
        var ordering = new int[_legs.Length];
        for (int place = 1; place < _legs.Length; place++)
        {
            (int choice, rank) = Math.DivRem(rank, (int)Ordering.Factorial(_legs.Length - 1 - place));
            ordering[place] = unused[choice];
            unused.RemoveAt(choice);
        }
        return ordering;
    }

    private int[] LegsOf(int[] ordering) => Array.ConvertAll(ordering, gluon => _legs[gluon]);
}

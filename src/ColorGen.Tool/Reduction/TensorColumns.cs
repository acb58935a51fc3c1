using ColorGen.Core;
using ColorGen.Core.Algebra;

namespace ColorGen.Tool.Reduction;

/// <summary>
/// Tensors as real columns. Products of traces and strings are independent for general N, so each gives a row for the real part
/// and one for the imaginary part. The rarest come first, which makes the built-in tree bases triangular.
/// </summary>
internal sealed class TensorColumns
{
    private readonly Dictionary<(Monomial Monomial, int Power), int> _places = [];
    private readonly Dictionary<(Rational Scale, Weight Weight), int> _weights = [];
    private readonly Coefficients _numbers;
    private readonly (int? Nc, bool FreeOfN) _mode;
    private readonly int _minusOne, _foreign;

    /// <param name="tensors">The basis.</param>
    /// <param name="target">The only other tensor that will be asked for.</param>
    /// <param name="nc">The value of N, if it has one.</param>
    /// <param name="freeOfN">Whether each power of N has rows of its own, so that a solution cannot depend on N.</param>
    /// <param name="numbers">The numbering of the entries.</param>
    /// <param name="cancellation">Stops the work.</param>
    public TensorColumns(
        IEnumerable<Tensor> tensors, Tensor target, int? nc, bool freeOfN, Coefficients numbers, CancellationToken cancellation)
    {
        (_mode, _numbers, _minusOne) = ((nc, freeOfN), numbers, numbers.Of(new(Polynomial.Of(-1))));
        var counts = new List<int>();
        foreach (TraceSum part in tensors.SelectMany(Parts))
        {
            cancellation.ThrowIfCancellationRequested();
            for (int k = 0; k < part.Count; k++)
            {
                int place = _places.Number(Key(part, k));
                if (place == counts.Count)
                    counts.Add(0);
                counts[place]++;
            }
        }
        int known = _places.Count, next = 0;
        foreach (TraceSum part in Parts(target))
        {
            for (int k = 0; k < part.Count; k++)
                _places.Number(Key(part, k));
        }
        _foreign = _places.Count - known;
        foreach (var key in _places.OrderBy(place => counts.ElementAtOrDefault(place.Value)).Select(place => place.Key).ToArray())
            _places[key] = next++;
    }

    /// <summary>Whether every row of the target is one that the basis has. The others come first.</summary>
    public bool Reach(Tensor target) => Entries(target).Keys.All(row => row >= 2 * _foreign);

    /// <summary>The columns of a tensor and of i times it.</summary>
    public SparseColumn[] Of(Tensor tensor)
    {
        // Terms cancel only once N has a value. Until then a real tensor's first row is found without any arithmetic.
        bool plain = tensor is { Imaginary.Count: 0, Real.Count: > 0 }
            && (_mode.Nc is null || tensor.Real.Weights.All(weight => weight.Power == tensor.Real.Weights[0].Power));
        int first = plain ? Enumerable.Range(0, tensor.Real.Count).Min(k => 2 * _places[Key(tensor.Real, k)]) : 0;
        Tensor turned = new(tensor.Imaginary with { Scale = -tensor.Imaginary.Scale }, tensor.Real);
        return [Column(tensor, first), Column(turned, first + 1)];

        SparseColumn Column(Tensor column, int row) =>
            new(plain ? row : Entries(column).Keys.DefaultIfEmpty(-1).Min(), () => Entries(column));
    }

    private static TraceSum[] Parts(Tensor tensor) => [tensor.Real, tensor.Imaginary];

    private (Monomial, int) Key(TraceSum part, int k) => (part.Monomials[k], _mode.FreeOfN ? part.Weights[k].Power : 0);

    private Dictionary<int, int> Entries(Tensor tensor)
    {
        var entries = new Dictionary<int, int>();
        foreach (int imaginary in (int[])[0, 1])
        {
            TraceSum part = tensor.Part(imaginary == 1);
            for (int k = 0; k < part.Count; k++)
            {
                int row = 2 * _places[Key(part, k)] + imaginary;
                entries.TryGetValue(row, out int sum);
                int weight = _weights.GetOrAdd((part.Scale, part.Weights[k]), Value);
                if ((entries[row] = _numbers.SubtractProduct(sum, _minusOne, weight)) == 0)
                    entries.Remove(row);
            }
        }
        return entries;
    }

    private int Value((Rational Scale, Weight Weight) term)
    {
        Polynomial value = Polynomial.Of(term.Scale * term.Weight.Value, _mode.FreeOfN ? 0 : term.Weight.Power);
        return _numbers.Of(new(_mode.Nc is { } nc ? Polynomial.Of(value.At(nc)) : value));
    }
}

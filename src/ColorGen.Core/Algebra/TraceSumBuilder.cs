using System.Numerics;

namespace ColorGen.Core.Algebra;

/// <summary>Collects like terms.</summary>
internal sealed class TraceSumBuilder
{
    private readonly List<Entry> _terms = [];

    public void Add(Monomial monomial, BigInteger value, int power) => _terms.Add(new Entry(monomial, power, value));

    /// <summary>The sum with its terms sorted, the first one positive, and their common factor moved into the scale.</summary>
    public TraceSum Build(Rational scale)
    {
        Merge();
        if (_terms.Count == 0)
            return TraceSum.Zero;
        BigInteger factor = 0;
        for (int k = 0; k < _terms.Count && !factor.IsOne; k++)
            factor = BigInteger.GreatestCommonDivisor(_terms[k].Value, factor);
        factor *= _terms[0].Value.Sign;
        var sum = new TraceSum(scale * factor, new Monomial[_terms.Count], new Weight[_terms.Count]);
        for (int k = 0; k < _terms.Count; k++)
            (sum.Monomials[k], sum.Weights[k]) = (_terms[k].Monomial, Weight.Of(_terms[k].Value / factor, _terms[k].Power));
        return sum;
    }

    private void Merge()
    {
        _terms.Sort();
        int count = 0;
        for (int next = 0; next < _terms.Count;)
        {
            Entry sum = _terms[next++];
            while (next < _terms.Count && _terms[next].CompareTo(sum) == 0)
                sum = sum with { Value = sum.Value + _terms[next++].Value };
            if (!sum.Value.IsZero)
                _terms[count++] = sum;
        }
        _terms.RemoveRange(count, _terms.Count - count);
    }

    private readonly record struct Entry(Monomial Monomial, int Power, BigInteger Value) : IComparable<Entry>
    {
        public int CompareTo(Entry other) =>
            Monomial.Bits == other.Monomial.Bits ? Power - other.Power : Monomial.Bits < other.Monomial.Bits ? -1 : 1;
    }
}

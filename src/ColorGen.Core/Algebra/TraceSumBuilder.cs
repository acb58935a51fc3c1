using System.Numerics;

namespace ColorGen.Core.Algebra;

/// <summary>Collects like terms.</summary>
internal sealed class TraceSumBuilder
{
    private readonly Dictionary<(Monomial Monomial, int Power), long> _terms = [];

    public void Add(Monomial monomial, long value, int power)
    {
        _terms.TryGetValue((monomial, power), out long sum);
        _terms[(monomial, power)] = checked(sum + value);
    }

    /// <summary>The sum with its terms sorted, the first one positive, and their common factor moved into the scale.</summary>
    public TraceSum Build(Rational scale)
    {
        var terms = _terms.Where(term => term.Value != 0)
            .OrderBy(term => term.Key.Monomial.Bits)
            .ThenBy(term => term.Key.Power)
            .ToArray();
        if (terms.Length == 0)
            return TraceSum.Zero;
        BigInteger divisor = terms.Select(term => (BigInteger)term.Value)
            .Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        long factor = Math.Sign(terms[0].Value) * (long)divisor;
        return new TraceSum(
            scale * factor,
            [.. terms.Select(term => term.Key.Monomial)],
            [.. terms.Select(term => new Weight(term.Value / factor, term.Key.Power))]);
    }
}

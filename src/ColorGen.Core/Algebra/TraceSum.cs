using System.Numerics;

namespace ColorGen.Core.Algebra;

/// <summary>A whole number times a power of N.</summary>
public readonly record struct Weight(BigInteger Value, int Power);

/// <summary>A real colour tensor, written out: <c>Scale × Σ Weights[k] × Monomials[k]</c>.</summary>
public sealed record TraceSum(Rational Scale, Monomial[] Monomials, Weight[] Weights)
{
    public static TraceSum Zero { get; } = new(Rational.One, [], []);

    public int Count => Monomials.Length;

    public static TraceSum Of(Monomial monomial, int power = 0) => new(Rational.One, [monomial], [new Weight(1, power)]);

    public TraceSum Relabel(Relabeling relabeling)
    {
        var monomials = new Monomial[Count];
        for (int k = 0; k < monomials.Length; k++)
            monomials[k] = relabeling.Apply(Monomials[k]);
        return this with { Monomials = monomials };
    }

    /// <summary>The terms whose product and power of N pass a test.</summary>
    public TraceSum Where(Func<Monomial, int, bool> keeps)
    {
        int[] kept = Arrays.IndicesWhere(Count, k => keeps(Monomials[k], Weights[k].Power));
        return new(Scale, Array.ConvertAll(kept, k => Monomials[k]), Array.ConvertAll(kept, k => Weights[k]));
    }

    /// <summary>Tensors that add up to this one, and whose weights are so small that sums of products fit 64 bits.</summary>
    public TraceSum[] Limbs()
    {
        const int Base = 1 << 16;
        if (Array.TrueForAll(Weights, weight => weight.Value < Base && weight.Value > -Base))
            return [this];
        Weight[] low = Array.ConvertAll(Weights, weight => weight with { Value = weight.Value % Base });
        Weight[] high = Array.ConvertAll(Weights, weight => weight with { Value = weight.Value / Base });
        return [this with { Weights = low }, .. new TraceSum(Scale * Base, Monomials, high).Limbs()];
    }

    /// <summary>The one spelling that a tensor shares with all its multiples, but for <see cref="Scale"/>.</summary>
    public TraceSum Normalized()
    {
        if (Count == 1 && Weights[0].Value.IsOne)
            return this;
        var builder = new TraceSumBuilder();
        for (int k = 0; k < Count; k++)
            builder.Add(Monomials[k], Weights[k].Value, Weights[k].Power);
        return builder.Build(Scale);
    }
}

/// <summary>A colour tensor with its real and imaginary parts apart, so that every matrix between parts is real.</summary>
public sealed record Tensor(TraceSum Real, TraceSum Imaginary)
{
    public TraceSum Part(bool imaginary) => imaginary ? Imaginary : Real;

    /// <summary>The real part, then the imaginary one.</summary>
    public TraceSum[] Parts() => [Real, Imaginary];
}

namespace ColorGen.Core.Algebra;

/// <summary>A real colour tensor, written out: <c>Scale × Σ Weights[k] × Monomials[k]</c>.</summary>
public sealed record TraceSum(Rational Scale, Monomial[] Monomials, Weight[] Weights)
{
    public static TraceSum Zero { get; } = new(Rational.One, [], []);

    public int Count => Monomials.Length;

    public static TraceSum Of(Monomial monomial, int power = 0) => new(Rational.One, [monomial], [Weight.Of(1, power)]);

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
        Weight[] low = Array.ConvertAll(Weights, weight => Weight.Of(weight.Value % Base, weight.Power));
        Weight[] high = Array.ConvertAll(Weights, weight => Weight.Of(weight.Value / Base, weight.Power));
        return [this with { Weights = low }, .. new TraceSum(Scale * Base, Monomials, high).Limbs()];
    }

    /// <summary>The same tensor in a form in which it differs from its multiples only in <see cref="Scale"/>.</summary>
    public TraceSum Normalized()
    {
        if (Count > 0 && Weights[0].Value.IsOne && IsSorted())
            return this;
        var builder = new TraceSumBuilder();
        for (int k = 0; k < Count; k++)
            builder.Add(Monomials[k], Weights[k].Value, Weights[k].Power);
        return builder.Build(Scale);
    }

    /// <summary>Whether the terms are in the order that <see cref="TraceSumBuilder"/> gives, and none is zero.</summary>
    private bool IsSorted()
    {
        for (int k = 1; k < Count; k++)
        {
            (ulong before, ulong bits) = (Monomials[k - 1].Bits, Monomials[k].Bits);
            if (Weights[k].Value.IsZero || before > bits || (before == bits && Weights[k - 1].Power >= Weights[k].Power))
                return false;
        }
        return true;
    }
}

/// <summary>A colour tensor with its real and imaginary parts apart, so that every matrix between parts is real.</summary>
public sealed record Tensor(TraceSum Real, TraceSum Imaginary)
{
    public TraceSum Part(bool imaginary) => imaginary ? Imaginary : Real;

    /// <summary>The real part, then the imaginary one.</summary>
    public TraceSum[] Parts() => [Real, Imaginary];
}

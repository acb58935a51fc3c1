using ColorGen.Core.Processes;

namespace ColorGen.Core.Algebra;

/// <summary>½{T_i·T_j, T_k·T_l}, whose expectation value is the real part of that of (T_i·T_j)(T_k·T_l).</summary>
public sealed record DoubleCharge : IColorOperator
{
    private readonly ColorCharge _first, _second;

    public DoubleCharge(ColorCharge a, ColorCharge b)
    {
        (a, b) = (Sorted(a), Sorted(b));
        (_first, _second) = (a.First, a.Second).CompareTo((b.First, b.Second)) <= 0 ? (a, b) : (b, a);
    }

    public IColorOperator Adjoint => this;

    public TraceSum Apply(TraceSum tensor, Process process)
    {
        TraceSum both = ChargeProducts.Both(_first, _second, sign: 1, tensor, process);
        return both with { Scale = both.Scale / 2 };
    }

    public IColorOperator Relabel(Relabeling relabeling) =>
        new DoubleCharge(_first.Relabel(relabeling), _second.Relabel(relabeling));

    private static ColorCharge Sorted(ColorCharge pair) => pair.First <= pair.Second ? pair : new(pair.Second, pair.First);
}

/// <summary>
/// [T_i·T_j, T_j·T_k] of three different partons, which is −i fᵃᵇᶜ T_iᵃ T_jᵇ T_kᶜ. So it is real, and exchanging two of the
/// partons changes its sign.
/// </summary>
public sealed record ChargeCommutator : IColorOperator
{
    private readonly int _i, _j, _k;

    /// <summary>A cyclic shift is the same operator, so the lowest parton is kept first.</summary>
    public ChargeCommutator(int i, int j, int k) => (_i, _j, _k) = i < j && i < k ? (i, j, k) : j < k ? (j, k, i) : (k, i, j);

    public IColorOperator Adjoint => new ChargeCommutator(_i, _k, _j);

    public TraceSum Apply(TraceSum tensor, Process process) =>
        ChargeProducts.Both(new(_i, _j), new(_j, _k), sign: -1, tensor, process);

    public IColorOperator Relabel(Relabeling relabeling) =>
        new ChargeCommutator(relabeling.Images[_i], relabeling.Images[_j], relabeling.Images[_k]);
}

internal static class ChargeProducts
{
    /// <summary>(a b + sign b a) applied to a tensor.</summary>
    public static TraceSum Both(ColorCharge a, ColorCharge b, int sign, TraceSum tensor, Process process)
    {
        TraceSum ab = a.Apply(b.Apply(tensor, process), process), ba = b.Apply(a.Apply(tensor, process), process);
        Rational scale = Rational.CommonFactor(ab.Scale, ba.Scale);
        var sum = new TraceSumBuilder();
        Add(ab, 1);
        Add(ba, sign);
        return sum.Build(scale);

        void Add(TraceSum part, int factor)
        {
            long multiple = factor * (long)(part.Scale / scale).Numerator;
            for (int k = 0; k < part.Count; k++)
                sum.Add(part.Monomials[k], checked(multiple * part.Weights[k].Value), part.Weights[k].Power);
        }
    }
}

using System.Collections.Immutable;

namespace AmplitudeDemo.Amplitudes;

/// <summary>A one-loop primitive amplitude over the tree of its ordering, without c_Γ and unrenormalized.</summary>
internal delegate Laurent Primitive(ImmutableArray<int> ordering);

/// <summary>Sums one-loop primitives over colour.</summary>
internal static class OneLoop
{
    public const int Nf = 5;

    /// <summary>2 Re conj(tree)·(one loop). It is linear, so each order in ε is one call of Virtual.</summary>
    public static Laurent Virtual(ColorSumEvaluator sums, Complex[] tree, Laurent[] loop, Laurent[] quarks)
    {
        return new(Order(a => a.DoublePole), Order(a => a.SinglePole), Order(a => a.Finite));

        double Order(Func<Laurent, Complex> part) => sums.Virtual(tree, [.. loop.Select(part)], [.. quarks.Select(part)], Nf);
    }

    /// <summary>The same for primitives that are multiples of their trees.</summary>
    public static Laurent Virtual(ColorSumEvaluator sums, Complex[] tree, Primitive gluonLoop, Primitive quarkLoop)
    {
        return Virtual(sums, tree, Fill(sums.LoopBasis, gluonLoop), Fill(sums.QuarkLoopBasis, quarkLoop));

        Laurent[] Fill(SubamplitudeBasis basis, Primitive primitive) =>
            [.. basis.Select(slot => sums.TreeOfOrdering(tree, slot.Legs.AsSpan()) * primitive(slot.Legs))];
    }

    /// <summary>The MS-bar renormalized correction in units of α_s/2π. The tree of n partons has n − 2 couplings.</summary>
    public static Laurent Renormalize(ColorSumEvaluator sums, Laurent bare, double born) =>
        0.5 * (bare - (sums.LegCount - 2) * Beta0(sums.Nc) * born * Laurent.Pole);

    public static double Beta0(double nc) => (11 * nc - 2 * Nf) / 3;

    public static double QuarkCasimir(double nc) => (nc * nc - 1) / (2 * nc);

    /// <summary>ln(−s/μ² − i0).</summary>
    public static Complex Log(double s, double muSquared) => new(Math.Log(Math.Abs(s) / muSquared), s > 0 ? -Math.PI : 0);
}

using System.Collections.Immutable;

namespace ColorGen;

/// <summary>One choice of particles for a line such as <c>p p &gt; j j j</c>, with its colour sums.</summary>
public sealed class Channel
{
    internal Channel(ImmutableArray<int> pdg, ColorSumEvaluator sums, double colorAverage, double symmetryFactor) =>
        (Pdg, Sums, ColorAverage, SymmetryFactor) = (pdg, sums, colorAverage, symmetryFactor);

    /// <summary>The PDG codes of the physical particles, incoming ones first.</summary>
    public ImmutableArray<int> Pdg { get; }

    /// <summary>The sums. Leg k is <c>Pdg[k - 1]</c> in every basis, index, pair and tag.</summary>
    public ColorSumEvaluator Sums { get; }

    /// <summary>1 over the number of colour states that come in. The sums do not apply it.</summary>
    public double ColorAverage { get; }

    /// <summary>1 over n! for each n identical particles that go out. The sums do not apply it.</summary>
    public double SymmetryFactor { get; }

    /// <summary>The particles, as in <c>u g &gt; u g g</c>.</summary>
    public override string ToString() => Sums.Process;
}

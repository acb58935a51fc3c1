using System.Collections.Immutable;
using System.Numerics;

namespace ColorGen;

public abstract partial class ColorSumEvaluator
{
    /// <summary>Writes every ⟨T_i·T_j⟩, to [(i − 1) * LegCount + (j − 1)].</summary>
    public virtual void Correlate(ReadOnlySpan<Complex> tree, Span<double> matrix) => throw Missing();

    /// <summary>Writes every ⟨bra|T_i·T_j|ket⟩.</summary>
    public virtual void Correlate(ReadOnlySpan<Complex> bra, ReadOnlySpan<Complex> ket, Span<Complex> matrix) =>
        throw Missing();

    /// <summary>⟨T_i·T_j⟩ for one pair of leg numbers.</summary>
    public virtual double Correlate(ReadOnlySpan<Complex> tree, int i, int j) => throw Missing();

    /// <summary>Correlate for each point; entry e of point p goes to [e * points + p].</summary>
    public virtual void CorrelateBatch(ReadOnlySpan<Complex> tree, Span<double> matrices) => throw Missing();

    /// <summary>The same with a stride in the input.</summary>
    public virtual void CorrelateBatch(ReadOnlySpan<Complex> tree, int stride, Span<double> matrices) => throw Missing();

    /// <summary>Writes T_i·T_j|tree⟩ in the one-loop trace basis.</summary>
    public virtual void ApplyCorrelator(ReadOnlySpan<Complex> tree, int i, int j, Span<Complex> result) => throw Missing();

    /// <summary>Writes T_i·T_j|loop⟩ in the two-loop trace basis.</summary>
    public virtual void ApplyLoopCorrelator(ReadOnlySpan<Complex> loop, int i, int j, Span<Complex> result) => throw Missing();

    /// <summary>The slots of the leading-colour flows.</summary>
    public virtual SubamplitudeBasis FlowBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of <see cref="FlowBasis"/>.</summary>
    public virtual int FlowCount => 0;

    /// <summary>Writes each flow's weight.</summary>
    public virtual void FlowWeights(ReadOnlySpan<Complex> tree, Span<double> weights) => throw Missing();

    /// <summary>Picks a flow by its weight, from a random number in [0, 1]; −1 if all weights are zero.</summary>
    public virtual int PickFlow(ReadOnlySpan<double> weights, double random) => throw Missing();

    /// <summary>Writes a flow's Les Houches tags, from 501; 0 means none.</summary>
    public virtual void FlowTags(int flow, Span<int> color, Span<int> anticolor) => throw Missing();

    /// <summary>The same for your own choice of incoming legs.</summary>
    public virtual void FlowTags(int flow, ReadOnlySpan<bool> incoming, Span<int> color, Span<int> anticolor) =>
        throw Missing();

    /// <summary>The powers of Nc in Born, highest first.</summary>
    public virtual ImmutableArray<int> BornPowers => [];

    /// <summary>Writes the coefficient of each of <see cref="BornPowers"/>.</summary>
    public virtual void BornExpansion(ReadOnlySpan<Complex> tree, Span<double> byPower) => throw Missing();

    /// <summary>The powers of Nc and nf in Virtual.</summary>
    public virtual ImmutableArray<(int Nc, int Nf)> VirtualPowers => [];

    /// <summary>Writes the coefficient of each of <see cref="VirtualPowers"/>.</summary>
    public virtual void VirtualExpansion(
        ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop, ReadOnlySpan<Complex> quarkLoop, Span<double> byPower) =>
        throw Missing();

    /// <summary>The same for a basis without separate quark loops.</summary>
    public void VirtualExpansion(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop, Span<double> byPower) =>
        VirtualExpansion(tree, loop, [], byPower);
}

using System.Numerics;

namespace ColorGen;

public abstract partial class ColorSumEvaluator
{
    /// <summary>The slots of the tree with every photon made a gluon.</summary>
    public virtual SubamplitudeBasis GluonTreeBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of <see cref="GluonTreeBasis"/>.</summary>
    public virtual int GluonTreeSize => 0;

    /// <summary>The slots of its one-loop amplitude.</summary>
    public virtual SubamplitudeBasis GluonLoopBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of <see cref="GluonLoopBasis"/>.</summary>
    public virtual int GluonLoopSize => 0;

    /// <summary>The slots of its closed quark loops.</summary>
    public virtual SubamplitudeBasis GluonQuarkLoopBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of <see cref="GluonQuarkLoopBasis"/>.</summary>
    public virtual int GluonQuarkLoopSize => 0;

    /// <summary>Writes the tree with photons, from the all-gluon one.</summary>
    public virtual void TreeFromGluons(ReadOnlySpan<Complex> gluonTree, double charge, Span<Complex> tree) => throw Missing();

    /// <summary>Writes the one-loop primitives with photons, from the all-gluon ones.</summary>
    public virtual void LoopFromGluons(ReadOnlySpan<Complex> gluonLoop, double charge, Span<Complex> loop) => throw Missing();

    /// <summary>Writes the quark loops with photons, as the mean over the loop flavours.</summary>
    public virtual void QuarkLoopFromGluons(
        ReadOnlySpan<Complex> gluonQuarkLoop, double charge, ReadOnlySpan<double> loopCharges, Span<Complex> quarkLoop) =>
        throw Missing();
}

using System.Numerics;

namespace ColorGen;

public abstract partial class ColorSumEvaluator
{
    /// <summary>The slots of a tree.</summary>
    public virtual SubamplitudeBasis TreeBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of <see cref="TreeBasis"/>.</summary>
    public virtual int TreeSize => 0;

    /// <summary>The slots of a tree in the trace basis.</summary>
    public virtual SubamplitudeBasis TraceBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of <see cref="TraceBasis"/>.</summary>
    public virtual int TraceSize => 0;

    /// <summary>Σ over colours of |tree|².</summary>
    public virtual double Born(ReadOnlySpan<Complex> tree) => throw Missing();

    /// <summary>The total of Born over helicities, whose vectors lie one after another.</summary>
    public virtual double BornSum(ReadOnlySpan<Complex> trees) => throw Missing();

    /// <summary>Born of each point; subamplitude i of point p lies at [i * points + p].</summary>
    public virtual void BornBatch(ReadOnlySpan<Complex> tree, Span<double> results) => throw Missing();

    /// <summary>Born of each point; subamplitude i of point p lies at [i * stride + p].</summary>
    public virtual void BornBatch(ReadOnlySpan<Complex> tree, int stride, Span<double> results) => throw Missing();

    /// <summary>Born of each point, from real and imaginary parts that lie apart.</summary>
    public virtual void BornBatch(ReadOnlySpan<double> re, ReadOnlySpan<double> im, Span<double> results) => throw Missing();

    /// <summary>The same with a stride.</summary>
    public virtual void BornBatch(ReadOnlySpan<double> re, ReadOnlySpan<double> im, int stride, Span<double> results) =>
        throw Missing();

    /// <summary>Born of each point, from real and imaginary parts that lie apart, in single precision.</summary>
    public virtual void BornBatch(ReadOnlySpan<float> re, ReadOnlySpan<float> im, Span<float> results) => throw Missing();

    /// <summary>The same with a stride.</summary>
    public virtual void BornBatch(ReadOnlySpan<float> re, ReadOnlySpan<float> im, int stride, Span<float> results) =>
        throw Missing();

    /// <summary>Σ over colours of conj(bra)·ket, for two trees.</summary>
    public virtual Complex Interference(ReadOnlySpan<Complex> bra, ReadOnlySpan<Complex> ket) => throw Missing();

    /// <summary>Writes the colour matrix times the tree.</summary>
    public virtual void ApplyMatrix(ReadOnlySpan<Complex> tree, Span<Complex> dual) => throw Missing();

    /// <summary>Born at leading colour.</summary>
    public virtual double LeadingColorBorn(ReadOnlySpan<Complex> tree) => throw Missing();

    /// <summary>Writes the same tree in the trace basis.</summary>
    public virtual void ToTraceBasis(ReadOnlySpan<Complex> tree, Span<Complex> trace) => throw Missing();

    /// <summary>The tree of any ordering of the coloured legs, from the minimal ones.</summary>
    public virtual Complex TreeOfOrdering(ReadOnlySpan<Complex> tree, params ReadOnlySpan<int> legs) => throw Missing();
}

using System.Numerics;

namespace ColorGen;

public abstract partial class ColorSumEvaluator
{
    /// <summary>The slots of a one-loop amplitude.</summary>
    public virtual SubamplitudeBasis LoopBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of <see cref="LoopBasis"/>.</summary>
    public virtual int LoopSize => 0;

    /// <summary>The slots of the closed quark loops, for one flavour.</summary>
    public virtual SubamplitudeBasis QuarkLoopBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of <see cref="QuarkLoopBasis"/>.</summary>
    public virtual int QuarkLoopSize => 0;

    /// <summary>The slots of a one-loop amplitude in the trace basis.</summary>
    public virtual SubamplitudeBasis TraceLoopBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of <see cref="TraceLoopBasis"/>.</summary>
    public virtual int TraceLoopSize => 0;

    /// <summary>The slots of a two-loop amplitude.</summary>
    public virtual SubamplitudeBasis TwoLoopBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of <see cref="TwoLoopBasis"/>.</summary>
    public virtual int TwoLoopSize => 0;

    /// <summary>2 Re Σ over colours of conj(tree)·(one loop).</summary>
    public virtual double Virtual(
        ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop, ReadOnlySpan<Complex> quarkLoop, double nf) => throw Missing();

    /// <summary>The same for a basis without separate quark loops.</summary>
    public double Virtual(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop) => Virtual(tree, loop, [], 0);

    /// <summary>The total of Virtual over helicities, whose vectors lie one after another.</summary>
    public virtual double VirtualSum(
        ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop, ReadOnlySpan<Complex> quarkLoop, double nf) => throw Missing();

    /// <summary>The same for a basis without separate quark loops.</summary>
    public double VirtualSum(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop) => VirtualSum(tree, loop, [], 0);

    /// <summary>Virtual of each point; subamplitude i of point p lies at [i * points + p].</summary>
    public virtual void VirtualBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        Span<double> results) => throw Missing();

    /// <summary>The same for a basis without separate quark loops.</summary>
    public void VirtualBatch(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop, Span<double> results) =>
        VirtualBatch(tree, loop, [], 0, results);

    /// <summary>Virtual of each point; subamplitude i of point p lies at [i * stride + p].</summary>
    public virtual void VirtualBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        int stride,
        Span<double> results) => throw Missing();

    /// <summary>The same for a basis without separate quark loops.</summary>
    public void VirtualBatch(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop, int stride, Span<double> results) =>
        VirtualBatch(tree, loop, [], 0, stride, results);

    /// <summary>Σ over colours of conj(tree)·(one loop).</summary>
    public virtual Complex TreeLoopInterference(
        ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop, ReadOnlySpan<Complex> quarkLoop, double nf) => throw Missing();

    /// <summary>The same for a basis without separate quark loops.</summary>
    public Complex TreeLoopInterference(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop) =>
        TreeLoopInterference(tree, loop, [], 0);

    /// <summary>Σ over colours of |one loop|².</summary>
    public virtual double LoopSquared(ReadOnlySpan<Complex> loop, ReadOnlySpan<Complex> quarkLoop, double nf) =>
        throw Missing();

    /// <summary>The same for a basis without separate quark loops.</summary>
    public double LoopSquared(ReadOnlySpan<Complex> loop) => LoopSquared(loop, [], 0);

    /// <summary>The total of LoopSquared over helicities, whose vectors lie one after another.</summary>
    public virtual double LoopSquaredSum(ReadOnlySpan<Complex> loop, ReadOnlySpan<Complex> quarkLoop, double nf) =>
        throw Missing();

    /// <summary>The same for a basis without separate quark loops.</summary>
    public double LoopSquaredSum(ReadOnlySpan<Complex> loop) => LoopSquaredSum(loop, [], 0);

    /// <summary>LoopSquared of each point; subamplitude i of point p lies at [i * points + p].</summary>
    public virtual void LoopSquaredBatch(
        ReadOnlySpan<Complex> loop, ReadOnlySpan<Complex> quarkLoop, double nf, Span<double> results) => throw Missing();

    /// <summary>The same for a basis without separate quark loops.</summary>
    public void LoopSquaredBatch(ReadOnlySpan<Complex> loop, Span<double> results) => LoopSquaredBatch(loop, [], 0, results);

    /// <summary>LoopSquared of each point; subamplitude i of point p lies at [i * stride + p].</summary>
    public virtual void LoopSquaredBatch(
        ReadOnlySpan<Complex> loop, ReadOnlySpan<Complex> quarkLoop, double nf, int stride, Span<double> results) =>
        throw Missing();

    /// <summary>The same for a basis without separate quark loops.</summary>
    public void LoopSquaredBatch(ReadOnlySpan<Complex> loop, int stride, Span<double> results) =>
        LoopSquaredBatch(loop, [], 0, stride, results);

    /// <summary>Σ over colours of conj(bra)·ket, for two one-loop amplitudes.</summary>
    public virtual Complex LoopInterference(
        ReadOnlySpan<Complex> braLoop,
        ReadOnlySpan<Complex> braQuarkLoop,
        ReadOnlySpan<Complex> ketLoop,
        ReadOnlySpan<Complex> ketQuarkLoop,
        double nf) => throw Missing();

    /// <summary>The same for a basis without separate quark loops.</summary>
    public Complex LoopInterference(ReadOnlySpan<Complex> braLoop, ReadOnlySpan<Complex> ketLoop) =>
        LoopInterference(braLoop, [], ketLoop, [], 0);

    /// <summary>Writes the same one-loop amplitude in the trace basis.</summary>
    public virtual void LoopToTraceBasis(
        ReadOnlySpan<Complex> loop, ReadOnlySpan<Complex> quarkLoop, double nf, Span<Complex> trace) => throw Missing();

    /// <summary>The same for a basis without separate quark loops.</summary>
    public void LoopToTraceBasis(ReadOnlySpan<Complex> loop, Span<Complex> trace) => LoopToTraceBasis(loop, [], 0, trace);

    /// <summary>2 Re Σ over colours of conj(tree)·(two loops).</summary>
    public virtual double TwoLoopVirtual(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> twoLoop) => throw Missing();

    /// <summary>The total of TwoLoopVirtual over helicities, whose vectors lie one after another.</summary>
    public virtual double TwoLoopVirtualSum(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> twoLoop) => throw Missing();

    /// <summary>TwoLoopVirtual of each point; subamplitude i of point p lies at [i * points + p].</summary>
    public virtual void TwoLoopVirtualBatch(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> twoLoop, Span<double> results) =>
        throw Missing();

    /// <summary>TwoLoopVirtual of each point; subamplitude i of point p lies at [i * stride + p].</summary>
    public virtual void TwoLoopVirtualBatch(
        ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> twoLoop, int stride, Span<double> results) => throw Missing();
}

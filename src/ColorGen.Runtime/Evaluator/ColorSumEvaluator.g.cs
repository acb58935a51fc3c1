// Printed from the catalogue of sums by EvaluatorTests, in ColorGen.Core.Tests. Do not edit.
#nullable enable
using System.Collections.Immutable;
using System.Numerics;

namespace ColorGen;

public abstract partial class ColorSumEvaluator
{
    /// <summary>The slots of a tree.</summary>
    public virtual SubamplitudeBasis TreeBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of TreeBasis.</summary>
    public virtual int TreeSize => 0;

    /// <summary>The slots of a tree in the trace basis.</summary>
    public virtual SubamplitudeBasis TraceBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of TraceBasis.</summary>
    public virtual int TraceSize => 0;

    /// <summary>The slots of a one-loop amplitude.</summary>
    public virtual SubamplitudeBasis LoopBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of LoopBasis.</summary>
    public virtual int LoopSize => 0;

    /// <summary>The slots of the closed quark loops, for one flavour.</summary>
    public virtual SubamplitudeBasis QuarkLoopBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of QuarkLoopBasis.</summary>
    public virtual int QuarkLoopSize => 0;

    /// <summary>The slots of a one-loop amplitude in the trace basis.</summary>
    public virtual SubamplitudeBasis TraceLoopBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of TraceLoopBasis.</summary>
    public virtual int TraceLoopSize => 0;

    /// <summary>The slots of a two-loop amplitude.</summary>
    public virtual SubamplitudeBasis TwoLoopBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of TwoLoopBasis.</summary>
    public virtual int TwoLoopSize => 0;

    /// <summary>The slots of the tree with a gluon for each photon.</summary>
    public virtual SubamplitudeBasis GluonTreeBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of GluonTreeBasis.</summary>
    public virtual int GluonTreeSize => 0;

    /// <summary>The slots of the one-loop primitives with a gluon for each photon.</summary>
    public virtual SubamplitudeBasis GluonLoopBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of GluonLoopBasis.</summary>
    public virtual int GluonLoopSize => 0;

    /// <summary>The slots of the quark loops with a gluon for each photon.</summary>
    public virtual SubamplitudeBasis GluonQuarkLoopBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of GluonQuarkLoopBasis.</summary>
    public virtual int GluonQuarkLoopSize => 0;

    /// <summary>The leading-colour flows.</summary>
    public virtual SubamplitudeBasis FlowBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of FlowBasis.</summary>
    public virtual int FlowCount => 0;

    /// <summary>Every product of traces, which no gluon exchange leaves.</summary>
    public virtual SubamplitudeBasis FullBasis => SubamplitudeBasis.Empty;

    /// <summary>The length of FullBasis.</summary>
    public virtual int FullSize => 0;

    /// <summary>The pairs of coloured legs, with I before J, in lexicographic order.</summary>
    public virtual ImmutableArray<(int I, int J)> Pairs => [];

    /// <summary>The triples of coloured legs, each in rising order, in lexicographic order.</summary>
    public virtual ImmutableArray<(int I, int J, int K)> Triples => [];

    /// <summary>The powers of Nc in Born, highest first.</summary>
    public virtual ImmutableArray<int> BornPowers => [];

    /// <summary>The powers of Nc and nf in Virtual.</summary>
    public virtual ImmutableArray<(int Nc, int Nf)> VirtualPowers => [];

    /// <summary>The powers of Nc and nf in LoopSquared.</summary>
    public virtual ImmutableArray<(int Nc, int Nf)> LoopSquaredPowers => [];

    /// <summary>The powers of Nc in TwoLoopVirtual, highest first.</summary>
    public virtual ImmutableArray<int> TwoLoopVirtualPowers => [];

    /// <summary>The sum over colours of |tree|^2.</summary>
    /// <remarks>&lt;tree|tree></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    public virtual double Born(ReadOnlySpan<Complex> tree) => throw Missing("", "Born");

    /// <summary>The total of Born over helicities.</summary>
    /// <param name="trees">
    /// TreeSize entries for each helicity h, with slot a of TreeBasis at [h * TreeSize + a].
    /// </param>
    public virtual double BornSum(ReadOnlySpan<Complex> trees) => throw Missing("", "Born");

    /// <summary>Born of each point of a batch.</summary>
    /// <param name="tree">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public virtual void BornBatch(ReadOnlySpan<Complex> tree, Span<double> results) => throw Missing("", "Born");

    /// <summary>Born of each point of a batch.</summary>
    /// <param name="tree">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public virtual void BornBatch(ReadOnlySpan<Complex> tree, int stride, Span<double> results) =>
        throw Missing("", "Born");

    /// <summary>Born of each point of a batch, from real and imaginary parts that lie apart.</summary>
    /// <param name="re">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="im">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public virtual void BornBatch(ReadOnlySpan<double> re, ReadOnlySpan<double> im, Span<double> results) =>
        throw Missing("", "Born");

    /// <summary>Born of each point of a batch, from real and imaginary parts that lie apart.</summary>
    /// <param name="re">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="im">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public virtual void BornBatch(
        ReadOnlySpan<double> re,
        ReadOnlySpan<double> im,
        int stride,
        Span<double> results) => throw Missing("", "Born");

    /// <summary>Born of each point of a batch, from real and imaginary parts that lie apart.</summary>
    /// <param name="re">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="im">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public virtual void BornBatch(ReadOnlySpan<float> re, ReadOnlySpan<float> im, Span<float> results) =>
        throw Missing("", "Born");

    /// <summary>Born of each point of a batch, from real and imaginary parts that lie apart.</summary>
    /// <param name="re">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="im">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public virtual void BornBatch(ReadOnlySpan<float> re, ReadOnlySpan<float> im, int stride, Span<float> results) =>
        throw Missing("", "Born");

    /// <summary>The sum over colours of conj(bra) ket, for two trees.</summary>
    /// <remarks>&lt;bra|ket></remarks>
    /// <param name="bra">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="ket">TreeSize entries, in the order of TreeBasis.</param>
    public virtual Complex Interference(ReadOnlySpan<Complex> bra, ReadOnlySpan<Complex> ket) =>
        throw Missing("", "Interference");

    /// <summary>Writes the colour matrix times the tree.</summary>
    /// <remarks>dual[a] = &lt;structure a|tree></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="dual">Takes TreeSize entries, in the order of TreeBasis.</param>
    public virtual void ApplyMatrix(ReadOnlySpan<Complex> tree, Span<Complex> dual) =>
        throw Missing("", "ApplyMatrix");

    /// <summary>Writes the same tree in the trace basis.</summary>
    /// <remarks>|trace> = |tree></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="trace">Takes TraceSize entries, in the order of TraceBasis.</param>
    public virtual void ToTraceBasis(ReadOnlySpan<Complex> tree, Span<Complex> trace) =>
        throw Missing("structures that lie in a trace basis within the limits", "ToTraceBasis");

    /// <summary>Twice the real part of the sum over colours of conj(tree) (one loop).</summary>
    /// <remarks>2 Re &lt;tree|loop + nf quarkLoop></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="quarkLoop">QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    /// <param name="nf">The number of quark flavours.</param>
    public virtual double Virtual(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf) => throw Missing("Loop = 1", "Virtual");

    /// <summary>
    /// Twice the real part of the sum over colours of conj(tree) (one loop). This overload is for a basis without
    /// separate quark loops.
    /// </summary>
    /// <remarks>2 Re &lt;tree|loop + nf quarkLoop></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    public double Virtual(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop) => Virtual(tree, loop, [], 0);

    /// <summary>The total of Virtual over helicities.</summary>
    /// <param name="tree">
    /// TreeSize entries for each helicity h, with slot a of TreeBasis at [h * TreeSize + a].
    /// </param>
    /// <param name="loop">
    /// LoopSize entries for each helicity h, with slot a of LoopBasis at [h * LoopSize + a].
    /// </param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize entries for each helicity h, with slot a of QuarkLoopBasis at [h * QuarkLoopSize + a].
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    public virtual double VirtualSum(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf) => throw Missing("Loop = 1", "Virtual");

    /// <summary>
    /// The total of Virtual over helicities. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <param name="tree">
    /// TreeSize entries for each helicity h, with slot a of TreeBasis at [h * TreeSize + a].
    /// </param>
    /// <param name="loop">
    /// LoopSize entries for each helicity h, with slot a of LoopBasis at [h * LoopSize + a].
    /// </param>
    public double VirtualSum(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop) => VirtualSum(tree, loop, [], 0);

    /// <summary>Virtual of each point of a batch.</summary>
    /// <param name="tree">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="loop">LoopSize entries for each point p, with slot a of LoopBasis at [a * points + p].</param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize entries for each point p, with slot a of QuarkLoopBasis at [a * points + p].
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public virtual void VirtualBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        Span<double> results) => throw Missing("Loop = 1", "Virtual");

    /// <summary>
    /// Virtual of each point of a batch. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <param name="tree">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="loop">LoopSize entries for each point p, with slot a of LoopBasis at [a * points + p].</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public void VirtualBatch(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop, Span<double> results) =>
        VirtualBatch(tree, loop, [], 0, results);

    /// <summary>Virtual of each point of a batch.</summary>
    /// <param name="tree">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="loop">
    /// LoopSize rows, with slot a of LoopBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize rows, with slot a of QuarkLoopBasis of point p at [a * stride + p]. The last row needs no
    /// padding.
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public virtual void VirtualBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        int stride,
        Span<double> results) => throw Missing("Loop = 1", "Virtual");

    /// <summary>
    /// Virtual of each point of a batch. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <param name="tree">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="loop">
    /// LoopSize rows, with slot a of LoopBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public void VirtualBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        int stride,
        Span<double> results) => VirtualBatch(tree, loop, [], 0, stride, results);

    /// <summary>The sum over colours of conj(tree) (one loop).</summary>
    /// <remarks>&lt;tree|loop + nf quarkLoop></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="quarkLoop">QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    /// <param name="nf">The number of quark flavours.</param>
    public virtual Complex TreeLoopInterference(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf) => throw Missing("Loop = 1", "TreeLoopInterference");

    /// <summary>
    /// The sum over colours of conj(tree) (one loop). This overload is for a basis without separate quark loops.
    /// </summary>
    /// <remarks>&lt;tree|loop + nf quarkLoop></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    public Complex TreeLoopInterference(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop) =>
        TreeLoopInterference(tree, loop, [], 0);

    /// <summary>The sum over colours of |one loop|^2.</summary>
    /// <remarks>&lt;loop + nf quarkLoop|loop + nf quarkLoop></remarks>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="quarkLoop">QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    /// <param name="nf">The number of quark flavours.</param>
    public virtual double LoopSquared(ReadOnlySpan<Complex> loop, ReadOnlySpan<Complex> quarkLoop, double nf) =>
        throw Missing("Loop = 1", "LoopSquared");

    /// <summary>
    /// The sum over colours of |one loop|^2. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <remarks>&lt;loop + nf quarkLoop|loop + nf quarkLoop></remarks>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    public double LoopSquared(ReadOnlySpan<Complex> loop) => LoopSquared(loop, [], 0);

    /// <summary>The total of LoopSquared over helicities.</summary>
    /// <param name="loop">
    /// LoopSize entries for each helicity h, with slot a of LoopBasis at [h * LoopSize + a].
    /// </param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize entries for each helicity h, with slot a of QuarkLoopBasis at [h * QuarkLoopSize + a].
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    public virtual double LoopSquaredSum(ReadOnlySpan<Complex> loop, ReadOnlySpan<Complex> quarkLoop, double nf) =>
        throw Missing("Loop = 1", "LoopSquared");

    /// <summary>
    /// The total of LoopSquared over helicities. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <param name="loop">
    /// LoopSize entries for each helicity h, with slot a of LoopBasis at [h * LoopSize + a].
    /// </param>
    public double LoopSquaredSum(ReadOnlySpan<Complex> loop) => LoopSquaredSum(loop, [], 0);

    /// <summary>LoopSquared of each point of a batch.</summary>
    /// <param name="loop">LoopSize entries for each point p, with slot a of LoopBasis at [a * points + p].</param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize entries for each point p, with slot a of QuarkLoopBasis at [a * points + p].
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public virtual void LoopSquaredBatch(
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        Span<double> results) => throw Missing("Loop = 1", "LoopSquared");

    /// <summary>
    /// LoopSquared of each point of a batch. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <param name="loop">LoopSize entries for each point p, with slot a of LoopBasis at [a * points + p].</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public void LoopSquaredBatch(ReadOnlySpan<Complex> loop, Span<double> results) =>
        LoopSquaredBatch(loop, [], 0, results);

    /// <summary>LoopSquared of each point of a batch.</summary>
    /// <param name="loop">
    /// LoopSize rows, with slot a of LoopBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize rows, with slot a of QuarkLoopBasis of point p at [a * stride + p]. The last row needs no
    /// padding.
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public virtual void LoopSquaredBatch(
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        int stride,
        Span<double> results) => throw Missing("Loop = 1", "LoopSquared");

    /// <summary>
    /// LoopSquared of each point of a batch. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <param name="loop">
    /// LoopSize rows, with slot a of LoopBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public void LoopSquaredBatch(ReadOnlySpan<Complex> loop, int stride, Span<double> results) =>
        LoopSquaredBatch(loop, [], 0, stride, results);

    /// <summary>The sum over colours of conj(bra) ket, for two one-loop amplitudes.</summary>
    /// <remarks>&lt;braLoop + nf braQuarkLoop|ketLoop + nf ketQuarkLoop></remarks>
    /// <param name="braLoop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="braQuarkLoop">QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    /// <param name="ketLoop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="ketQuarkLoop">QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    /// <param name="nf">The number of quark flavours.</param>
    public virtual Complex LoopInterference(
        ReadOnlySpan<Complex> braLoop,
        ReadOnlySpan<Complex> braQuarkLoop,
        ReadOnlySpan<Complex> ketLoop,
        ReadOnlySpan<Complex> ketQuarkLoop,
        double nf) => throw Missing("Loop = 1", "LoopInterference");

    /// <summary>
    /// The sum over colours of conj(bra) ket, for two one-loop amplitudes. This overload is for a basis without
    /// separate quark loops.
    /// </summary>
    /// <remarks>&lt;braLoop + nf braQuarkLoop|ketLoop + nf ketQuarkLoop></remarks>
    /// <param name="braLoop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="ketLoop">LoopSize entries, in the order of LoopBasis.</param>
    public Complex LoopInterference(ReadOnlySpan<Complex> braLoop, ReadOnlySpan<Complex> ketLoop) =>
        LoopInterference(braLoop, [], ketLoop, [], 0);

    /// <summary>
    /// Writes the duals of a tree, whose dot product with a one-loop amplitude is their interference.
    /// </summary>
    /// <remarks>
    /// &lt;tree|loop + nf quarkLoop> = conj(loopDual) . loop + nf conj(quarkLoopDual) . quarkLoop, for any loops
    /// </remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="loopDual">Takes LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="quarkLoopDual">Takes QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    public virtual void ApplyLoopMatrix(
        ReadOnlySpan<Complex> tree,
        Span<Complex> loopDual,
        Span<Complex> quarkLoopDual) => throw Missing("Loop = 1", "ApplyLoopMatrix");

    /// <summary>
    /// Writes the duals of a tree, whose dot product with a one-loop amplitude is their interference. This overload
    /// is for a basis without separate quark loops.
    /// </summary>
    /// <remarks>
    /// &lt;tree|loop + nf quarkLoop> = conj(loopDual) . loop + nf conj(quarkLoopDual) . quarkLoop, for any loops
    /// </remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="loopDual">Takes LoopSize entries, in the order of LoopBasis.</param>
    public void ApplyLoopMatrix(ReadOnlySpan<Complex> tree, Span<Complex> loopDual) =>
        ApplyLoopMatrix(tree, loopDual, []);

    /// <summary>Writes the same one-loop amplitude in the trace basis.</summary>
    /// <remarks>|trace> = |loop + nf quarkLoop></remarks>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="quarkLoop">QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="trace">Takes TraceLoopSize entries, in the order of TraceLoopBasis.</param>
    public virtual void LoopToTraceBasis(
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        Span<Complex> trace) =>
        throw Missing("Loop = 1, and structures that lie in the trace basis", "LoopToTraceBasis");

    /// <summary>
    /// Writes the same one-loop amplitude in the trace basis. This overload is for a basis without separate quark
    /// loops.
    /// </summary>
    /// <remarks>|trace> = |loop + nf quarkLoop></remarks>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="trace">Takes TraceLoopSize entries, in the order of TraceLoopBasis.</param>
    public void LoopToTraceBasis(ReadOnlySpan<Complex> loop, Span<Complex> trace) =>
        LoopToTraceBasis(loop, [], 0, trace);

    /// <summary>Twice the real part of the sum over colours of conj(tree) (two loops).</summary>
    /// <remarks>2 Re &lt;tree|twoLoop></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="twoLoop">TwoLoopSize entries, in the order of TwoLoopBasis.</param>
    public virtual double TwoLoopVirtual(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> twoLoop) =>
        throw Missing("Loop = 2", "TwoLoopVirtual");

    /// <summary>The total of TwoLoopVirtual over helicities.</summary>
    /// <param name="tree">
    /// TreeSize entries for each helicity h, with slot a of TreeBasis at [h * TreeSize + a].
    /// </param>
    /// <param name="twoLoop">
    /// TwoLoopSize entries for each helicity h, with slot a of TwoLoopBasis at [h * TwoLoopSize + a].
    /// </param>
    public virtual double TwoLoopVirtualSum(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> twoLoop) =>
        throw Missing("Loop = 2", "TwoLoopVirtual");

    /// <summary>TwoLoopVirtual of each point of a batch.</summary>
    /// <param name="tree">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="twoLoop">
    /// TwoLoopSize entries for each point p, with slot a of TwoLoopBasis at [a * points + p].
    /// </param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public virtual void TwoLoopVirtualBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> twoLoop,
        Span<double> results) => throw Missing("Loop = 2", "TwoLoopVirtual");

    /// <summary>TwoLoopVirtual of each point of a batch.</summary>
    /// <param name="tree">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="twoLoop">
    /// TwoLoopSize rows, with slot a of TwoLoopBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="results">Takes the result of each point. Its length is the number of points.</param>
    public virtual void TwoLoopVirtualBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> twoLoop,
        int stride,
        Span<double> results) => throw Missing("Loop = 2", "TwoLoopVirtual");

    /// <summary>The sum over colours of conj(tree) (two loops).</summary>
    /// <remarks>&lt;tree|twoLoop></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="twoLoop">TwoLoopSize entries, in the order of TwoLoopBasis.</param>
    public virtual Complex TreeTwoLoopInterference(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> twoLoop) =>
        throw Missing("Loop = 2", "TreeTwoLoopInterference");

    /// <summary>Writes the tree with photons, from the all-gluon subamplitudes.</summary>
    /// <remarks>
    /// tree[a] = sum of gluonTree over each placing of the photons in ordering a, times charge^photons, and sqrt(2)
    /// for each photon if Tr(a,b) = delta
    /// </remarks>
    /// <param name="gluonTree">GluonTreeSize entries, in the order of GluonTreeBasis.</param>
    /// <param name="charge">The electric charge of the open quark line.</param>
    /// <param name="tree">Takes TreeSize entries, in the order of TreeBasis.</param>
    public virtual void TreeFromGluons(ReadOnlySpan<Complex> gluonTree, double charge, Span<Complex> tree) =>
        throw Missing("the minimal basis of one quark line with photons", "TreeFromGluons");

    /// <summary>Writes the one-loop primitives with photons, from the all-gluon subamplitudes.</summary>
    /// <remarks>
    /// loop[a] = sum of gluonLoop over each placing of the photons in ordering a, times charge^photons, and sqrt(2)
    /// for each photon if Tr(a,b) = delta
    /// </remarks>
    /// <param name="gluonLoop">GluonLoopSize entries, in the order of GluonLoopBasis.</param>
    /// <param name="charge">The electric charge of the open quark line.</param>
    /// <param name="loop">Takes LoopSize entries, in the order of LoopBasis.</param>
    public virtual void LoopFromGluons(ReadOnlySpan<Complex> gluonLoop, double charge, Span<Complex> loop) =>
        throw Missing("the minimal basis of one quark line with photons, and Loop = 1", "LoopFromGluons");

    /// <summary>Writes the quark loops with photons, from the all-gluon subamplitudes.</summary>
    /// <remarks>
    /// quarkLoop[a] = sum of gluonQuarkLoop over each placing of the photons in ordering a, times its charges,
    /// averaged over flavours, and sqrt(2) for each photon if Tr(a,b) = delta
    /// </remarks>
    /// <param name="gluonQuarkLoop">GluonQuarkLoopSize entries, in the order of GluonQuarkLoopBasis.</param>
    /// <param name="charge">The electric charge of the open quark line.</param>
    /// <param name="loopCharges">The electric charge of each flavour in the loop.</param>
    /// <param name="quarkLoop">Takes QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    public virtual void QuarkLoopFromGluons(
        ReadOnlySpan<Complex> gluonQuarkLoop,
        double charge,
        ReadOnlySpan<double> loopCharges,
        Span<Complex> quarkLoop) =>
        throw Missing("the minimal basis of at most one quark line with photons, and Loop = 1", "QuarkLoopFromGluons");

    /// <summary>Writes the tree with photons, from the all-gluon subamplitudes.</summary>
    /// <remarks>
    /// tree[a] = sum of gluonTree over each placing of the photons in ordering a, times its charges, and sqrt(2) for
    /// each photon if Tr(a,b) = delta
    /// </remarks>
    /// <param name="gluonTree">GluonTreeSize entries, in the order of GluonTreeBasis.</param>
    /// <param name="lineCharges">The electric charge of each of a slot's QuarkLines.</param>
    /// <param name="tree">Takes TreeSize entries, in the order of TreeBasis.</param>
    public virtual void TreeFromGluons(
        ReadOnlySpan<Complex> gluonTree,
        ReadOnlySpan<double> lineCharges,
        Span<Complex> tree) =>
        throw Missing("the minimal basis of several quark lines with photons", "TreeFromGluons");

    /// <summary>Writes the one-loop primitives with photons, from the all-gluon subamplitudes.</summary>
    /// <remarks>
    /// loop[a] = sum of gluonLoop over each placing of the photons in ordering a, times its charges, and sqrt(2) for
    /// each photon if Tr(a,b) = delta
    /// </remarks>
    /// <param name="gluonLoop">GluonLoopSize entries, in the order of GluonLoopBasis.</param>
    /// <param name="lineCharges">The electric charge of each of a slot's QuarkLines.</param>
    /// <param name="loop">Takes LoopSize entries, in the order of LoopBasis.</param>
    public virtual void LoopFromGluons(
        ReadOnlySpan<Complex> gluonLoop,
        ReadOnlySpan<double> lineCharges,
        Span<Complex> loop) =>
        throw Missing("the minimal basis of several quark lines with photons, and Loop = 1", "LoopFromGluons");

    /// <summary>Writes the quark loops with photons, from the all-gluon subamplitudes.</summary>
    /// <remarks>
    /// quarkLoop[a] = sum of gluonQuarkLoop over each placing of the photons in ordering a, times its charges,
    /// averaged over flavours, and sqrt(2) for each photon if Tr(a,b) = delta
    /// </remarks>
    /// <param name="gluonQuarkLoop">GluonQuarkLoopSize entries, in the order of GluonQuarkLoopBasis.</param>
    /// <param name="lineCharges">The electric charge of each of a slot's QuarkLines.</param>
    /// <param name="loopCharges">The electric charge of each flavour in the loop.</param>
    /// <param name="quarkLoop">Takes QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    public virtual void QuarkLoopFromGluons(
        ReadOnlySpan<Complex> gluonQuarkLoop,
        ReadOnlySpan<double> lineCharges,
        ReadOnlySpan<double> loopCharges,
        Span<Complex> quarkLoop) =>
        throw Missing("the minimal basis of several quark lines with photons, and Loop = 1", "QuarkLoopFromGluons");

    /// <summary>Born at leading colour.</summary>
    /// <remarks>the squared size of a flow times the sum over flows of |its coefficient in tree|^2</remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    public virtual double LeadingColorBorn(ReadOnlySpan<Complex> tree) => throw Missing("", "LeadingColorBorn");

    /// <summary>Writes the weight of each flow.</summary>
    /// <remarks>weights[f] = |the coefficient of flow f in tree|^2</remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="weights">Takes FlowCount entries, in the order of FlowBasis.</param>
    public virtual void FlowWeights(ReadOnlySpan<Complex> tree, Span<double> weights) =>
        throw Missing("Flows = true", "FlowWeights");

    /// <summary>The total of FlowWeights over helicities.</summary>
    /// <param name="trees">
    /// TreeSize entries for each helicity h, with slot a of TreeBasis at [h * TreeSize + a].
    /// </param>
    /// <param name="weights">Takes FlowCount entries, in the order of FlowBasis.</param>
    public virtual void FlowWeightsSum(ReadOnlySpan<Complex> trees, Span<double> weights) =>
        throw Missing("Flows = true", "FlowWeights");

    /// <summary>FlowWeights of each point of a batch.</summary>
    /// <param name="tree">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="results">
    /// Takes FlowCount entries for each point p: entry e of FlowWeights goes to [e * points + p].
    /// </param>
    public virtual void FlowWeightsBatch(ReadOnlySpan<Complex> tree, Span<double> results) =>
        throw Missing("Flows = true", "FlowWeights");

    /// <summary>FlowWeights of each point of a batch.</summary>
    /// <param name="tree">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="results">
    /// Takes FlowCount entries for each point p: entry e of FlowWeights goes to [e * points + p].
    /// </param>
    public virtual void FlowWeightsBatch(ReadOnlySpan<Complex> tree, int stride, Span<double> results) =>
        throw Missing("Flows = true", "FlowWeights");

    /// <summary>Writes the colour correlation T_i.T_j for all legs i and j.</summary>
    /// <remarks>matrix[i,j] = &lt;tree|Ti.Tj|tree></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="matrix">
    /// Takes LegCount by LegCount entries, with legs i and j at [(i - 1) * LegCount + (j - 1)].
    /// </param>
    public virtual void Correlate(ReadOnlySpan<Complex> tree, Span<double> matrix) =>
        throw Missing("Correlators = true", "Correlate");

    /// <summary>The total of Correlate over helicities.</summary>
    /// <param name="trees">
    /// TreeSize entries for each helicity h, with slot a of TreeBasis at [h * TreeSize + a].
    /// </param>
    /// <param name="matrix">
    /// Takes LegCount by LegCount entries, with legs i and j at [(i - 1) * LegCount + (j - 1)].
    /// </param>
    public virtual void CorrelateSum(ReadOnlySpan<Complex> trees, Span<double> matrix) =>
        throw Missing("Correlators = true", "Correlate");

    /// <summary>Correlate of each point of a batch.</summary>
    /// <param name="tree">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="matrices">
    /// Takes LegCount by LegCount entries for each point p: entry e of Correlate goes to [e * points + p].
    /// </param>
    public virtual void CorrelateBatch(ReadOnlySpan<Complex> tree, Span<double> matrices) =>
        throw Missing("Correlators = true", "Correlate");

    /// <summary>Correlate of each point of a batch.</summary>
    /// <param name="tree">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="matrices">
    /// Takes LegCount by LegCount entries for each point p: entry e of Correlate goes to [e * points + p].
    /// </param>
    public virtual void CorrelateBatch(ReadOnlySpan<Complex> tree, int stride, Span<double> matrices) =>
        throw Missing("Correlators = true", "Correlate");

    /// <summary>Writes T_i.T_j between two trees for all legs i and j.</summary>
    /// <remarks>matrix[i,j] = &lt;bra|Ti.Tj|ket></remarks>
    /// <param name="bra">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="ket">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="matrix">
    /// Takes LegCount by LegCount entries, with legs i and j at [(i - 1) * LegCount + (j - 1)].
    /// </param>
    public virtual void Correlate(ReadOnlySpan<Complex> bra, ReadOnlySpan<Complex> ket, Span<Complex> matrix) =>
        throw Missing("Correlators = true", "Correlate");

    /// <summary>The colour correlation T_i.T_j of two legs.</summary>
    /// <remarks>&lt;tree|Ti.Tj|tree></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="i">A leg, counted from 1. One without colour gives zero.</param>
    /// <param name="j">Another leg, or the same.</param>
    public virtual double Correlate(ReadOnlySpan<Complex> tree, int i, int j) =>
        throw Missing("Correlators = true", "Correlate");

    /// <summary>Writes T_i.T_j applied to a tree, in the one-loop trace basis.</summary>
    /// <remarks>|result> = Ti.Tj |tree></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="i">A leg, counted from 1. One without colour gives zero.</param>
    /// <param name="j">Another leg, or the same.</param>
    /// <param name="result">Takes TraceLoopSize entries, in the order of TraceLoopBasis.</param>
    public virtual void ApplyCorrelator(ReadOnlySpan<Complex> tree, int i, int j, Span<Complex> result) =>
        throw Missing("Correlators = true and Basis = Trace, with structures that lie in the trace basis", "ApplyCorrelator");

    /// <summary>Writes T_i.T_j applied to a one-loop amplitude, in the two-loop trace basis.</summary>
    /// <remarks>|result> = Ti.Tj |loop></remarks>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="i">A leg, counted from 1. One without colour gives zero.</param>
    /// <param name="j">Another leg, or the same.</param>
    /// <param name="result">Takes TwoLoopSize entries, in the order of TwoLoopBasis.</param>
    public virtual void ApplyLoopCorrelator(ReadOnlySpan<Complex> loop, int i, int j, Span<Complex> result) =>
        throw Missing("Correlators = true, Basis = Trace and Loop = 2, with structures in that basis", "ApplyLoopCorrelator");

    /// <summary>Writes T_i.T_j between a tree and a one-loop amplitude for all legs i and j.</summary>
    /// <remarks>matrix[i,j] = &lt;tree|Ti.Tj|loop + nf quarkLoop></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="quarkLoop">QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="matrix">
    /// Takes LegCount by LegCount entries, with legs i and j at [(i - 1) * LegCount + (j - 1)].
    /// </param>
    public virtual void CorrelateTreeLoop(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        Span<Complex> matrix) => throw Missing("LoopCorrelators = true and Loop = 1", "CorrelateTreeLoop");

    /// <summary>
    /// Writes T_i.T_j between a tree and a one-loop amplitude for all legs i and j. This overload is for a basis
    /// without separate quark loops.
    /// </summary>
    /// <remarks>matrix[i,j] = &lt;tree|Ti.Tj|loop + nf quarkLoop></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="matrix">
    /// Takes LegCount by LegCount entries, with legs i and j at [(i - 1) * LegCount + (j - 1)].
    /// </param>
    public void CorrelateTreeLoop(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop, Span<Complex> matrix) =>
        CorrelateTreeLoop(tree, loop, [], 0, matrix);

    /// <summary>The total of CorrelateTreeLoop over helicities.</summary>
    /// <param name="tree">
    /// TreeSize entries for each helicity h, with slot a of TreeBasis at [h * TreeSize + a].
    /// </param>
    /// <param name="loop">
    /// LoopSize entries for each helicity h, with slot a of LoopBasis at [h * LoopSize + a].
    /// </param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize entries for each helicity h, with slot a of QuarkLoopBasis at [h * QuarkLoopSize + a].
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="matrix">
    /// Takes LegCount by LegCount entries, with legs i and j at [(i - 1) * LegCount + (j - 1)].
    /// </param>
    public virtual void CorrelateTreeLoopSum(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        Span<Complex> matrix) => throw Missing("LoopCorrelators = true and Loop = 1", "CorrelateTreeLoop");

    /// <summary>
    /// The total of CorrelateTreeLoop over helicities. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <param name="tree">
    /// TreeSize entries for each helicity h, with slot a of TreeBasis at [h * TreeSize + a].
    /// </param>
    /// <param name="loop">
    /// LoopSize entries for each helicity h, with slot a of LoopBasis at [h * LoopSize + a].
    /// </param>
    /// <param name="matrix">
    /// Takes LegCount by LegCount entries, with legs i and j at [(i - 1) * LegCount + (j - 1)].
    /// </param>
    public void CorrelateTreeLoopSum(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop, Span<Complex> matrix) =>
        CorrelateTreeLoopSum(tree, loop, [], 0, matrix);

    /// <summary>CorrelateTreeLoop of each point of a batch.</summary>
    /// <param name="tree">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="loop">LoopSize entries for each point p, with slot a of LoopBasis at [a * points + p].</param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize entries for each point p, with slot a of QuarkLoopBasis at [a * points + p].
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="matrices">
    /// Takes LegCount by LegCount entries for each point p: entry e of CorrelateTreeLoop goes to [e * points + p].
    /// </param>
    public virtual void CorrelateTreeLoopBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        Span<Complex> matrices) => throw Missing("LoopCorrelators = true and Loop = 1", "CorrelateTreeLoop");

    /// <summary>
    /// CorrelateTreeLoop of each point of a batch. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <param name="tree">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="loop">LoopSize entries for each point p, with slot a of LoopBasis at [a * points + p].</param>
    /// <param name="matrices">
    /// Takes LegCount by LegCount entries for each point p: entry e of CorrelateTreeLoop goes to [e * points + p].
    /// </param>
    public void CorrelateTreeLoopBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        Span<Complex> matrices) => CorrelateTreeLoopBatch(tree, loop, [], 0, matrices);

    /// <summary>CorrelateTreeLoop of each point of a batch.</summary>
    /// <param name="tree">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="loop">
    /// LoopSize rows, with slot a of LoopBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize rows, with slot a of QuarkLoopBasis of point p at [a * stride + p]. The last row needs no
    /// padding.
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="matrices">
    /// Takes LegCount by LegCount entries for each point p: entry e of CorrelateTreeLoop goes to [e * points + p].
    /// </param>
    public virtual void CorrelateTreeLoopBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        int stride,
        Span<Complex> matrices) => throw Missing("LoopCorrelators = true and Loop = 1", "CorrelateTreeLoop");

    /// <summary>
    /// CorrelateTreeLoop of each point of a batch. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <param name="tree">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="loop">
    /// LoopSize rows, with slot a of LoopBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="matrices">
    /// Takes LegCount by LegCount entries for each point p: entry e of CorrelateTreeLoop goes to [e * points + p].
    /// </param>
    public void CorrelateTreeLoopBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        int stride,
        Span<Complex> matrices) => CorrelateTreeLoopBatch(tree, loop, [], 0, stride, matrices);

    /// <summary>Writes the colour correlation T_i.T_j of a one-loop amplitude for all legs i and j.</summary>
    /// <remarks>matrix[i,j] = &lt;loop + nf quarkLoop|Ti.Tj|loop + nf quarkLoop></remarks>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="quarkLoop">QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="matrix">
    /// Takes LegCount by LegCount entries, with legs i and j at [(i - 1) * LegCount + (j - 1)].
    /// </param>
    public virtual void CorrelateLoop(
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        Span<double> matrix) => throw Missing("LoopCorrelators = true and Loop = 1", "CorrelateLoop");

    /// <summary>
    /// Writes the colour correlation T_i.T_j of a one-loop amplitude for all legs i and j. This overload is for a
    /// basis without separate quark loops.
    /// </summary>
    /// <remarks>matrix[i,j] = &lt;loop + nf quarkLoop|Ti.Tj|loop + nf quarkLoop></remarks>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="matrix">
    /// Takes LegCount by LegCount entries, with legs i and j at [(i - 1) * LegCount + (j - 1)].
    /// </param>
    public void CorrelateLoop(ReadOnlySpan<Complex> loop, Span<double> matrix) => CorrelateLoop(loop, [], 0, matrix);

    /// <summary>The total of CorrelateLoop over helicities.</summary>
    /// <param name="loop">
    /// LoopSize entries for each helicity h, with slot a of LoopBasis at [h * LoopSize + a].
    /// </param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize entries for each helicity h, with slot a of QuarkLoopBasis at [h * QuarkLoopSize + a].
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="matrix">
    /// Takes LegCount by LegCount entries, with legs i and j at [(i - 1) * LegCount + (j - 1)].
    /// </param>
    public virtual void CorrelateLoopSum(
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        Span<double> matrix) => throw Missing("LoopCorrelators = true and Loop = 1", "CorrelateLoop");

    /// <summary>
    /// The total of CorrelateLoop over helicities. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <param name="loop">
    /// LoopSize entries for each helicity h, with slot a of LoopBasis at [h * LoopSize + a].
    /// </param>
    /// <param name="matrix">
    /// Takes LegCount by LegCount entries, with legs i and j at [(i - 1) * LegCount + (j - 1)].
    /// </param>
    public void CorrelateLoopSum(ReadOnlySpan<Complex> loop, Span<double> matrix) =>
        CorrelateLoopSum(loop, [], 0, matrix);

    /// <summary>CorrelateLoop of each point of a batch.</summary>
    /// <param name="loop">LoopSize entries for each point p, with slot a of LoopBasis at [a * points + p].</param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize entries for each point p, with slot a of QuarkLoopBasis at [a * points + p].
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="matrices">
    /// Takes LegCount by LegCount entries for each point p: entry e of CorrelateLoop goes to [e * points + p].
    /// </param>
    public virtual void CorrelateLoopBatch(
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        Span<double> matrices) => throw Missing("LoopCorrelators = true and Loop = 1", "CorrelateLoop");

    /// <summary>
    /// CorrelateLoop of each point of a batch. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <param name="loop">LoopSize entries for each point p, with slot a of LoopBasis at [a * points + p].</param>
    /// <param name="matrices">
    /// Takes LegCount by LegCount entries for each point p: entry e of CorrelateLoop goes to [e * points + p].
    /// </param>
    public void CorrelateLoopBatch(ReadOnlySpan<Complex> loop, Span<double> matrices) =>
        CorrelateLoopBatch(loop, [], 0, matrices);

    /// <summary>CorrelateLoop of each point of a batch.</summary>
    /// <param name="loop">
    /// LoopSize rows, with slot a of LoopBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize rows, with slot a of QuarkLoopBasis of point p at [a * stride + p]. The last row needs no
    /// padding.
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="matrices">
    /// Takes LegCount by LegCount entries for each point p: entry e of CorrelateLoop goes to [e * points + p].
    /// </param>
    public virtual void CorrelateLoopBatch(
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        int stride,
        Span<double> matrices) => throw Missing("LoopCorrelators = true and Loop = 1", "CorrelateLoop");

    /// <summary>
    /// CorrelateLoop of each point of a batch. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <param name="loop">
    /// LoopSize rows, with slot a of LoopBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="matrices">
    /// Takes LegCount by LegCount entries for each point p: entry e of CorrelateLoop goes to [e * points + p].
    /// </param>
    public void CorrelateLoopBatch(ReadOnlySpan<Complex> loop, int stride, Span<double> matrices) =>
        CorrelateLoopBatch(loop, [], 0, stride, matrices);

    /// <summary>Writes the real part of (T_i.T_j)(T_k.T_l) for each two of Pairs.</summary>
    /// <remarks>matrix[p,q] = Re &lt;tree|(Ti.Tj)(Tk.Tl)|tree>, with (i,j) = Pairs[p] and (k,l) = Pairs[q]</remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="matrix">
    /// Takes Pairs.Length by Pairs.Length entries, with entry p of Pairs and entry q of Pairs at [p * Pairs.Length +
    /// q].
    /// </param>
    public virtual void CorrelateDouble(ReadOnlySpan<Complex> tree, Span<double> matrix) =>
        throw Missing("DoubleCorrelators = true", "CorrelateDouble");

    /// <summary>The total of CorrelateDouble over helicities.</summary>
    /// <param name="trees">
    /// TreeSize entries for each helicity h, with slot a of TreeBasis at [h * TreeSize + a].
    /// </param>
    /// <param name="matrix">
    /// Takes Pairs.Length by Pairs.Length entries, with entry p of Pairs and entry q of Pairs at [p * Pairs.Length +
    /// q].
    /// </param>
    public virtual void CorrelateDoubleSum(ReadOnlySpan<Complex> trees, Span<double> matrix) =>
        throw Missing("DoubleCorrelators = true", "CorrelateDouble");

    /// <summary>CorrelateDouble of each point of a batch.</summary>
    /// <param name="tree">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="matrices">
    /// Takes Pairs.Length by Pairs.Length entries for each point p: entry e of CorrelateDouble goes to [e * points +
    /// p].
    /// </param>
    public virtual void CorrelateDoubleBatch(ReadOnlySpan<Complex> tree, Span<double> matrices) =>
        throw Missing("DoubleCorrelators = true", "CorrelateDouble");

    /// <summary>CorrelateDouble of each point of a batch.</summary>
    /// <param name="tree">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="matrices">
    /// Takes Pairs.Length by Pairs.Length entries for each point p: entry e of CorrelateDouble goes to [e * points +
    /// p].
    /// </param>
    public virtual void CorrelateDoubleBatch(ReadOnlySpan<Complex> tree, int stride, Span<double> matrices) =>
        throw Missing("DoubleCorrelators = true", "CorrelateDouble");

    /// <summary>Writes the tripole f T_i T_j T_k for each of Triples.</summary>
    /// <remarks>values[t] = &lt;tree|f(a,b,c) Ti^a Tj^b Tk^c|tree>, with (i,j,k) = Triples[t]</remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="values">Takes Triples.Length entries, in the order of Triples.</param>
    public virtual void CorrelateTripole(ReadOnlySpan<Complex> tree, Span<double> values) =>
        throw Missing("DoubleCorrelators = true", "CorrelateTripole");

    /// <summary>The total of CorrelateTripole over helicities.</summary>
    /// <param name="trees">
    /// TreeSize entries for each helicity h, with slot a of TreeBasis at [h * TreeSize + a].
    /// </param>
    /// <param name="values">Takes Triples.Length entries, in the order of Triples.</param>
    public virtual void CorrelateTripoleSum(ReadOnlySpan<Complex> trees, Span<double> values) =>
        throw Missing("DoubleCorrelators = true", "CorrelateTripole");

    /// <summary>CorrelateTripole of each point of a batch.</summary>
    /// <param name="tree">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="results">
    /// Takes Triples.Length entries for each point p: entry e of CorrelateTripole goes to [e * points + p].
    /// </param>
    public virtual void CorrelateTripoleBatch(ReadOnlySpan<Complex> tree, Span<double> results) =>
        throw Missing("DoubleCorrelators = true", "CorrelateTripole");

    /// <summary>CorrelateTripole of each point of a batch.</summary>
    /// <param name="tree">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="results">
    /// Takes Triples.Length entries for each point p: entry e of CorrelateTripole goes to [e * points + p].
    /// </param>
    public virtual void CorrelateTripoleBatch(ReadOnlySpan<Complex> tree, int stride, Span<double> results) =>
        throw Missing("DoubleCorrelators = true", "CorrelateTripole");

    /// <summary>Writes the tripole between a tree and a one-loop amplitude for each of Triples.</summary>
    /// <remarks>
    /// values[t] = &lt;tree|f(a,b,c) Ti^a Tj^b Tk^c|loop + nf quarkLoop>, with (i,j,k) = Triples[t]
    /// </remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="quarkLoop">QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="values">Takes Triples.Length entries, in the order of Triples.</param>
    public virtual void CorrelateTreeLoopTripole(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        Span<Complex> values) =>
        throw Missing("DoubleCorrelators = true, LoopCorrelators = true and Loop = 1", "CorrelateTreeLoopTripole");

    /// <summary>
    /// Writes the tripole between a tree and a one-loop amplitude for each of Triples. This overload is for a basis
    /// without separate quark loops.
    /// </summary>
    /// <remarks>
    /// values[t] = &lt;tree|f(a,b,c) Ti^a Tj^b Tk^c|loop + nf quarkLoop>, with (i,j,k) = Triples[t]
    /// </remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="values">Takes Triples.Length entries, in the order of Triples.</param>
    public void CorrelateTreeLoopTripole(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        Span<Complex> values) => CorrelateTreeLoopTripole(tree, loop, [], 0, values);

    /// <summary>The total of CorrelateTreeLoopTripole over helicities.</summary>
    /// <param name="tree">
    /// TreeSize entries for each helicity h, with slot a of TreeBasis at [h * TreeSize + a].
    /// </param>
    /// <param name="loop">
    /// LoopSize entries for each helicity h, with slot a of LoopBasis at [h * LoopSize + a].
    /// </param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize entries for each helicity h, with slot a of QuarkLoopBasis at [h * QuarkLoopSize + a].
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="values">Takes Triples.Length entries, in the order of Triples.</param>
    public virtual void CorrelateTreeLoopTripoleSum(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        Span<Complex> values) =>
        throw Missing("DoubleCorrelators = true, LoopCorrelators = true and Loop = 1", "CorrelateTreeLoopTripole");

    /// <summary>
    /// The total of CorrelateTreeLoopTripole over helicities. This overload is for a basis without separate quark
    /// loops.
    /// </summary>
    /// <param name="tree">
    /// TreeSize entries for each helicity h, with slot a of TreeBasis at [h * TreeSize + a].
    /// </param>
    /// <param name="loop">
    /// LoopSize entries for each helicity h, with slot a of LoopBasis at [h * LoopSize + a].
    /// </param>
    /// <param name="values">Takes Triples.Length entries, in the order of Triples.</param>
    public void CorrelateTreeLoopTripoleSum(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        Span<Complex> values) => CorrelateTreeLoopTripoleSum(tree, loop, [], 0, values);

    /// <summary>CorrelateTreeLoopTripole of each point of a batch.</summary>
    /// <param name="tree">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="loop">LoopSize entries for each point p, with slot a of LoopBasis at [a * points + p].</param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize entries for each point p, with slot a of QuarkLoopBasis at [a * points + p].
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="results">
    /// Takes Triples.Length entries for each point p: entry e of CorrelateTreeLoopTripole goes to [e * points + p].
    /// </param>
    public virtual void CorrelateTreeLoopTripoleBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        Span<Complex> results) =>
        throw Missing("DoubleCorrelators = true, LoopCorrelators = true and Loop = 1", "CorrelateTreeLoopTripole");

    /// <summary>
    /// CorrelateTreeLoopTripole of each point of a batch. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <param name="tree">TreeSize entries for each point p, with slot a of TreeBasis at [a * points + p].</param>
    /// <param name="loop">LoopSize entries for each point p, with slot a of LoopBasis at [a * points + p].</param>
    /// <param name="results">
    /// Takes Triples.Length entries for each point p: entry e of CorrelateTreeLoopTripole goes to [e * points + p].
    /// </param>
    public void CorrelateTreeLoopTripoleBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        Span<Complex> results) => CorrelateTreeLoopTripoleBatch(tree, loop, [], 0, results);

    /// <summary>CorrelateTreeLoopTripole of each point of a batch.</summary>
    /// <param name="tree">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="loop">
    /// LoopSize rows, with slot a of LoopBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="quarkLoop">
    /// QuarkLoopSize rows, with slot a of QuarkLoopBasis of point p at [a * stride + p]. The last row needs no
    /// padding.
    /// </param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="results">
    /// Takes Triples.Length entries for each point p: entry e of CorrelateTreeLoopTripole goes to [e * points + p].
    /// </param>
    public virtual void CorrelateTreeLoopTripoleBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        int stride,
        Span<Complex> results) =>
        throw Missing("DoubleCorrelators = true, LoopCorrelators = true and Loop = 1", "CorrelateTreeLoopTripole");

    /// <summary>
    /// CorrelateTreeLoopTripole of each point of a batch. This overload is for a basis without separate quark loops.
    /// </summary>
    /// <param name="tree">
    /// TreeSize rows, with slot a of TreeBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="loop">
    /// LoopSize rows, with slot a of LoopBasis of point p at [a * stride + p]. The last row needs no padding.
    /// </param>
    /// <param name="stride">The distance between two rows of an input; at least the number of points.</param>
    /// <param name="results">
    /// Takes Triples.Length entries for each point p: entry e of CorrelateTreeLoopTripole goes to [e * points + p].
    /// </param>
    public void CorrelateTreeLoopTripoleBatch(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        int stride,
        Span<Complex> results) => CorrelateTreeLoopTripoleBatch(tree, loop, [], 0, stride, results);

    /// <summary>Writes the same tree in the full basis.</summary>
    /// <remarks>|full> = |tree></remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="full">Takes FullSize entries, in the order of FullBasis.</param>
    public virtual void ToFullBasis(ReadOnlySpan<Complex> tree, Span<Complex> full) =>
        throw Missing("Exchange = true", "ToFullBasis");

    /// <summary>Writes the same one-loop amplitude in the full basis.</summary>
    /// <remarks>|full> = |loop + nf quarkLoop></remarks>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="quarkLoop">QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    /// <param name="nf">The number of quark flavours.</param>
    /// <param name="full">Takes FullSize entries, in the order of FullBasis.</param>
    public virtual void LoopToFullBasis(
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        double nf,
        Span<Complex> full) => throw Missing("Exchange = true and Loop = 1", "LoopToFullBasis");

    /// <summary>
    /// Writes the same one-loop amplitude in the full basis. This overload is for a basis without separate quark
    /// loops.
    /// </summary>
    /// <remarks>|full> = |loop + nf quarkLoop></remarks>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="full">Takes FullSize entries, in the order of FullBasis.</param>
    public void LoopToFullBasis(ReadOnlySpan<Complex> loop, Span<Complex> full) => LoopToFullBasis(loop, [], 0, full);

    /// <summary>Writes the same two-loop amplitude in the full basis.</summary>
    /// <remarks>|full> = |twoLoop></remarks>
    /// <param name="twoLoop">TwoLoopSize entries, in the order of TwoLoopBasis.</param>
    /// <param name="full">Takes FullSize entries, in the order of FullBasis.</param>
    public virtual void TwoLoopToFullBasis(ReadOnlySpan<Complex> twoLoop, Span<Complex> full) =>
        throw Missing("Exchange = true and Loop = 2", "TwoLoopToFullBasis");

    /// <summary>Writes a weighted sum of T_i.T_j applied to an amplitude.</summary>
    /// <remarks>|result> = sum over p of weights[p] Ti.Tj |full>, with (i,j) = Pairs[p]</remarks>
    /// <param name="weights">Pairs.Length entries, in the order of Pairs.</param>
    /// <param name="full">FullSize entries, in the order of FullBasis.</param>
    /// <param name="result">Takes FullSize entries, in the order of FullBasis.</param>
    public virtual void ApplyExchange(
        ReadOnlySpan<Complex> weights,
        ReadOnlySpan<Complex> full,
        Span<Complex> result) => throw Missing("Exchange = true", "ApplyExchange");

    /// <summary>The sum over colours of conj(bra) ket, for two amplitudes in the full basis.</summary>
    /// <remarks>&lt;bra|ket></remarks>
    /// <param name="bra">FullSize entries, in the order of FullBasis.</param>
    /// <param name="ket">FullSize entries, in the order of FullBasis.</param>
    public virtual Complex FullInterference(ReadOnlySpan<Complex> bra, ReadOnlySpan<Complex> ket) =>
        throw Missing("Exchange = true", "FullInterference");

    /// <summary>Writes the coefficient in Born of each of BornPowers.</summary>
    /// <remarks>&lt;tree|tree> = sum over k of byPower[k] N^BornPowers[k]</remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="byPower">Takes BornPowers.Length entries, in the order of BornPowers.</param>
    public virtual void BornExpansion(ReadOnlySpan<Complex> tree, Span<double> byPower) =>
        throw Missing("Expansion = true", "BornExpansion");

    /// <summary>Writes the coefficient in Virtual of each of VirtualPowers.</summary>
    /// <remarks>
    /// 2 Re &lt;tree|loop + nf quarkLoop> = sum over k of byPower[k] N^a nf^b, with (a, b) = VirtualPowers[k]
    /// </remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="quarkLoop">QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    /// <param name="byPower">Takes VirtualPowers.Length entries, in the order of VirtualPowers.</param>
    public virtual void VirtualExpansion(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        Span<double> byPower) => throw Missing("Expansion = true and Loop = 1", "VirtualExpansion");

    /// <summary>
    /// Writes the coefficient in Virtual of each of VirtualPowers. This overload is for a basis without separate
    /// quark loops.
    /// </summary>
    /// <remarks>
    /// 2 Re &lt;tree|loop + nf quarkLoop> = sum over k of byPower[k] N^a nf^b, with (a, b) = VirtualPowers[k]
    /// </remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="byPower">Takes VirtualPowers.Length entries, in the order of VirtualPowers.</param>
    public void VirtualExpansion(ReadOnlySpan<Complex> tree, ReadOnlySpan<Complex> loop, Span<double> byPower) =>
        VirtualExpansion(tree, loop, [], byPower);

    /// <summary>Writes the coefficient in LoopSquared of each of LoopSquaredPowers.</summary>
    /// <remarks>
    /// &lt;loop + nf quarkLoop|loop + nf quarkLoop> = sum over k of byPower[k] N^a nf^b, with (a, b) =
    /// LoopSquaredPowers[k]
    /// </remarks>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="quarkLoop">QuarkLoopSize entries, in the order of QuarkLoopBasis.</param>
    /// <param name="byPower">Takes LoopSquaredPowers.Length entries, in the order of LoopSquaredPowers.</param>
    public virtual void LoopSquaredExpansion(
        ReadOnlySpan<Complex> loop,
        ReadOnlySpan<Complex> quarkLoop,
        Span<double> byPower) => throw Missing("Expansion = true and Loop = 1", "LoopSquaredExpansion");

    /// <summary>
    /// Writes the coefficient in LoopSquared of each of LoopSquaredPowers. This overload is for a basis without
    /// separate quark loops.
    /// </summary>
    /// <remarks>
    /// &lt;loop + nf quarkLoop|loop + nf quarkLoop> = sum over k of byPower[k] N^a nf^b, with (a, b) =
    /// LoopSquaredPowers[k]
    /// </remarks>
    /// <param name="loop">LoopSize entries, in the order of LoopBasis.</param>
    /// <param name="byPower">Takes LoopSquaredPowers.Length entries, in the order of LoopSquaredPowers.</param>
    public void LoopSquaredExpansion(ReadOnlySpan<Complex> loop, Span<double> byPower) =>
        LoopSquaredExpansion(loop, [], byPower);

    /// <summary>Writes the coefficient in TwoLoopVirtual of each of TwoLoopVirtualPowers.</summary>
    /// <remarks>2 Re &lt;tree|twoLoop> = sum over k of byPower[k] N^TwoLoopVirtualPowers[k]</remarks>
    /// <param name="tree">TreeSize entries, in the order of TreeBasis.</param>
    /// <param name="twoLoop">TwoLoopSize entries, in the order of TwoLoopBasis.</param>
    /// <param name="byPower">Takes TwoLoopVirtualPowers.Length entries, in the order of TwoLoopVirtualPowers.</param>
    public virtual void TwoLoopVirtualExpansion(
        ReadOnlySpan<Complex> tree,
        ReadOnlySpan<Complex> twoLoop,
        Span<double> byPower) => throw Missing("Expansion = true and Loop = 2", "TwoLoopVirtualExpansion");
}

using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace ColorGen;

/// <summary>
/// A generated class as an object, so that one integrator can serve many subprocesses. What the class lacks has size 0 and
/// an empty basis here, and its methods throw <see cref="NotSupportedException"/>.
/// </summary>
/// <remarks>
/// In the formulas of the sums, |x> is the sum of x's entries times their colour structures, and &lt;x|y> is the sum over colours
/// of conj(x) y. A sum throws <see cref="ArgumentException"/> if a span has the wrong length or an output overlaps another span.
/// It throws <see cref="ArgumentOutOfRangeException"/> if a leg is not between 1 and <see cref="LegCount"/>, or a stride is less
/// than the number of points.
/// </remarks>
public abstract partial class ColorSumEvaluator
{
    /// <summary>The process, in its usual spelling.</summary>
    public abstract string Process { get; }

    /// <summary>The number of colours.</summary>
    public abstract int Nc { get; }

    /// <summary>The highest loop order that has sums.</summary>
    public abstract int Loop { get; }

    /// <summary>The legs as typed, colourless ones included.</summary>
    public abstract ImmutableArray<Leg> Legs { get; }

    /// <summary>The number of legs.</summary>
    public int LegCount => Legs.Length;

    /// <summary>The names of the sums that the attribute's <c>Only</c> has left out.</summary>
    protected virtual ImmutableArray<string> LeftOut => [];

    /// <summary>The process.</summary>
    public override string ToString() => Process;

    /// <summary>The tree of any ordering of the coloured legs, from the minimal ones.</summary>
    public virtual Complex TreeOfOrdering(ReadOnlySpan<Complex> tree, params ReadOnlySpan<int> legs) =>
        throw Missing("the minimal basis of a process with colour");

    /// <summary>Picks a flow by its weight, from a random number in [0, 1]; −1 if all weights are zero.</summary>
    public virtual int PickFlow(ReadOnlySpan<double> weights, double random) => throw Missing("Flows = true");

    /// <summary>Writes a flow's Les Houches tags, from 501; 0 means none.</summary>
    public virtual void FlowTags(int flow, Span<int> color, Span<int> anticolor) => throw Missing("Flows = true");

    /// <summary>The same for your own choice of incoming legs.</summary>
    public virtual void FlowTags(int flow, ReadOnlySpan<bool> incoming, Span<int> color, Span<int> anticolor) =>
        throw Missing("Flows = true");

    private NotSupportedException Missing(string needs, string sum = "", [CallerMemberName] string member = "")
    {
        if (LeftOut.Contains(sum))
            needs = $"\"{sum}\" in the list of Only";
        string cure = needs.Length > 0 ? $" Its attribute needs {needs}." : "";
        return new NotSupportedException($"{member} was not generated for \"{Process}\".{cure}");
    }
}

using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace ColorGen;

/// <summary>
/// A generated class as an object, so that one integrator can serve many subprocesses. What the class lacks has size 0 and
/// an empty basis here, and its methods throw <see cref="NotSupportedException"/>.
/// </summary>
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

    /// <summary>The process.</summary>
    public override string ToString() => Process;

    private NotSupportedException Missing([CallerMemberName] string member = "") => new(
        $"{member} was not generated for \"{Process}\". Its [ColorSum] attribute needs {Requirement(member)}.");

    private static string Requirement(string member) => member switch
    {
        _ when Has(member, "Gluons") => "the minimal basis of one quark line with photons, and Loop = 1 for loops",
        _ when Has(member, "Apply") => "Correlators = true and Basis = Trace, and Loop = 2 for loops",
        _ when Has(member, "Correlate") => "Correlators = true",
        _ when Has(member, "Flow") => "Flows = true",
        _ when Has(member, "Expansion") => "Expansion = true, and Loop = 1 for loops",
        _ when Has(member, "Trace") => "structures that lie in a trace basis within the limits, and Loop = 1 for loops",
        _ when Has(member, "Ordering") => "the minimal basis of a process with colour",
        _ when Has(member, "TwoLoop") => "Loop = 2",
        _ => "Loop = 1",
    };

    private static bool Has(string member, string word) => member.Contains(word, StringComparison.Ordinal);
}

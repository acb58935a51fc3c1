using System.Numerics;

namespace ColorGen.Oracles;

/// <summary>A full amplitude with its colour: a sum of parts, each a number times a structure.</summary>
internal sealed class Amplitude(Term[][] parts, double n, bool half, params int[] photons)
{
    private double? _scale;

    public ColorVector Vector => field ??= VectorOf(Terms);

    public ExplicitTensor Explicit => field ??= new(Terms.Select(InUnit), (int)n, photons);

    /// <summary>
    /// The root of the sum of the parts' squares, which no cancellation between them makes small. Its square is at most the sum
    /// over absolute values, and at most ‖C‖‖x‖², so a tolerance relative to it is the stricter one.
    /// </summary>
    public double Scale => _scale ??= Math.Sqrt(parts.Sum(part => Math.Abs(VectorOf(part).Squared)));

    private IEnumerable<Term> Terms => parts.SelectMany(part => part);

    public Complex Overlap(Amplitude ket) => ColorVector.Overlap(Vector, ket.Vector);

    /// <summary>T_i·T_j applied to this amplitude, with nothing assumed of colour conservation.</summary>
    public Amplitude Correlated(Leg i, Leg j) => i.IsParton && j.IsParton
        ? new([[.. Terms.Select(term => (half ? 1 : 0.5) * term.Charged(j, "first").Charged(i, "second"))]], n, half)
        : new([], n, half);

    private ColorVector VectorOf(IEnumerable<Term> terms) => new(terms.Select(InUnit), n, photons);

    // Under Half, each generator and each f, F and d is over √2.
    private Term InUnit(Term term) => !half ? term : Math.Pow(2, -0.5 * term.Factors.Sum(factor =>
        factor.Symbol switch { "T" => factor.Indices.Length - 2, "Tr" => factor.Indices.Length, _ => 1 })) * term;
}

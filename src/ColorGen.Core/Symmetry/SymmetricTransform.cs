using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>Steps of a transform that tie few enough places together for a network to hold them.</summary>
internal sealed record Round(IReadOnlyList<Step> Steps);

/// <summary>
/// The Fourier transform on one symmetric group, in place. At the start, place p holds the value at the p-th permutation in
/// lexicographic order, read backwards.
/// </summary>
/// <param name="Rounds">Its steps, in order.</param>
/// <param name="Irreps">Where it leaves each representation.</param>
/// <param name="Gain">It is orthogonal but for this factor on squared lengths, which spares a butterfly its 1/√2.</param>
internal sealed record SymmetricTransform(IReadOnlyList<Round> Rounds, IReadOnlyList<Irrep> Irreps, int Gain)
{
    public static SymmetricTransform Of(int degree, bool mirrored) =>
        degree == 4 && !mirrored ? KleinTransform.Create() : MaslenTransform.Create(degree, mirrored);

    /// <summary>The operations for each element, without building the transform.</summary>
    public static double CostPerElement(int degree) =>
        degree == 4 ? KleinTransform.CostPerElement : MaslenTransform.CostPerElement(degree);
}

using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>
/// The Fourier transform on one symmetric group, in place. Slot s holds the value at the s-th permutation in lexicographic order,
/// read backwards.
/// </summary>
/// <param name="Stages">Its steps, in groups that each tie at most 36 slots together.</param>
/// <param name="Blocks">For each irreducible representation, the slots of its block, column by column.</param>
/// <param name="Power">It is orthogonal but for this factor on squared lengths, which spares a butterfly its 1/√2.</param>
internal sealed record SymmetricTransform(Step[][] Stages, int[][][] Blocks, int Power)
{
    public static SymmetricTransform Of(int degree) => degree == 4 ? KleinTransform.Create() : MaslenTransform.Create(degree);

    /// <summary>The operations for each slot, without building the transform.</summary>
    public static double CostPerSlot(int degree) =>
        degree == 4 ? KleinTransform.CostPerSlot : MaslenTransform.CostPerSlot(degree);
}

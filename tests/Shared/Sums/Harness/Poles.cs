namespace ColorGen.Sums.Tests.Harness;

/// <summary>One-loop primitives that are multiples of their orderings' trees, as infrared poles are.</summary>
internal static class Poles
{
    public static Complex[] Primitives(
        ColorSumEvaluator sums, SubamplitudeBasis basis, Complex[] tree, Func<int[], double> factor) =>
        [.. basis.Select(slot => slot.Legs.ToArray()).Select(legs => factor(legs) * sums.TreeOfOrdering(tree, legs))];

    public static Complex[] OfSlots(
        ColorSumEvaluator sums, SubamplitudeBasis basis, Complex[] tree, Func<Subamplitude, Complex> factor) =>
    [
        .. basis.Select(slot =>
            factor(slot) * TreeRelations.TreeOfOrdering(sums.TreeBasis, tree, slot.QuarkLines.AsSpan(), slot.Legs.AsSpan())),
    ];

    /// <summary>The neighbours that a gluon in the loop joins: all for gluons, else those from q̄ up to q.</summary>
    public static IEnumerable<(int I, int J)> Neighbors(SumClass g, int[] legs) =>
        legs.Zip([.. legs[1..], legs[0]]).Take(g.Quarks is [int quark] ? legs.IndexOf(quark) : legs.Length);
}

using AmplitudeDemo.Kinematics;

namespace AmplitudeDemo.Amplitudes;

internal static class Trees
{
    /// <summary>The tree of every set of helicities.</summary>
    public static Complex[][] OfAllHelicities(ColorSumEvaluator sums, PhaseSpacePoint point) =>
    [
        .. Helicities.All(point.LegCount).AsParallel().AsOrdered()
            .Select(helicities => new BerendsGiele(point, helicities).Tree(sums.TreeBasis)),
    ];

    /// <summary>The squared amplitude, summed over colours and helicities.</summary>
    public static double Born(ColorSumEvaluator sums, Complex[][] trees) => sums.BornSum([.. trees.SelectMany(tree => tree)]);
}

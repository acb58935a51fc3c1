using AmplitudeDemo.Amplitudes;
using AmplitudeDemo.Kinematics;

namespace AmplitudeDemo.Sections;

/// <summary>The one-loop poles of three-jet production, which the subtraction terms of an NLO calculation must cancel.</summary>
internal static class InfraredPoles
{
    public static void Run(Rambo rambo, Report report)
    {
        Report.Heading(
            "Infrared poles of p p > 3 jets",
            "The poles of each channel's primitives summed by Virtual, renormalized and in units of Born. Both cancel\n"
            + "against Catani's insertion operator I, which is built from Correlate. Only a few of the channels are shown.");
        Report.Row("process, order", "Virtual", "-I");

        double muSquared = rambo.Energy * rambo.Energy / 4;
        PhaseSpacePoint point = rambo.Next(5);
        foreach (Channel channel in ThreeJets.Channels)
        {
            ColorSumEvaluator sums = channel.Sums;
            double born = 0;
            Laurent bare = default, insertion = default;
            foreach (Helicities helicities in Helicities.All(sums.LegCount))
            {
                // Each primitive's poles multiply the tree of its own ordering, which the recursion gives as well.
                var recursion = new BerendsGiele(point, helicities);
                Complex[] tree = recursion.Tree(sums.TreeBasis);
                Laurent[] loop = Times(recursion, sums.LoopBasis, slot => GluonLoopPoles(slot, point, muSquared));
                Laurent[] quarkLoop = Times(recursion, sums.QuarkLoopBasis, QuarkLoopPoles);
                born += sums.Born(tree);
                bare += OneLoop.Virtual(sums, tree, loop, quarkLoop);
                insertion += Insertion(sums, point, tree, muSquared);
            }

            Laurent found = 1 / born * OneLoop.Renormalize(sums, bare, born), expected = -1 / born * insertion;
            bool shown = Report.Shows(channel);
            report.Compare($"{channel}, 1/eps^2", found.DoublePole.Real, expected.DoublePole.Real, shown);
            report.Compare($"{channel}, 1/eps", found.SinglePole.Real, expected.SinglePole.Real, shown);
        }
    }

    private static Laurent[] Times(BerendsGiele recursion, SubamplitudeBasis basis, Func<Subamplitude, Laurent> poles) =>
        [.. basis.Zip(recursion.Tree(basis), (slot, tree) => tree * poles(slot))];

    private static Laurent GluonLoopPoles(Subamplitude slot, PhaseSpacePoint point, double muSquared) =>
        (11.0 / 3 * (slot.OutermostLines - 1) - 1.5 * slot.OutermostLines) * Laurent.Pole
        - Laurent.Sum(slot.SoftPairs.Select(pair => Laurent.Soft(OneLoop.Log(point.S(pair.I, pair.J), muSquared))));

    private static Laurent QuarkLoopPoles(Subamplitude slot) => -2.0 / 3 * (slot.OutermostLines - 1) * Laurent.Pole;

    /// <summary>The poles of I = −Σ_{i≠j} T_i·T_j (1/ε² + γ_i/(T_i² ε)) (μ²/|s_ij|)^ε.</summary>
    private static Laurent Insertion(ColorSumEvaluator sums, PhaseSpacePoint point, Complex[] tree, double muSquared)
    {
        var correlations = new double[sums.LegCount * sums.LegCount];
        sums.Correlate(tree, correlations);
        return Laurent.Sum(
            from i in sums.Legs
            from j in sums.Legs
            where i != j
            let soft = Laurent.Soft(OneLoop.Log(point.S(i.Number, j.Number), muSquared).Real)
            let collinear = i.Kind == LegKind.Gluon ? OneLoop.Beta0(sums.Nc) / (2 * sums.Nc) : 1.5
            select -correlations[(i.Number - 1) * sums.LegCount + j.Number - 1] * (soft + collinear * Laurent.Pole));
    }
}

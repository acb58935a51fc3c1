using System.Collections.Immutable;
using AmplitudeDemo.Amplitudes;
using AmplitudeDemo.Kinematics;

namespace AmplitudeDemo.Sections;

/// <summary>The poles of q̄q ggg at one loop, which the subtraction terms of an NLO calculation have to cancel.</summary>
internal static class InfraredPoles
{
    private const int Nc = QuarkPairThreeGluons.Nc, Legs = QuarkPairThreeGluons.LegCount, Quark = 2;
    private static readonly ColorSumEvaluator Sums = QuarkPairThreeGluons.Instance;

    public static void Run(Rambo rambo, Report report)
    {
        Report.Heading(
            "Infrared poles of qbq ggg",
            "The poles of the 24 primitives summed by Virtual, in units of Born. The double pole is -(2 CF + 3 CA),\n"
            + "and both poles cancel against Catani's insertion operator I, which is built from Correlate.");
        Report.Row("point, order", "Virtual", "expected");

        double muSquared = rambo.Energy * rambo.Energy / 4, casimirs = 2 * OneLoop.QuarkCasimir(Nc) + 3 * Nc;
        for (int number = 1; number <= 3; number++)
        {
            PhaseSpacePoint point = rambo.Next(Legs);
            Complex[][] trees = Trees.OfAllHelicities(Sums, point);
            double born = Trees.Born(Sums, trees);

            // The closed quark loops of this process have no poles.
            Laurent bare = Laurent.Sum(trees.Select(tree =>
                OneLoop.Virtual(Sums, tree, ordering => PrimitivePoles(point, ordering, muSquared), quarkLoop: _ => default)));
            Laurent loop = 1 / born * OneLoop.Renormalize(Sums, bare, born);
            Laurent insertion = 1 / born * Laurent.Sum(trees.Select(tree => Insertion(point, tree, muSquared)));

            report.Compare($"{number}, 1/eps^2 against the Casimirs", loop.DoublePole.Real, -casimirs);
            report.Compare($"{number}, 1/eps^2 against -I", loop.DoublePole.Real, -insertion.DoublePole.Real);
            report.Compare($"{number}, 1/eps against -I", loop.SinglePole.Real, -insertion.SinglePole.Real);
        }
    }

    /// <summary>A^{R,[1]} has a soft pole for each pair of neighbours from the antiquark up to the quark.</summary>
    private static Laurent PrimitivePoles(PhaseSpacePoint point, ImmutableArray<int> ordering, double muSquared) =>
        -1.5 * Laurent.Pole - Laurent.Sum(Enumerable.Range(0, ordering.IndexOf(Quark))
            .Select(k => Laurent.Soft(OneLoop.Log(point.S(ordering[k], ordering[k + 1]), muSquared))));

    /// <summary>The poles of I = −Σ_{i≠j} T_i·T_j (1/ε² + γ_i/(T_i² ε)) (μ²/|s_ij|)^ε.</summary>
    private static Laurent Insertion(PhaseSpacePoint point, Complex[] tree, double muSquared)
    {
        var correlations = new double[Legs * Legs];
        QuarkPairThreeGluons.Correlate(tree, correlations);
        return Laurent.Sum(
            from i in Sums.Legs
            from j in Sums.Legs
            where i != j
            let soft = Laurent.Soft(OneLoop.Log(point.S(i.Number, j.Number), muSquared).Real)
            let collinear = i.Kind == LegKind.Gluon ? OneLoop.Beta0(Nc) / (2 * Nc) : 1.5
            select -correlations[(i.Number - 1) * Legs + j.Number - 1] * (soft + collinear * Laurent.Pole));
    }
}

using AmplitudeDemo.Amplitudes;
using AmplitudeDemo.Kinematics;
using AmplitudeDemo.Literature;

namespace AmplitudeDemo.Sections;

/// <summary>A whole NLO virtual correction, from the primitive amplitudes.</summary>
internal static class OneLoopFourPartons
{
    public static void Run(Rambo rambo, Report report)
    {
        Report.Heading(
            "Four partons at one loop",
            $"The primitives summed by Virtual, against Ellis and Sexton: MS-bar, nf = {OneLoop.Nf}, mu = sqrt(s)/2.");
        Report.Row("process, order", "ColorGen", "Ellis-Sexton");

        double muSquared = rambo.Energy * rambo.Energy / 4;
        var known = new EllisSexton(FourGluons.Nc, muSquared);
        PhaseSpacePoint point = rambo.Next(4);
        Compare("g g > g g", FourGluons.Instance, point, known.FourGluons);
        Compare("q q~ > g g", QuarkPairTwoGluons.Instance, point, known.QuarkPair);
        Compare("q g > q g", QuarkPairTwoGluons.Instance, point.Exchange(2, 3), known.QuarkPair);

        void Compare(string name, ColorSumEvaluator sums, PhaseSpacePoint at, Func<double, double, double, Laurent> formula)
        {
            (double s, double t, double u) = at.Mandelstam;
            Laurent found = Correction(sums, at, muSquared), expected = formula(s, t, u);
            report.Compare($"{name}, 1/eps^2", found.DoublePole.Real, expected.DoublePole.Real);
            report.Compare($"{name}, 1/eps", found.SinglePole.Real, expected.SinglePole.Real);
            report.Compare($"{name}, finite", found.Finite.Real, expected.Finite.Real);
        }
    }

    // The other helicities have no tree, so they do not enter at this order.
    private static Laurent Correction(ColorSumEvaluator sums, PhaseSpacePoint point, double muSquared) =>
        Laurent.Sum(Helicities.All(4).Where(helicities => helicities.IsMhv).Select(helicities =>
        {
            Complex[] tree = new BerendsGiele(point, helicities).Tree(sums.TreeBasis);
            var primitives = new FourPointPrimitives(point, helicities, muSquared);
            Laurent bare = sums == FourGluons.Instance
                ? OneLoop.Virtual(sums, tree, primitives.GluonLoop, primitives.QuarkLoop)
                : OneLoop.Virtual(sums, tree, primitives.RightTurning, quarkLoop: _ => default);
            return OneLoop.Renormalize(sums, bare, sums.Born(tree));
        }));
}

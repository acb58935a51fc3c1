using AmplitudeDemo.Amplitudes;
using AmplitudeDemo.Kinematics;

namespace AmplitudeDemo.Sections;

/// <summary>One loop serves every subprocess, through its <c>Instance</c>.</summary>
internal static class TwoJetChannels
{
    public static void Run(Rambo rambo, Report report)
    {
        Report.Heading(
            "All 2 -> 2 parton channels",
            "|M|^2/g^4, averaged over the incoming colours and helicities, against the textbook formulas.");
        Report.Row("process", "ColorGen", "textbook");

        PhaseSpacePoint point = rambo.Next(4);
        (double s, double t, double u) = point.Mandelstam;
        foreach ((ColorSumEvaluator sums, double textbook) in Channels(s, t, u))
        {
            double born = Trees.Born(sums, Trees.OfAllHelicities(sums, point));
            report.Compare(sums.Process, born / States(sums.Legs[0]) / States(sums.Legs[1]), textbook);
        }
    }

    private static int States(Leg leg) => 2 * (leg.Kind == LegKind.Gluon ? 8 : 3);

    private static (ColorSumEvaluator, double)[] Channels(double s, double t, double u)
    {
        double sChannel = (t * t + u * u) / (s * s), tChannel = (s * s + u * u) / (t * t), uChannel = (s * s + t * t) / (u * u);
        return
        [
            (TwoJets.DistinctQuarks.Instance, 4.0 / 9 * tChannel),
            (TwoJets.DistinctQuarkAntiquark.Instance, 4.0 / 9 * tChannel),
            (TwoJets.IdenticalQuarks.Instance, 4.0 / 9 * (tChannel + uChannel) - 8.0 / 27 * s * s / (t * u)),
            (TwoJets.PairToOtherPair.Instance, 4.0 / 9 * sChannel),
            (TwoJets.PairToSamePair.Instance, 4.0 / 9 * (tChannel + sChannel) - 8.0 / 27 * u * u / (s * t)),
            (TwoJets.PairToGluons.Instance, 32.0 / 27 * (t / u + u / t) - 8.0 / 3 * sChannel),
            (TwoJets.GluonsToPair.Instance, 1.0 / 6 * (t / u + u / t) - 3.0 / 8 * sChannel),
            (TwoJets.QuarkGluon.Instance, tChannel - 4.0 / 9 * (s / u + u / s)),
            (TwoJets.GluonsToGluons.Instance, 9.0 / 2 * (3 - t * u / (s * s) - s * u / (t * t) - s * t / (u * u))),
        ];
    }
}

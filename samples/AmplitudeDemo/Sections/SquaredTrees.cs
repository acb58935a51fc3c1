using AmplitudeDemo.Amplitudes;
using AmplitudeDemo.Kinematics;

namespace AmplitudeDemo.Sections;

/// <summary>Full and leading colour, for four to eight partons.</summary>
internal static class SquaredTrees
{
    public static ColorSumEvaluator[] Processes { get; } =
    [
        FourGluons.Instance, FiveGluons.Instance, SixGluons.Instance, SevenGluons.Instance, EightGluons.Instance,
        QuarkPairTwoGluons.Instance, QuarkPairThreeGluons.Instance, QuarkPairFourGluons.Instance, QuarkPairFiveGluons.Instance,
        QuarkPairSixGluons.Instance,
    ];

    public static void Run(Rambo rambo, Report report)
    {
        Report.Heading(
            "Full and leading colour",
            $"|M|^2 in powers of GeV at {rambo.Energy} GeV, summed over all colours and helicities, without the coupling.\n"
            + "Leading colour is exact for four and five gluons.");
        Report.Row("process", "full colour", "leading colour", "leading/full");
        foreach (ColorSumEvaluator sums in Processes)
        {
            Complex[][] trees = Trees.OfAllHelicities(sums, rambo.Next(sums.LegCount));
            double full = Trees.Born(sums, trees), leading = trees.Sum(tree => sums.LeadingColorBorn(tree));
            bool exact = sums == FourGluons.Instance || sums == FiveGluons.Instance;
            string verdict = exact ? report.Verdict(Report.Agree(leading, full)) : "";
            Report.Row(sums.Process, full, leading, $"{leading / full:F6}", verdict);
        }

        Console.WriteLine("\nThe gluon basis singles out leg 1, but Bose symmetry says that the sum cannot. For one helicity:\n");
        Report.Row("process", "Born", "1 and 3 exchanged");
        foreach (ColorSumEvaluator sums in (ColorSumEvaluator[])[SixGluons.Instance, SevenGluons.Instance, EightGluons.Instance])
        {
            PhaseSpacePoint point = rambo.Next(sums.LegCount);
            var helicities = Helicities.Parse("-+-+-+-+"[..sums.LegCount]);
            report.Compare(sums.Process, Born(point), Born(point.Exchange(1, 3)));

            double Born(PhaseSpacePoint at) => sums.Born(new BerendsGiele(at, helicities).Tree(sums.TreeBasis));
        }
    }
}

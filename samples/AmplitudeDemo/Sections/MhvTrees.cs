using AmplitudeDemo.Amplitudes;
using AmplitudeDemo.Kinematics;
using AmplitudeDemo.Literature;

namespace AmplitudeDemo.Sections;

/// <summary>Checks the subamplitudes themselves, before any colour sum.</summary>
internal static class MhvTrees
{
    public static void Run(Rambo rambo, Report report)
    {
        Report.Heading(
            "Colour-ordered trees",
            "Berends-Giele recursion against Parke and Taylor's formula, for each ordering and MHV helicity at a RAMBO point.");
        Report.Row("process", "subamplitudes", "agree");
        foreach (ColorSumEvaluator sums in SquaredTrees.Processes)
        {
            PhaseSpacePoint point = rambo.Next(sums.LegCount);
            bool[] agree =
            [
                .. from helicities in Helicities.All(sums.LegCount)
                   where helicities.IsMhv && sums.TreeBasis[0].QuarkLines.All(helicities.Allows)
                   from slot in sums.TreeBasis.Zip(new BerendsGiele(point, helicities).Tree(sums.TreeBasis))
                   select Report.Agree(slot.Second, ParkeTaylor.Subamplitude(point, helicities, slot.First)),
            ];
            Report.Row(sums.Process, agree.Length, agree.Count(true), report.Verdict(!agree.Contains(false)));
        }
    }
}

using AmplitudeDemo.Amplitudes;
using AmplitudeDemo.Kinematics;

namespace AmplitudeDemo.Sections;

/// <summary>An event as a parton shower wants it.</summary>
internal static class ColorFlowEvent
{
    public static void Run(Rambo rambo, Report report)
    {
        ColorSumEvaluator sums = ThreeJets.Find([2, 21, 2, 21, 21])!.Sums;
        PhaseSpacePoint point = rambo.Next(sums.LegCount);
        double[] weights = new double[sums.FlowCount], ofOneHelicity = new double[sums.FlowCount];
        foreach (Complex[] tree in Trees.OfAllHelicities(sums, point))
        {
            sums.FlowWeights(tree, ofOneHelicity);
            for (int k = 0; k < weights.Length; k++)
                weights[k] += ofOneHelicity[k];
        }

        int flow = sums.PickFlow(weights, rambo.Uniform());
        int[] color = new int[sums.LegCount], anticolor = new int[sums.LegCount];
        sums.FlowTags(flow, color, anticolor);

        Report.Heading(
            "An event with its colour tags",
            $"{sums.Process}, in the flow {sums.FlowBasis[flow].Structure}, "
            + $"which has {weights[flow] / weights.Sum():P1} of the weight at this point.");
        Console.WriteLine($"  {"leg",-7}{"colour",8}{"anticolour",12}{"px",11}{"py",11}{"pz",11}{"E",11}");
        List<int> starts = [], ends = [];
        foreach (Leg leg in sums.Legs)
        {
            (int tag, int antitag) = (color[leg.Number - 1], anticolor[leg.Number - 1]);
            FourVector momentum = point[leg.Number];
            (double e, double x, double y, double z) = (leg.Incoming ? default(FourVector) - momentum : momentum).Cartesian;
            string name = $"{leg.Name} {(leg.Incoming ? "in" : "out")}";
            Console.WriteLine($"  {name,-7}{tag,8}{antitag,12}{x,11:F3}{y,11:F3}{z,11:F3}{e,11:F3}");
            starts.Add(leg.Incoming ? antitag : tag);
            ends.Add(leg.Incoming ? tag : antitag);
        }

        // One quark and three gluons start a line each, and the antiquark's place stays 0.
        int[] lines = [0, 501, 502, 503, 504];
        bool closed = starts.Order().SequenceEqual(lines) && ends.Order().SequenceEqual(lines);
        Console.WriteLine($"\n  Every colour line has two ends: {report.Verdict(closed)}");
    }
}

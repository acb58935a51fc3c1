using AmplitudeDemo.Amplitudes;
using AmplitudeDemo.Kinematics;
using Channel = AmplitudeDemo.ThreeJets.QuarkGluon;

namespace AmplitudeDemo.Sections;

/// <summary>An event as a parton shower wants it.</summary>
internal static class ColorFlowEvent
{
    public static void Run(Rambo rambo, Report report)
    {
        PhaseSpacePoint point = rambo.Next(Channel.LegCount);
        double[] weights = new double[Channel.FlowCount], ofOneHelicity = new double[Channel.FlowCount];
        foreach (Complex[] tree in Trees.OfAllHelicities(Channel.Instance, point))
        {
            Channel.FlowWeights(tree, ofOneHelicity);
            for (int k = 0; k < weights.Length; k++)
                weights[k] += ofOneHelicity[k];
        }

        int flow = Channel.PickFlow(weights, rambo.Uniform());
        int[] color = new int[Channel.LegCount], anticolor = new int[Channel.LegCount];
        Channel.FlowTags(flow, color, anticolor);

        Report.Heading(
            "An event with its colour tags",
            $"{Channel.Instance.Process}, in the flow {Channel.FlowBasis[flow].Structure}, "
            + $"which has {weights[flow] / weights.Sum():P1} of the weight at this point.");
        Console.WriteLine($"  {"leg",-7}{"colour",8}{"anticolour",12}{"px",11}{"py",11}{"pz",11}{"E",11}");
        List<int> starts = [], ends = [];
        foreach (Leg leg in Channel.Instance.Legs)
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

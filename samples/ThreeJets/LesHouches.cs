using AmplitudeDemo.Kinematics;
using static System.FormattableString;

namespace ThreeJets;

/// <summary>Writes the Les Houches event file, which parton showers read.</summary>
internal static class LesHouches
{
    /// <param name="energy">That of the two protons together, in GeV.</param>
    /// <param name="sigma">The cross section in pb.</param>
    /// <param name="error">Its error.</param>
    /// <param name="events">The collisions, each with the rapidity of its centre of mass.</param>
    public static IEnumerable<string> Lines(
        double energy, double sigma, double error, IReadOnlyList<(Collision Collision, double Rapidity)> events)
    {
        // With strategy 4, events are weighted, and the mean of their weights is the cross section.
        double scale = sigma / events.Average(drawn => drawn.Collision.Weight);
        return
        [
            "<LesHouchesEvents version=\"1.0\">",
            "<init>",
            Invariant($"2212 2212 {energy / 2} {energy / 2} 0 0 0 0 4 1"),
            Invariant($"{sigma:e6} {error:e6} {scale * events.Max(drawn => drawn.Collision.Weight):e6} 1"),
            "</init>",
            .. events.SelectMany(drawn => Event(drawn.Collision, drawn.Rapidity, scale)),
            "</LesHouchesEvents>",
        ];
    }

    private static IEnumerable<string> Event(Collision collision, double rapidity, double scale)
    {
        (Channel channel, PhaseSpacePoint point, int flow, double weight) = collision;
        int[] color = new int[point.LegCount], anticolor = new int[point.LegCount];
        channel.Sums.FlowTags(flow, color, anticolor);
        double softest = channel.Sums.Legs.Where(leg => !leg.Incoming).Min(leg => point[leg.Number].Perp.Magnitude);

        yield return "<event>";
        yield return Invariant($"{point.LegCount} 1 {scale * weight:e6} {softest:e6} -1 {Collision.AlphaS}");
        foreach ((int k, Leg leg) in channel.Sums.Legs.Index())
        {
            FourVector p = (leg.Incoming ? -1 : 1) * point[leg.Number];
            (double e, double x, double y, double z) =
                (p with { Plus = p.Plus * Math.Exp(rapidity), Minus = p.Minus * Math.Exp(-rapidity) }).Cartesian;
            string origin = leg.Incoming ? "-1 0 0" : " 1 1 2";
            yield return Invariant(
                $"{channel.Pdg[k],3} {origin} {color[k],3} {anticolor[k],3} {x,18:e10} {y,18:e10} {z,18:e10} {e,17:e10} 0 0 9");
        }
        yield return "</event>";
    }
}

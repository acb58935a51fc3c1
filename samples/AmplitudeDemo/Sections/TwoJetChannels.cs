using AmplitudeDemo.Amplitudes;
using AmplitudeDemo.Kinematics;

namespace AmplitudeDemo.Sections;

/// <summary>One loop serves every channel of <c>p p > j j</c>.</summary>
internal static class TwoJetChannels
{
    private const int Gluon = 21;

    public static void Run(Rambo rambo, Report report)
    {
        Report.Heading(
            "All 2 -> 2 parton channels",
            "|M|^2/g^4, averaged over the incoming colours and helicities, against the textbook formulas.\n"
            + $"All {TwoJets.Channels.Length} channels are compared; a few are shown.");
        Report.Row("process", "ColorGen", "textbook");

        PhaseSpacePoint point = rambo.Next(4);
        (double s, double t, double u) = point.Mandelstam;
        foreach (Channel channel in TwoJets.Channels)
        {
            double born = Trees.Born(channel.Sums, Trees.OfAllHelicities(channel.Sums, point));

            // The formulas have t between the first parton and the outgoing one of its flavour.
            double textbook = channel.Pdg[0] == channel.Pdg[3] ? Textbook(channel, s, u, t) : Textbook(channel, s, t, u);
            report.Compare($"{channel}", born * channel.ColorAverage / 4, textbook, Report.Shows(channel));
        }
    }

    private static double Textbook(Channel channel, double s, double t, double u)
    {
        double sChannel = (t * t + u * u) / (s * s), tChannel = (s * s + u * u) / (t * t), uChannel = (s * s + t * t) / (u * u);
        return channel.Pdg switch
        {
            [Gluon, Gluon, Gluon, Gluon] => 9.0 / 2 * (3 - t * u / (s * s) - s * u / (t * t) - s * t / (u * u)),
            [Gluon, Gluon, ..] => 1.0 / 6 * (t / u + u / t) - 3.0 / 8 * sChannel,
            [.., Gluon, Gluon] => 32.0 / 27 * (t / u + u / t) - 8.0 / 3 * sChannel,
            [Gluon, ..] or [_, Gluon, ..] => tChannel - 4.0 / 9 * (s / u + u / s),
            [var a, var b, ..] when a == b => 4.0 / 9 * (tChannel + uChannel) - 8.0 / 27 * s * s / (t * u),
            [var a, var b, ..] when a != -b => 4.0 / 9 * tChannel,
            [var a, _, var c, _] when Math.Abs(a) != Math.Abs(c) => 4.0 / 9 * sChannel,
            _ => 4.0 / 9 * (tChannel + sChannel) - 8.0 / 27 * u * u / (s * t),
        };
    }
}

using System.Globalization;
using AmplitudeDemo.Amplitudes;
using AmplitudeDemo.Kinematics;
using ThreeJets;

namespace ColorGen.Sums.Tests.Events;

/// <summary>The channels of three jets with real amplitudes, as the sample generator has them.</summary>
public class ThreeJetTests
{
    private const double Energy = 500;

    /// <summary>
    /// The cross sections in pb are those of MadGraph5_aMC@NLO 3.5.7 with five massless flavours and QED=0, for partons of 250
    /// GeV each, with the sample's cuts and coupling.
    /// </summary>
    [Theory]
    [InlineData(21, 21, 290.44, 0.77)]
    [InlineData(2, 2, 28.83, 0.09)]
    [Trait("Suite", "Full")]
    public void A_partonic_cross_section_is_MadGraphs(int first, int second, double expected, double itsError)
    {
        var random = new Rambo(Energy, seed: 1);
        double sigma = 0, variance = 0;
        foreach (Channel channel in Jets.Channels.Where(channel => channel.Pdg[0] == first && channel.Pdg[1] == second))
        {
            // The first channel has most of the cross section.
            int attempts = sigma == 0 ? 300_000 : 10_000;
            double Draw(int attempt) => Collision.Draw(channel, Energy, random)?.Weight ?? 0;
            double[] weights = [.. Enumerable.Range(0, attempts).Select(Draw)];
            double mean = weights.Average();
            sigma += mean;
            variance += weights.Average(weight => Math.Pow(weight - mean, 2)) / attempts;
        }

        double error = Math.Sqrt(variance);
        Assert.InRange(error / expected, 0, 0.02);
        Expect.Close(expected, sigma, 3 * double.Hypot(error, itsError));
    }

    /// <summary>
    /// Any two legs may trade places, with their momenta and helicities. One that crosses the arrow is conjugated.
    /// </summary>
    [Fact]
    public void Crossing_changes_no_squared_amplitude()
    {
        var random = new Random(1);
        PhaseSpacePoint point = new Rambo(Energy, seed: 1).Next(legs: 5);
        foreach (Channel channel in Jets.Channels)
        {
            int[] legs = random.NextOrdering(Enumerable.Range(1, 5));
            int Conjugate(int code, bool crosses) => crosses && code != 21 ? -code : code;
            Channel crossed = Jets.Find([.. legs.Select((leg, k) => Conjugate(channel.Pdg[leg - 1], leg <= 2 != k < 2))])!;
            Helicities helicities = random.GetItems(
                [.. Helicities.All(5).Where(each => each.IsMhv && channel.Sums.TreeBasis[0].QuarkLines.All(each.Allows))], 1)[0];
            Helicities moved = Helicities.Parse(string.Concat(legs.Select(leg => helicities.IsNegative(leg) ? '-' : '+')));

            double expected = Born(channel, point, helicities);

            Assert.True(expected > 0);
            Expect.Relative(expected, Born(crossed, new([.. legs.Select(leg => point[leg])]), moved), 1e-9, $"{crossed}");
        }
    }

    [Fact]
    public void Events_conserve_momentum_and_colour()
    {
        var random = new Rambo(Energy, seed: 2);
        Collision[] collisions = [.. Jets.Channels.Select(each => Collision.Draw(each, Energy, random)).OfType<Collision>()];

        string[] lines = [.. LesHouches.Lines(13_600, sigma: 7, error: 1, [.. collisions.Select(collision => (collision, 0.7))])];

        // An event has a line of its own, and then one for each particle: code, status, mothers, tags, momentum and the rest.
        double[][][] events = [.. lines[5..^1].Chunk(8).Select(block => Array.ConvertAll(block[1..^1], Numbers))];
        Assert.InRange(events.Length, 10, collisions.Length);
        Expect.Relative(7, events.Average(rows => rows[0][2]), 1e-6);
        foreach (double[][] particles in events.Select(rows => rows[1..]))
        {
            foreach (int component in Enumerable.Range(6, 4))
                Expect.Close(0, particles.Sum(particle => particle[1] * particle[component]), 1e-6);
            Expect.Relative(Energy * Math.Sinh(0.7), particles[0][8] + particles[1][8], 1e-9);
            Assert.Equal(
                particles.Select(particle => particle[particle[1] < 0 ? 5 : 4]).Order(),
                particles.Select(particle => particle[particle[1] < 0 ? 4 : 5]).Order());
            Assert.All(particles, each => Assert.Equal((each[0] > 0, each[0] is < 0 or 21), (each[4] > 500, each[5] > 500)));
        }
    }

    private static double[] Numbers(string line) =>
        [.. line.Split(' ').Where(word => word != "").Select(word => double.Parse(word, CultureInfo.InvariantCulture))];

    private static double Born(Channel channel, PhaseSpacePoint point, Helicities helicities) =>
        channel.Sums.Born(new BerendsGiele(point, helicities).Tree(channel.Sums.TreeBasis));
}

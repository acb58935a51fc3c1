// Three jets at leading order: integrates over a toy proton, and writes weighted Les Houches events with their colour tags.
using AmplitudeDemo.Kinematics;
using ThreeJets;

const int Attempts = 200_000;
const double Energy = 13_600, MostRoot = Energy / (3 * Collision.LeastPt);
var random = new Rambo(Energy, seed: 2024);
List<(Collision Collision, double Rapidity)> events = [];

for (int attempt = 0; attempt < Attempts; attempt++)
{
    // The partons take the fractions x1 and x2 of the beams. Their rapidity is drawn uniformly, and so is 1/√τ for τ = x1 x2.
    double root = 1 + (MostRoot - 1) * random.Uniform(), tau = 1 / (root * root);
    double rapidity = (random.Uniform() - 0.5) * Math.Log(tau), jacobian = -2 * (MostRoot - 1) / root * Math.Log(tau);
    double x1 = Math.Sqrt(tau) * Math.Exp(rapidity), x2 = tau / x1;

    // A channel is drawn in proportion to its parton densities.
    double[] densities = [.. Jets.Channels.Select(channel => Density(channel.Pdg[0], x1) * Density(channel.Pdg[1], x2))];
    double total = densities.Sum(), rest = random.Uniform() * total;
    Channel drawn = Jets.Channels.Where((_, k) => (rest -= densities[k]) <= 0).FirstOrDefault(Jets.Channels[^1]);

    if (Collision.Draw(drawn, Math.Sqrt(tau) * Energy, random) is { } collision && collision.IsCentral(most: 2.5, rapidity))
        events.Add((collision with { Weight = collision.Weight * total * jacobian }, rapidity));
}

double sigma = events.Sum(drawn => drawn.Collision.Weight) / Attempts;
double error = Math.Sqrt((events.Sum(drawn => Math.Pow(drawn.Collision.Weight, 2)) / Attempts - sigma * sigma) / Attempts);
string path = args.FirstOrDefault("three-jets.lhe");
File.WriteAllLines(path, LesHouches.Lines(Energy, sigma, error, events));
Console.WriteLine($"{Jets.Channels.Length} channels give {sigma:F0} +- {error:F0} pb. {events.Count} events are in {path}.");

// x times the density of a parton. The proton has two valence u and one valence d, and the gluons carry half of its momentum.
static double Density(int pdg, double x) => pdg == 21
    ? 3 * Math.Pow(1 - x, 5)
    : 2.0 / 15 * Math.Pow(1 - x, 7) + (pdg is 1 or 2 ? pdg * 35.0 / 32 * Math.Sqrt(x) * Math.Pow(1 - x, 3) : 0);

using AmplitudeDemo.Amplitudes;
using AmplitudeDemo.Kinematics;

namespace ThreeJets;

/// <summary>All of the generator's colour algebra.</summary>
[ColorSums("p p > j j j", Flows = true)]
internal static partial class Jets;

/// <summary>Two partons that scatter into three, in their centre-of-mass frame.</summary>
/// <param name="Channel">The five partons.</param>
/// <param name="Point">Their momenta.</param>
/// <param name="Flow">The colour flow that a parton shower starts from.</param>
/// <param name="Weight">In pb. Its mean over all attempts is the cross section of the channel.</param>
internal sealed record Collision(Channel Channel, PhaseSpacePoint Point, int Flow, double Weight)
{
    public const double AlphaS = 0.118, LeastPt = 100, LeastDistance = 0.8;
    private const double PicobarnGeV2 = 3.893794e8;

    // Five massless partons have a tree only if two or three of their outgoing helicities are negative.
    private static readonly Helicities[] s_helicities =
        [.. Helicities.All(5).Where(helicities => uint.PopCount(helicities.Negative) is 2 or 3)];

    /// <summary>
    /// Draws momenta and helicities at an energy in GeV. It gives null if they fail the cuts or have no weight.
    /// </summary>
    public static Collision? Draw(Channel channel, double energy, Rambo random)
    {
        PhaseSpacePoint point = random.Flat(legs: 5, energy);
        if (!AreJets(point[3], point[4]) || !AreJets(point[4], point[5]) || !AreJets(point[5], point[3]))
            return null;

        ColorSumEvaluator sums = channel.Sums;
        Helicities helicities = s_helicities[(int)(s_helicities.Length * (1 - random.Uniform()))];
        Complex[] tree = new BerendsGiele(point, helicities).Tree(sums.TreeBasis);
        var flows = new double[sums.FlowCount];
        sums.FlowWeights(tree, flows);
        int flow = sums.PickFlow(flows, random.Uniform());

        // One set of helicities stands for their sum, and the two incoming partons have four to average over.
        double squared = Math.Pow(4 * Math.PI * AlphaS, 3) * sums.Born(tree) * s_helicities.Length / 4;
        double s = energy * energy, flux = 1 / (2 * s), volume = s / (256 * Math.Pow(Math.PI, 3));
        double weight = PicobarnGeV2 * flux * volume * squared * channel.ColorAverage * channel.SymmetryFactor;
        return flow < 0 ? null : new(channel, point, flow, weight);
    }

    /// <summary>Whether all three jets are within a rapidity, in a frame in which their centre of mass has another.</summary>
    public bool IsCentral(double most, double rapidity) =>
        Enumerable.Range(3, 3).All(leg => Math.Abs(Rapidity(Point[leg]) + rapidity) < most);

    /// <summary>Whether a parton is hard enough, and far enough from another in rapidity and azimuth.</summary>
    private static bool AreJets(FourVector p, FourVector other) =>
        p.Perp.Magnitude > LeastPt && double.Hypot(Rapidity(p) - Rapidity(other), (p.Perp / other.Perp).Phase) > LeastDistance;

    private static double Rapidity(FourVector p) => Math.Log(p.Plus.Real / p.Minus.Real) / 2;
}

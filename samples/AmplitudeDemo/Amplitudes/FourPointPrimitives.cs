using System.Collections.Immutable;
using AmplitudeDemo.Kinematics;

namespace AmplitudeDemo.Amplitudes;

/// <summary>
/// The one-loop primitives of four partons with two negative helicities, in the 't Hooft–Veltman scheme: gggg by Bern and
/// Kosower (Nucl. Phys. B379 (1992) 451), q̄q gg by Kunszt, Signer and Trócsányi (hep-ph/9305239) and by Bern, Dixon and
/// Kosower (hep-ph/9409393).
/// </summary>
internal sealed class FourPointPrimitives(PhaseSpacePoint point, Helicities helicities, double muSquared)
{
    private const int Quark = 2;

    /// <summary>A^[1] of gggg.</summary>
    public Laurent GluonLoop(ImmutableArray<int> ordering)
    {
        Box box = BoxOf(ordering);
        (Complex f, Complex h) = HelicityTerms(ordering, box);
        return -2 * (box.SoftX + box.SoftY) - 11.0 / 3 * Laurent.Pole + (box.W + 11 * f / 3 + h + 2.0 / 9 - 1.0 / 3);
    }

    /// <summary>A^[1/2] of gggg.</summary>
    public Laurent QuarkLoop(ImmutableArray<int> ordering)
    {
        (Complex f, Complex h) = HelicityTerms(ordering, BoxOf(ordering));
        return 2.0 / 3 * Laurent.Pole + (-2 * f / 3 - h - 2.0 / 9);
    }

    /// <summary>A^{R,[1]} of q̄q gg. Its closed quark loops vanish for these helicities.</summary>
    public Laurent RightTurning(ImmutableArray<int> ordering)
    {
        Box box = BoxOf(ordering);
        (double x, double y, double z, Complex logX, Complex logY, Complex w) = (box.X, box.Y, box.Z, box.LogX, box.LogY, box.W);
        Complex ratio = logX - logY;
        return -1.5 * Laurent.Pole + -0.5 + (ordering.IndexOf(Quark), PlaceOfPartner(ordering)) switch
        {
            (1, 2) => -1 * box.SoftX + (1.5 * logX - 3.5 + x / (2 * z) * ((3 + 2 * y / z) * ratio - x * x / (z * z) * w - 1)),
            (1, _) => -1 * box.SoftX + (1.5 * logX - 3.5 - x / (2 * z) * w),
            (2, 1) => -1 * (box.SoftX + box.SoftY) + (w / 2 + 1.5 * logY - 3),
            (2, _) => -1 * (box.SoftX + box.SoftY) + (w / 2 + 1.5 * logX - 3),
            (_, 1) => -2 * box.SoftX - box.SoftY + (w + 1.5 * logY - 2.5 + y / (2 * z) * w),
            _ => -2 * box.SoftX - box.SoftY
                + (w + 1.5 * logY - 2.5 + y / (2 * z) * ((2 * x / z - 3) * ratio + (y * y / (z * z) - 3 * x / z) * w + 1)),
        };
    }

    private (Complex F, Complex H) HelicityTerms(ImmutableArray<int> ordering, Box box)
    {
        double r = box.X * box.Y / (box.Z * box.Z);
        Complex skew = (box.X - box.Y) / box.Z * (box.LogX - box.LogY);
        return PlaceOfPartner(ordering) switch
        {
            1 => (box.LogY - 2, 0),
            3 => (box.LogX - 2, 0),
            _ => ((box.LogX + box.LogY + skew - r * box.W) / 2 - 2, -r * (1 + skew + (1.0 / 6 - r) * box.W)),
        };
    }

    /// <summary>Where the other leg with the first leg's helicity stands.</summary>
    private int PlaceOfPartner(ImmutableArray<int> ordering) =>
        Enumerable.Range(1, 3).First(place => helicities.Same(ordering[0], ordering[place]));

    private Box BoxOf(ImmutableArray<int> ordering)
    {
        double x = point.S(ordering[0], ordering[1]), y = point.S(ordering[1], ordering[2]);
        return new Box(x, y, OneLoop.Log(x, muSquared), OneLoop.Log(y, muSquared));
    }

    /// <summary>The two channels of an ordering, and the functions of them that its box integral brings.</summary>
    private readonly record struct Box(double X, double Y, Complex LogX, Complex LogY)
    {
        public double Z => -X - Y;

        public Complex W => (LogX - LogY) * (LogX - LogY) + Math.PI * Math.PI;

        public Laurent SoftX => Laurent.Soft(LogX);

        public Laurent SoftY => Laurent.Soft(LogY);
    }
}

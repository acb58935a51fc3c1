using System.Collections.Immutable;
using AmplitudeDemo.Amplitudes;
using AmplitudeDemo.Kinematics;

namespace AmplitudeDemo.Literature;

/// <summary>The closed form of the trees with two negative helicities.</summary>
internal static class ParkeTaylor
{
    public static Complex Subamplitude(PhaseSpacePoint point, Helicities helicities, Subamplitude slot)
    {
        ImmutableArray<int> legs = slot.Legs;
        int[] negative = [.. legs.Where(helicities.IsNegative)];
        Complex ring = 1;
        for (int k = 0; k < legs.Length; k++)
            ring *= Angle(legs[k], legs[(k + 1) % legs.Length]);

        // ⟨ij⟩⁴ for gluons. In A(q̄,q,σ), one of the four brackets goes to the fermion of positive helicity,
        // and charge conjugation gives the two helicities of the line opposite signs.
        (int i, int j) = (negative[0], negative[1]);
        Complex fourth = slot.QuarkLines.IsEmpty ? Angle(i, j) : i == legs[0] ? Angle(j, legs[1]) : Angle(legs[0], j);
        return Complex.ImaginaryOne * Complex.Pow(Angle(i, j), 3) * fourth / ring;

        Complex Angle(int a, int b) => point.Angle(a) * point.Angle(b);
    }
}

namespace AmplitudeDemo.Kinematics;

/// <summary>Flat massless phase space, by the algorithm RAMBO of Kleiss, Stirling and Ellis.</summary>
/// <param name="energy">The centre-of-mass energy in GeV.</param>
/// <param name="seed">Fixes the random numbers, so that every run sees the same points.</param>
internal sealed class Rambo(double energy, int seed)
{
    // Closer to a soft or collinear limit, the recursion loses digits to cancellations between graphs.
    private const double JetCut = 0.01;

    private readonly Random _random = new(seed);

    public double Energy => energy;

    /// <summary>A random number in (0, 1].</summary>
    public double Uniform() => 1 - _random.NextDouble();

    /// <summary>A point with legs 1 and 2 coming in along the z axis, and every |s_ij|/s above the jet cut.</summary>
    public PhaseSpacePoint Next(int legs)
    {
        while (true)
        {
            PhaseSpacePoint point = Flat(legs, energy);
            if (point.SmallestInvariant > JetCut * energy * energy)
                return point;
        }
    }

    /// <summary>A point without any cut, at any centre-of-mass energy.</summary>
    public PhaseSpacePoint Flat(int legs, double sqrtS)
    {
        FourVector[] free = [.. Enumerable.Range(0, legs - 2).Select(_ => Isotropic())];
        FourVector total = free.Aggregate((a, b) => a + b);
        double beam = sqrtS / 2;
        return new(
        [
            FourVector.Momentum(-beam, 0, 0, -beam),
            FourVector.Momentum(-beam, 0, 0, beam),
            .. free.Select(q => ToCentreOfMass(q, total, sqrtS)),
        ]);
    }

    /// <summary>A massless momentum in any direction, with the density E exp(−E).</summary>
    private FourVector Isotropic()
    {
        double cos = 2 * Uniform() - 1, sin = Math.Sqrt(1 - cos * cos), phi = 2 * Math.PI * Uniform();
        double e = -Math.Log(Uniform() * Uniform());
        return FourVector.Momentum(e, e * sin * Math.Cos(phi), e * sin * Math.Sin(phi), e * cos);
    }

    /// <summary>Boosts to the rest frame of the total, and scales that to the collision's energy.</summary>
    private static FourVector ToCentreOfMass(FourVector q, FourVector total, double sqrtS)
    {
        (double e, double x, double y, double z) = q.Cartesian;
        (double totalE, double totalX, double totalY, double totalZ) = total.Cartesian;
        double mass = Math.Sqrt(total.Dot(total).Real), boosted = q.Dot(total).Real / mass;
        double shift = (e + boosted) / (totalE + mass);
        return sqrtS / mass * FourVector.Momentum(boosted, x - shift * totalX, y - shift * totalY, z - shift * totalZ);
    }
}

namespace ColorGen.Sums.Tests.References;

/// <summary>
/// The manual's formula for g → Q Q̄, in which the two helicities of the gluon interfere. The gluon comes from the eikonal
/// current of a quark pair, so both sides of the limit have closed forms.
/// </summary>
public class CollinearLimitTests
{
    private const double Z = 0.3, Phi = 0.1, Opening = 1e-6;

    [Fact]
    public void The_bra_is_the_amplitude_of_negative_helicity()
    {
        double[] k1 = Momentum(Z, (1 - Z) * Opening, Phi), k2 = Momentum(1 - Z, -Z * Opening, Phi);
        double s = 4 * Z * (1 - Z) * Math.Pow(Math.Sin(Opening / 2), 2);

        // The current times that of the pair, squared and summed over spins. Each λ is √2 times the T of the Feynman rules.
        double[] j = Eikonal([.. k1.Zip(k2, (a, b) => a + b)]);
        double exact = FourQuarks.Born([0.5]) * 4 * (2 * Dot(j, k1) * Dot(j, k2) - Dot(j, j) * s / 2) / (s * s);

        // The parent runs along z. An outgoing gluon brings the conjugate of its polarization.
        j = Eikonal(Momentum(1, 0, 0));
        Complex[] plus = [new Complex(j[1], -j[2]) / 2], minus = [new Complex(j[1], j[2]) / 2];
        double born = Pair1G.BornSum([.. plus, .. minus]);
        Complex phase = Complex.FromPolarCoordinates(1, 2 * Phi);
        double Limit(Complex[] bra, Complex[] ket) =>
            (born - 4 * Z * (1 - Z) * (born / 2 + (phase * Pair1G.Interference(bra, ket)).Real)) / s;

        Assert.Equal(1.000, Limit(minus, plus) / exact, precision: 3);
        Assert.Equal(1.008, Limit(plus, minus) / exact, precision: 3);
    }

    private static double[] Eikonal(double[] k)
    {
        double[] p1 = Momentum(50, 1.0, 0.004), p2 = Momentum(50, 2.0, 3.145);
        return [.. p1.Zip(p2, (a, b) => a / Dot(p1, k) - b / Dot(p2, k))];
    }

    private static double Dot(double[] a, double[] b) => a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3];

    private static double[] Momentum(double e, double theta, double phi) =>
        [e, e * Math.Sin(theta) * Math.Cos(phi), e * Math.Sin(theta) * Math.Sin(phi), e * Math.Cos(theta)];
}

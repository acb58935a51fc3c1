using AmplitudeDemo.Amplitudes;

namespace AmplitudeDemo.Literature;

/// <summary>
/// The virtual corrections of Ellis and Sexton (Nucl. Phys. B269 (1986) 445) at Q² = μ², with a four-dimensional Born: summed
/// over colours and helicities, MS-bar renormalized, in the 't Hooft–Veltman scheme and in units of α_s/2π.
/// </summary>
internal sealed class EllisSexton(double n, double muSquared)
{
    private const double PiSquared = Math.PI * Math.PI, Nf = OneLoop.Nf;
    private readonly double _v = n * n - 1, _cf = OneLoop.QuarkCasimir(n), _beta0 = OneLoop.Beta0(n);

    public Laurent FourGluons(double s, double t, double u)
    {
        double born = 16 * _v * n * n * (3 - t * u / (s * s) - s * u / (t * t) - s * t / (u * u));
        return born * new Laurent(-4 * n, -2 * _beta0, n * (PiSquared - 67.0 / 9) + 10 * Nf / 9)
            + GluonChannel(s, t, u) + GluonChannel(t, u, s) + GluonChannel(u, s, t);
    }

    /// <summary>Crossing one fermion into the initial state, which makes s negative, gives a minus sign.</summary>
    public Laurent QuarkPair(double s, double t, double u)
    {
        double born = 2 * _v / n * (t * t + u * u) * (_v / (t * u) - 2 * n * n / (s * s));
        return Math.Sign(s)
            * (born * new Laurent(-2 * (_cf + n), -3 * _cf - _beta0, -7 * _cf) + QuarkChannel(s, t, u) + QuarkChannel(s, u, t));
    }

    private Laurent GluonChannel(double s, double t, double u)
    {
        double w = t * t + u * u, tu = t * u, ss = s * s;
        double pole = 8 * _v * n * n * n * w * (ss * ss + Math.Pow(t, 4) + Math.Pow(u, 4)) / (ss * tu * tu) * Log(s);
        double gluons = 2 * w / tu * LogSquared(s) + (4 * s * (t * t * t + u * u * u) / (tu * tu) - 6) * Log(t) * Log(u)
            + (22 * w / ss - 14 * w / tu + 8) / 3 * Log(s) - 1 - PiSquared;
        double quarks = (10 * w / (3 * tu) + 16 * tu / (3 * ss) - 2) * Log(s) - (ss + tu) / tu * LogSquared(s)
            - 2 * w / tu * Log(t) * Log(u) + 2 - PiSquared;
        return new(0, pole, 4 * _v * n * n * (n * gluons + Nf * quarks / 2));
    }

    private Laurent QuarkChannel(double s, double t, double u)
    {
        double w = t * t + u * u, tu = t * u, ss = s * s, cube = n * n * n;
        double mixed = (ss + t * t) / u * (1 / (n * s) - 1 / (cube * t));
        double pole = (2 * _v * u / (t * ss) + (1 + 1 / (n * n)) / tu) * Log(s) + 4 * (n * n * u / (t * ss) - 1 / tu) * Log(t);
        double squares = LogSquared(s) * ((2.5 + 2 * w / tu) / n - (n + 1 / n) * w / ss - _v * ss / (cube * tu))
            + LogSquared(t) * (n * (s / t - 4 * u / s - 1) - mixed);
        double products = 2 * w / (n * tu) * Log(t) * Log(u) + Log(s) * Log(t) * (n * (4 * w / ss - 2 * u / t) + 2 * mixed);
        double singles = Log(t) * (_v / n * (3 * u / t + 5 * u / s) - 4 * t / (n * s) + _v / cube * (1 + 3 * s / t))
            + Log(s) * (_v / n * (6 * tu / ss - 0.5) - 2 / cube);
        double rest = PiSquared / 2 * (n * w * (1 / tu - 4 / ss) + 1 / n + (3 * w / tu + 4) / cube)
            + (n + 1 / n) * (0.5 - w / ss);
        return new(0, _v * w * pole, n * _v * (squares + products + singles + rest));
    }

    private double Log(double x) => OneLoop.Log(x, muSquared).Real;

    private double LogSquared(double x) => Log(x) * Log(x) - (x > 0 ? PiSquared : 0);
}

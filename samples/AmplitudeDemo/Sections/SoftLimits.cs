using AmplitudeDemo.Amplitudes;
using AmplitudeDemo.Kinematics;

namespace AmplitudeDemo.Sections;

/// <summary>
/// The limits of one and of two soft gluons, which an NNLO subtraction must reproduce. The factors are those of Catani and
/// Grazzini, hep-ph/9908523, in four dimensions.
/// </summary>
internal static class SoftLimits
{
    // The corrections are of the order of the soft energy, and closer to the limit the recursion loses digits.
    private const double Far = 1e-3, Near = 1e-5, Tolerance = 1e-4;

    private static (ColorSumEvaluator Hard, ColorSumEvaluator One, ColorSumEvaluator Two)[] Channels { get; } =
    [
        (FourGluons.Instance, FiveGluons.Instance, SixGluons.Instance),
        (QuarkPairTwoGluons.Instance, QuarkPairThreeGluons.Instance, QuarkPairFourGluons.Instance),
    ];

    public static void Run(Rambo rambo, Report report)
    {
        Report.Heading(
            "Soft limits",
            "The squared tree with soft gluons, over its limit. One gluon takes CorrelateSum of the hard process, and two take\n"
            + "CorrelateDoubleSum as well. The ratio goes to 1 as their momenta are scaled down.");
        Report.Row("hard process, soft gluons", $"scaled by {Far:0e0}", $"scaled by {Near:0e0}");

        PhaseSpacePoint hard = rambo.Next(4), directions = rambo.Next(5);
        foreach ((ColorSumEvaluator sums, ColorSumEvaluator one, ColorSumEvaluator two) in Channels)
        {
            Complex[] trees = [.. Trees.OfAllHelicities(sums, hard).SelectMany(tree => tree)];
            double[] singles = new double[sums.LegCount * sums.LegCount];
            double[] doubles = new double[sums.Pairs.Length * sums.Pairs.Length];
            sums.CorrelateSum(trees, singles);
            sums.CorrelateDoubleSum(trees, doubles);

            Compare(one, point => OneGluon(sums, singles, point));
            Compare(two, point => Independent(sums, doubles, point) + NonAbelian(sums, singles, point));

            void Compare(ColorSumEvaluator real, Func<PhaseSpacePoint, double> limit)
            {
                int gluons = real.LegCount - sums.LegCount;
                double far = Ratio(Far), near = Ratio(Near);
                Report.Row($"{sums.Process}, {gluons}", far, near, report.Verdict(Math.Abs(near - 1) < Tolerance));

                double Ratio(double scale)
                {
                    FourVector[] soft = [.. Enumerable.Range(3, gluons).Select(leg => scale * directions[leg])];
                    PhaseSpacePoint point = WithSoft(hard, soft);
                    return Trees.Born(real, Trees.OfAllHelicities(real, point)) / limit(point);
                }
            }
        }
    }

    /// <summary>Adds soft momenta as legs 5 and 6. Leg 3 keeps its direction, and leg 4 takes the rest of the recoil.</summary>
    private static PhaseSpacePoint WithSoft(PhaseSpacePoint hard, FourVector[] soft)
    {
        FourVector rest = soft.Aggregate(hard[3] + hard[4], (total, q) => total - q);
        FourVector third = rest.Dot(rest).Real / (2 * rest.Dot(hard[3]).Real) * hard[3];
        return new([hard[1], hard[2], third, rest - third, .. soft]);
    }

    /// <summary>p_i·p_j / (p_i·q p_j·q), for the two orders of a pair together.</summary>
    private static double Eikonal(PhaseSpacePoint point, (int I, int J) pair, int q) =>
        4 * point.S(pair.I, pair.J) / (point.S(pair.I, q) * point.S(pair.J, q));

    private static double OneGluon(ColorSumEvaluator sums, double[] singles, PhaseSpacePoint point) =>
        -sums.Pairs.Sum(pair => Eikonal(point, pair, 5) * singles[(pair.I - 1) * sums.LegCount + pair.J - 1]);

    /// <summary>Each gluon has its own eikonal factor, but their colour charges do not commute.</summary>
    private static double Independent(ColorSumEvaluator sums, double[] doubles, PhaseSpacePoint point)
    {
        double total = 0;
        for (int p = 0; p < sums.Pairs.Length; p++)
        {
            for (int q = 0; q < sums.Pairs.Length; q++)
                total += Eikonal(point, sums.Pairs[p], 5) * Eikonal(point, sums.Pairs[q], 6) * doubles[p * sums.Pairs.Length + q];
        }
        return total;
    }

    private static double NonAbelian(ColorSumEvaluator sums, double[] singles, PhaseSpacePoint point) =>
        -sums.Nc * singles.Select((entry, k) => entry * Correlated(point, k / sums.LegCount + 1, k % sums.LegCount + 1)).Sum();

    /// <summary>The soft function S_ij(q₁, q₂) of two gluons that do not leave independently.</summary>
    private static double Correlated(PhaseSpacePoint point, int i, int j)
    {
        double Dot(int a, int b) => point.S(a, b) / 2;
        double hard = Dot(i, j), soft = Dot(5, 6), direct = Dot(i, 5) * Dot(j, 6), crossed = Dot(i, 6) * Dot(j, 5);
        double both = (Dot(i, 5) + Dot(i, 6)) * (Dot(j, 5) + Dot(j, 6)), sum = direct + crossed, product = direct * crossed;
        return sum / (soft * soft * both)
            - hard * hard / (2 * product) * (2 - sum / both)
            + hard / (2 * soft) * (2 * sum / product - (4 + sum * sum / product) / both);
    }
}

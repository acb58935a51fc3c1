using System.Runtime.CompilerServices;
using ColorGen.Kernels;

namespace ColorGen.Sums.Tests;

/// <summary>The runtime's drivers on a kernel that uses all that a signature allows, as no sum does at once.</summary>
public class DriverTests
{
    private const int Rows = 100, Case = 3;
    private const double Factor = 2.5;

    private readonly Random _random = new(1);

    // The long stride makes the batch go through tiles.
    [Theory]
    [InlineData(9, 9), InlineData(301, 320)]
    public void A_batch_passes_on_four_inputs_the_parameters_and_the_choice(int points, int stride)
    {
        Complex[][] x = [.. Enumerable.Range(0, 4).Select(_ => _random.NextVector(Rows * stride))];
        Complex[] expected = [.. Enumerable.Range(0, points).Select(p => Expected(x, (Rows - 1) * stride + p))];
        Pair.Instance.AtEachWidth(_ =>
        {
            var arguments = new Arguments
            {
                Input0 = new(x[0], stride, Rows),
                Input1 = new(x[1], stride, Rows),
                Input2 = new(x[2], stride, Rows),
                Input3 = new(x[3], stride, Rows),
                Parameters = [Factor],
                Choice = Case,
            };
            var results = new Complex[points];
            Batch.Run<Probe>(arguments, results);
            Assert.Equal(expected, results, (a, b) => Complex.Abs(a - b) < 1e-14);
        });
    }

    [Theory]
    [InlineData(0), InlineData(1), InlineData(7)]
    public void A_helicity_sum_has_room_for_several_outputs(int count)
    {
        Complex[][] x = [.. Enumerable.Range(0, 4).Select(_ => _random.NextVector(Rows * count))];
        Complex expected = Enumerable.Range(1, count).Aggregate(Complex.Zero, (sum, h) => sum + Expected(x, h * Rows - 1));
        Pair.Instance.AtEachWidth(_ =>
        {
            var arguments = new Arguments
            {
                Input0 = new(x[0], Rows),
                Input1 = new(x[1], Rows),
                Input2 = new(x[2], Rows),
                Input3 = new(x[3], Rows),
                Parameters = [Factor],
                Choice = Case,
            };
            var totals = new Complex[1];
            Helicities.Sum<Probe>(arguments, count, totals);
            Assert.InRange(Complex.Abs(expected - totals[0]), 0, 1e-13);
        });
    }

    private static Complex Expected(Complex[][] x, int at)
    {
        Complex re = x[0][at] + Factor * x[3][at], im = x[1][at] - x[2][at];
        return new(re.Real + re.Imaginary, im.Real + im.Imaginary);
    }

    /// <summary>Of the last slots: input 0 plus a parameter times input 3, and input 1 less input 2.</summary>
    private readonly struct Probe : IKernel
    {
        public static int OutputSize => 2;
        public static int WorkSize => 0;
        public static bool MixesParts => false;

        public static void Run<TVector, TLanes, TLayout>(in Arguments arguments, nint point, ref TVector output, ref TVector work)
            where TVector : unmanaged
            where TLanes : ILanes<TVector>
            where TLayout : ILayout<TVector>
        {
            if (arguments.Choice != Case)
                return;
            output = TLanes.AddScaled(Last(arguments.Input0), arguments.Parameters[0], Last(arguments.Input3));
            Unsafe.Add(ref output, 1) = TLanes.Subtract(Last(arguments.Input1), Last(arguments.Input2));

            TVector Last(Input input) => TLayout.Load(ref TLayout.Start(input, point), input.Stride, Rows - 1);
        }
    }
}

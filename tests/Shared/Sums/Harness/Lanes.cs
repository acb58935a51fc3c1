using ColorGen.Kernels;

// The lane width is one setting for the whole process.
[assembly: Xunit.v3.Parallelization(Mode = Xunit.Sdk.ParallelMode.None)]

namespace ColorGen.Sums.Tests.Harness;

internal static class Lanes
{
    /// <summary>
    /// Whether a class is tested at every width. One of 721 to 40,320 slots is not: the JIT takes seconds over each width of it,
    /// and smaller classes have the same kinds of kernel.
    /// </summary>
    public static bool HasEachWidth(this ColorSumEvaluator sums) => Math.Max(sums.TreeSize, sums.LoopSize) is <= 720 or > 40_320;

    /// <summary>Runs a test with scalars and each vector width, whatever the processor has; or else with its own.</summary>
    public static void AtEachWidth(this ColorSumEvaluator sums, Action<int> test)
    {
        int native = Simd.Bits;
        int[] widths = sums.HasEachWidth() ? [0, 128, 256, 512] : [native];
        try
        {
            foreach (int bits in widths)
            {
                Simd.Bits = bits;
                test(bits);
            }
        }
        finally
        {
            Simd.Bits = native;
        }
    }
}

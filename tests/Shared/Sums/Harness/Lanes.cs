using ColorGen.Kernels;

// The lane width is one setting for the whole process.
[assembly: Xunit.v3.Parallelization(Mode = Xunit.Sdk.ParallelMode.None)]

namespace ColorGen.Sums.Tests.Harness;

internal static class Lanes
{
    /// <summary>
    /// Runs a test with scalars and with each vector width, whatever the processor has. A class of more than 720 slots gets only
    /// the processor's: the JIT takes seconds over each width of it, and smaller classes have the same kinds of kernel.
    /// That does not hold for the nested transform, past 40,320 slots.
    /// </summary>
    public static void AtEachWidth(this ColorSumEvaluator sums, Action<int> test)
    {
        int native = Simd.Bits;
        int[] widths = Math.Max(sums.TreeSize, sums.LoopSize) is > 720 and <= 40_320 ? [native] : [0, 128, 256, 512];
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

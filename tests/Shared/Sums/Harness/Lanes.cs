using ColorGen.Kernels;

// The lane width is one setting for the whole process.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace ColorGen.Sums.Tests.Harness;

internal static class Lanes
{
    /// <summary>Runs a test with scalars and with each vector width, whatever the processor has.</summary>
    public static void AtEachWidth(Action<int> test)
    {
        int native = Simd.Bits;
        try
        {
            foreach (int bits in new[] { 0, 128, 256, 512 })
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

using System.Runtime.InteropServices;

namespace ColorGen.Sums.Tests;

/// <summary>Rows of 16 vectors or more are read from aligned addresses, which may lie in the middle of a complex number.</summary>
public class AlignmentTests
{
    private const int Stride = 80, CacheLine = 64;

    public static TheoryData<string, int> Cases => new()
    {
        { nameof(Gluons5), 64 },
        { nameof(Gluons6), 67 },
        { nameof(Gluons7Nc2), 64 },
        { nameof(Gluons7), 77 },
        { nameof(OwnGluons4), 65 },
    };

    [Theory, MemberData(nameof(Cases))]
    public void A_batch_gives_the_same_from_any_address(string name, int points)
    {
        var (g, sums, random) = SumClass.Open(name);
        Complex[] tree = random.NextVector(sums.TreeSize * Stride);
        Complex[][] each = [.. Enumerable.Range(0, points).Select(point =>
            Enumerable.Range(0, sums.TreeSize).Select(slot => tree[slot * Stride + point]).ToArray())];
        float[] re = Array.ConvertAll(tree, z => (float)z.Real), im = Array.ConvertAll(tree, z => (float)z.Imaginary);

        Check(x => [sums.Born(x)], 1e-12, (shift, results) => sums.BornBatch(Shifted(tree, shift & ~7), Stride, results));
        Check(x => [sums.Born(x)], 1e-5, (shift, results) =>
        {
            var singles = new float[points];
            sums.BornBatch(Shifted(re, shift), im, Stride, singles);
            Array.ConvertAll(singles, single => (double)single).CopyTo(results);
        });
        if (g.Request.Correlators)
        {
            Check(x => sums.Correlate(x), 1e-12, (shift, results) =>
                sums.CorrelateBatch(Shifted(tree, shift & ~7), Stride, results));
        }

        void Check(Func<Complex[], double[]> single, double tolerance, Action<int, Span<double>> batch)
        {
            double[][] expected = [.. each.Select(single)];
            double error = tolerance * expected.SelectMany(results => results).Max(Math.Abs);
            int length = points * expected[0].Length;
            sums.AtEachWidth(bits =>
            {
                for (int shift = 0; shift < CacheLine; shift += sizeof(float))
                {
                    double[] results = Outputs.Written<double>(length + 2, guarded => batch(shift, guarded.AsSpan(1, length)));
                    Assert.True(double.IsNaN(results[0]) && double.IsNaN(results[^1]), "A batch writes outside its results.");
                    for (int k = 0; k < length; k++)
                        Expect.Close(expected[k % points][k / points], results[1 + k], error, $"{bits} bits, shift {shift}");
                }
            });
        }
    }

    /// <summary>A copy that starts some bytes past a cache line, with NaN all around it.</summary>
    private static Span<T> Shifted<T>(T[] numbers, int shift)
        where T : unmanaged
    {
        int bytes = MemoryMarshal.AsBytes<T>(numbers).Length;
        byte[] memory = GC.AllocateArray<byte>(bytes + 3 * CacheLine, pinned: true);
        Array.Fill(memory, byte.MaxValue);
        int start = CacheLine + (int)((shift - Marshal.UnsafeAddrOfPinnedArrayElement(memory, 0)) & (CacheLine - 1));
        Span<T> copy = MemoryMarshal.Cast<byte, T>(memory.AsSpan(start, bytes));
        numbers.CopyTo(copy);
        return copy;
    }
}

using ColorGen.Kernels;

namespace ColorGen.Sums.Tests;

/// <summary>Every tail length at every width, for unrolled, table-driven and complex sums.</summary>
public class BatchLengthTests
{
    [Theory]
    [InlineData(nameof(Pair2G))]
    [InlineData(nameof(Gluons5))]
    [InlineData(nameof(OwnPair2G))]
    [InlineData(nameof(Gluons7Nc2))]
    public void Every_length_up_to_two_full_vectors_matches_single_points(string name)
    {
        var (g, _, random) = SumClass.Open(name);
        foreach (var samples in BatchForm.AllOf(g).Select(form => new Samples(form, random)))
        {
            g.Sums.AtEachWidth(bits =>
            {
                for (int points = 0; points <= bits / 16 + 5; points++)
                {
                    samples.CheckBatch(points, null, $"{bits} bits");
                    samples.CheckBatch(points, points + points % 3, $"{bits} bits");
                    samples.CheckTotal(points, $"{bits} bits");
                }
            });
        }
    }

    [Theory]
    [InlineData(nameof(Pair2G), 4096, null)]
    [InlineData(nameof(Pair3G), 1031, null)]
    [InlineData(nameof(Pair4GNc2), 4099, null)]
    [InlineData(nameof(Gluons7Nc2), 1024, null)]
    [InlineData(nameof(Gluons7Nc2), 333, 1024)]
    public void Long_batches_match_single_points(string name, int points, int? stride)
    {
        var (g, _, random) = SumClass.Open(name);
        foreach (var samples in BatchForm.AllOf(g).Select(form => new Samples(form, random)))
        {
            samples.CheckBatch(points, stride, "at the processor's width");
            samples.CheckTotal(points, "at the processor's width");
        }
    }

    [Theory]
    [InlineData(nameof(Pair3G))]
    [InlineData(nameof(Gluons6))]
    [InlineData(nameof(OwnGluons4))]
    [InlineData(nameof(Gluons7Nc2))]
    public void Batches_that_are_copied_in_tiles_match_single_points_with_any_tail(string name)
    {
        const int Stride = 1024;
        Assert.True(Staging.Pays(new Arguments { Input0 = new([], Stride, rows: 9) }, wholeLines: false));
        var (g, _, random) = SumClass.Open(name);
        foreach (var samples in BatchForm.AllOf(g).Select(form => new Samples(form, random)))
        {
            g.Sums.AtEachWidth(bits =>
            {
                foreach (int points in new[] { 0, 1, 2, 3, 7, 16, 17, 35, 64, 341 })
                    samples.CheckBatch(points, Stride, $"{bits} bits", spoiled: points == 35 ? 33 : -1);
            });
        }
    }

    [Fact]
    public void A_NaN_in_any_lane_stays_there()
    {
        var (g, _, random) = SumClass.Open(nameof(Pair2G));
        foreach (var samples in BatchForm.AllOf(g).Select(form => new Samples(form, random)))
        {
            g.Sums.AtEachWidth(bits =>
            {
                for (int spoiled = 0; spoiled < 19; spoiled++)
                    samples.CheckBatch(19, null, $"{bits} bits, NaN at {spoiled}", spoiled);
            });
        }
    }

    [Theory, InlineData(3), InlineData(0), InlineData(-4), InlineData(int.MaxValue)]
    public void A_stride_that_does_not_fit_is_refused(int stride)
    {
        foreach (var form in BatchForm.AllOf(SumClass.Named(nameof(Pair2G))))
        {
            Complex[][] inputs = [.. form.Sizes.Select(size => new Complex[4 * size])];
            int results = form.Single([.. form.Sizes.Select(size => new Complex[size])]).Length;
            Assert.ThrowsAny<ArgumentException>(() => form.Batch(inputs, stride, new double[4 * results]));
        }
    }
}

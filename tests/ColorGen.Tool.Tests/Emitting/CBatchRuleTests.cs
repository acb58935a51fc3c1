using System.Numerics;
using System.Runtime.Intrinsics;
using ColorGen.Kernels;

namespace ColorGen.Tool.Tests.Emitting;

/// <summary>How the C runtime walks along a batch.</summary>
public class CBatchRuleTests
{
    [SkippableFact]
    public void Tiles_are_chosen_and_sized_as_in_the_CSharp_runtime()
    {
        int[] rowCounts = [2, 8, 9, 24, 33, 120, 256, 257, 720, 5040, 8000, 40320];
        int[] strides = [64, 128, 129, 192, 256, 1000, 1024, 4096, 10000];
        var expected = new List<string>();
        foreach (int rows in rowCounts)
        {
            foreach (int stride in strides)
            {
                var batch = new Arguments { Input0 = new(ReadOnlySpan<Complex>.Empty, stride, rows) };
                expected.Add($"{(Staging.Pays(batch, false) ? 1 : 0)} {(Staging.Pays(batch, true) ? 1 : 0)} "
                    + $"{Staging.Vectors<Vector512<double>>(batch)}");
            }
        }

        string printed = new Compiler("gcc").Run("ggg", $$"""
            #include <stdio.h>
            #include "sums.c"
            int main(void)
            {
                const int rows[] = { {{string.Join(", ", rowCounts)}} }, strides[] = { {{string.Join(", ", strides)}} };
                for (int r = 0; r < {{rowCounts.Length}}; r++)
                    for (int s = 0; s < {{strides.Length}}; s++)
                        printf("%d %d %d\n", cg_tiles_pay(rows[r], 16 * strides[s], 0), cg_tiles_pay(rows[r], 16 * strides[s], 1),
                            (int)cg_run_bytes(rows[r]) / 64);
                return 0;
            }

            """).Succeeded();

        Assert.Equal(expected, printed.Split('\n'));
    }

    [SkippableFact]
    public void Long_rows_give_the_same_sums_wherever_they_start() => new Compiler("gcc -DCG_VECTOR_BYTES=64 -Wno-psabi").Run("5g", """
        #include <stdio.h>
        #include "sums.c"
        #define STRIDE 272
        static double rows[2 * STRIDE * SUMS_TREE_SIZE + 16], whole[STRIDE + 1], split[STRIDE + 1];

        int main(void)
        {
            for (size_t k = 0; k < sizeof rows / sizeof *rows; k++)
                rows[k] = (double)(k * k % 13) - 6;
            for (int shift = 0; shift < 16; shift++)
            {
                const double *re = rows + shift % 8, *im = re + STRIDE * SUMS_TREE_SIZE + 1;
                const int points = STRIDE - shift;
                whole[points] = split[points] = -1;
                sums_born_batch_strided(re, STRIDE, points, whole);
                sums_born_batch_split_strided(re, im, STRIDE, points, split);
                for (int p = 0; p < points; p++)
                {
                    double one[2 * SUMS_TREE_SIZE], other[2 * SUMS_TREE_SIZE];
                    for (int k = 0; k < 2 * SUMS_TREE_SIZE; k++)
                    {
                        one[k] = re[2 * (k / 2 * STRIDE + p) + k % 2];
                        other[k] = (k % 2 ? im : re)[k / 2 * STRIDE + p];
                    }
                    if (fabs(whole[p] / sums_born(one) - 1) > 1e-13 || fabs(split[p] / sums_born(other) - 1) > 1e-13)
                        return printf("shift %d, point %d", shift, p), 1;
                }
                if (whole[points] != -1 || split[points] != -1)
                    return 2;
            }
            return 0;
        }

        """).Succeeded();
}

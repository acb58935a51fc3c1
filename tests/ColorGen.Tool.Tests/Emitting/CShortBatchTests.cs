namespace ColorGen.Tool.Tests.Emitting;

/// <summary>Batches with their parts apart that do not fill a vector go through it half a vector at a time.</summary>
[Trait("Suite", "Full")]
public class CShortBatchTests
{
    [Theory, InlineData(64), InlineData(16)]
    public void Every_short_length_gives_the_sums_of_its_points_and_reads_no_others(int bytes) =>
        new Compiler($"gcc -DCG_VECTOR_BYTES={bytes} -Wno-psabi").Run("5g", """
            #include <stdio.h>
            #include "sums.c"
            #define STRIDE 19
            #define SIZE (STRIDE * SUMS_TREE_SIZE)

            int main(void)
            {
                for (int points = 0; points < STRIDE - 1; points++)
                {
                    double parts[2 * SIZE], results[STRIDE];
                    float float_parts[2 * SIZE], float_results[STRIDE];
                    for (int k = 0; k < 2 * SIZE; k++)
                        parts[k] = float_parts[k] = k % STRIDE < points ? (float)(k * k % 13 - 6) : NAN;
                    results[points] = float_results[points] = -1;
                    if (sums_born_batch_split_strided(parts, parts + SIZE, STRIDE, points, results) != 0
                        || sums_born_batch_float_strided(float_parts, float_parts + SIZE, STRIDE, points, float_results) != 0
                        || results[points] != -1 || float_results[points] != -1)
                        return 1;
                    for (int p = 0; p < points; p++)
                    {
                        double one[2 * SUMS_TREE_SIZE];
                        for (int k = 0; k < 2 * SUMS_TREE_SIZE; k++)
                            one[k] = parts[k % 2 * SIZE + k / 2 * STRIDE + p];
                        const double born = sums_born(one);
                        if (!(fabs(results[p] / born - 1) < 1e-13 && fabs(float_results[p] / born - 1) < 1e-6))
                            return printf("Point %d of %d differs.\n", p, points);
                    }
                }
                return 0;
            }

            """).Succeeded();
}

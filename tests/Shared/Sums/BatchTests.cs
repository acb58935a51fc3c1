namespace ColorGen.Sums.Tests;

/// <summary>Batches and helicity sums against the same points one at a time.</summary>
public class BatchTests
{
    public static TheoryData<string> All => SumClass.Where(_ => true);

    [Theory, MemberData(nameof(All))]
    public void Batches_and_helicity_sums_match_single_points_at_each_width(string name)
    {
        var (g, _, random) = SumClass.Open(name);
        foreach (var samples in BatchForm.AllOf(g).Select(form => new Samples(form, random)))
        {
            g.Sums.AtEachWidth(bits =>
            {
                // One point more than a vector of float holds.
                int points = bits / 32 + 1;
                samples.CheckBatch(points, bits == 256 ? points + 2 : null, $"{bits} bits");
                samples.CheckTotal(bits / 64 + 1, $"{bits} bits");
            });
        }
    }

    [Theory, MemberData(nameof(All))]
    public void A_NaN_spoils_only_its_own_point_and_call(string name)
    {
        var (g, _, random) = SumClass.Open(name);
        foreach (var samples in BatchForm.AllOf(g).Select(form => new Samples(form, random)))
        {
            // A class with no colour has correlators that are zero whatever the tree.
            samples.CheckBatch(5, 6, "one of them NaN", spoiled: g.Partons is [] ? -1 : 3);
            samples.CheckBatch(5, null, "after a NaN");
        }
    }
}

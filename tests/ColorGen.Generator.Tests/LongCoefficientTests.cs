using System.Globalization;

namespace ColorGen.Generator.Tests;

public class LongCoefficientTests
{
    /// <summary>Each product of deltas has the square N², and the two overlap in N.</summary>
    [Theory]
    [InlineData("0.3333333333")]
    [InlineData("0.33333333333333333333333333333")]
    [InlineData("123456789012345678901234567890")]
    public void A_long_number_in_a_sum_is_read(string number)
    {
        string structures = $"""["T(1,4) T(3,2) - {number} T(1,2) T(3,4)", "T(1,4) T(3,2)"]""";
        var build = Build.OfAttribute($"\"u u~ d d~\", Correlators = true, TreeStructures = {structures}");
        ColorSumEvaluator sums = build.Load().Sums();
        double x = double.Parse(number, CultureInfo.InvariantCulture);

        Assert.Equal(1, sums.Born([1, 0]) / (9 - 6 * x + 9 * x * x), tolerance: 1e-14);
        Assert.Equal(1, sums.Interference([1, 0], [0, 1]).Real / (9 - 3 * x), tolerance: 1e-14);
        Assert.Equal(9, sums.Born([0, 1]), tolerance: 1e-13);
    }
}

using ColorGen.Core.Code;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Tests.Lowering;

/// <summary>Which sums get a kernel for one point on 512 bits. The tests of generated code check its numbers.</summary>
public class QuartetTests
{
    [Theory]
    [InlineData("6g")]
    [InlineData("qbq 4g")]
    [InlineData("7g")]
    [InlineData("qbq 5g")]
    [InlineData("8g")]
    [InlineData("qbq 6g")]
    public void Born_of_one_point_takes_under_half_the_operations(string process)
    {
        Kernel born = Born(process);

        Assert.InRange(born.Quartets!.Operations, born.Operations / 4, born.Operations / 2);
    }

    [Fact]
    public void A_matrix_too_small_to_fill_the_lanes_has_one_kernel() => Assert.Null(Born("5g").Quartets);

    private static Kernel Born(string process) =>
        SumCompiler.Compile(new SumRequest(process), default).Sums.Single(sum => sum.Sum.UniqueName == "Born").Kernel;
}

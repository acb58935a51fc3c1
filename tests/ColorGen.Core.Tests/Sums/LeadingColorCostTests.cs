using ColorGen.Core.Code;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Tests.Sums;

public class LeadingColorCostTests
{
    [Theory]
    [InlineData("3g"), InlineData("4g"), InlineData("5g"), InlineData("6g"), InlineData("7g"), InlineData("8g")]
    [InlineData("qbq g"), InlineData("qbq gg"), InlineData("qbq 5g"), InlineData("qbq QbQ"), InlineData("qbq qbq g")]
    [InlineData("qbq QbQ gg"), InlineData("qbq qbq ggg"), InlineData("qbq qbq qbq g")]
    public void Leading_colour_takes_no_more_operations_than_full_colour(string process)
    {
        foreach (BasisKind basis in process == "8g" ? [BasisKind.Minimal] : Enum.GetValues<BasisKind>())
        {
            SumProgram program = Programs.Of(new(process) { Basis = basis });
            Kernel Of(string name) => program.Sums.Single(sum => sum.Sum.UniqueName == name).Kernel;
            Assert.InRange(Of("LeadingColorBorn").Operations, 1, Of("Born").Operations);
        }
    }
}

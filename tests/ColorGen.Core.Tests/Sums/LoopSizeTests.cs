using ColorGen.Core.Bases;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Tests.Sums;

public class LoopSizeTests
{
    // One line with two gluons has 2 closed loops, or all 6 if a colourless leg can sit on them.
    [Theory]
    [InlineData("u d~ > w+ g g", 2), InlineData("d u~ > w- g g", 2), InlineData("u d~ > e+ ve g g", 2)]
    [InlineData("d u~ > mu- vm~ g g", 2), InlineData("ta- u > vt d g g", 2), InlineData("q qb > l+ vl g g", 2)]
    [InlineData("u d~ > w+ a g g", 6), InlineData("u u~ > w+ w- g g", 6), InlineData("u u~ > e+ e- g g", 6)]
    [InlineData("u u~ > ve ve~ g g", 6), InlineData("u d~ > e+ ve z g g", 6), InlineData("u u~ > singlet g g", 6)]
    public void Only_a_single_W_stays_off_closed_loops(string process, int slots) =>
        Assert.Equal(slots, BasisSet.For(new SumRequest(process) { Loop = 1 }, [], default).QuarkLoop.Count);
}

using ColorGen.Core.Processes;

namespace ColorGen.Core.Tests.Processes;

public class FlavorRulesTests
{
    /// <summary>Straight joins the first quark to the first antiquark; crossed joins it to the second.</summary>
    [Theory]
    [InlineData("qbq QbQ", true, false)]
    [InlineData("qbq qbq", true, true)]
    [InlineData("qbq u~u", true, false)]
    [InlineData("qbq QbQ w+", true, false)]
    [InlineData("qbq qbQ w+", true, true)]
    [InlineData("qbq QbQ w+ w-", true, true)]
    [InlineData("u u~ > d d~", true, false)]
    [InlineData("u u > u u", true, true)]
    [InlineData("u d~ > c s~", false, false)]
    [InlineData("u d~ > w+ s s~", true, false)]
    [InlineData("u d~ > w+ d d~", true, true)]
    [InlineData("u d~ > e+ ve d d~", true, true)]
    [InlineData("u d~ > l+ vl d d~", true, true)]
    [InlineData("u d~ > e+ vm d d~", false, false)]
    [InlineData("u d~ > e+ ve~ d d~", false, false)]
    [InlineData("d u~ > mu- vm~ c c~", true, false)]
    [InlineData("u u~ > w+ w- d d~", true, true)]
    [InlineData("u u~ > w+ w- c c~", true, false)]
    [InlineData("u u~ > w+ w- w+ w- c c~", true, true)]
    [InlineData("u u > w+ w+ d s", true, true)]
    [InlineData("e+ e- > vm vm~ u u~ d d~", true, false)]
    [InlineData("u u~ > t1 t1~", true, false)]
    [InlineData("u u~ > ul ul~", true, true)]
    [InlineData("u u~ > triplet triplet~", true, false)]
    [InlineData("u u~ > d d~ singlet singlet", true, false)]
    [InlineData("u d~ > singlet s s~", true, false)]
    [InlineData("u d > triplet triplet", true, true)]
    public void Two_lines_pair_as_their_flavors_and_Ws_allow(string text, bool straight, bool crossed)
    {
        Process process = ProcessParser.Parse(text, []);
        Assert.Equal((straight, crossed), (process.FlavorsAllow([0, 1]), process.FlavorsAllow([1, 0])));
    }

    [Theory]
    [InlineData("u s~ > w+", true)]
    [InlineData("u c~ > w+ w-", true)]
    [InlineData("u c~ > z", false)]
    [InlineData("qb Q w-", true)]
    [InlineData("qb Q g", false)]
    [InlineData("g b > t h-", true)]
    [InlineData("u g > dl x1+", true)]
    [InlineData("u g > triplet z", true)]
    public void A_line_changes_flavor_only_with_Ws(string text, bool allowed) =>
        Assert.Equal(allowed, ProcessParser.Parse(text, []).FlavorsAllow([0]));
}

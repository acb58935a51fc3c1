using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Tests.Processes;

/// <summary>The processes are ones whose lists of JAMPs in MadGraph5_aMC@NLO 3.5.7 are known.</summary>
public class MadGraphNoticeTests
{
    private static List<Problem> Notices(SumRequest request)
    {
        List<Problem> warnings = [];
        ProcessParser.Parse(request with { Normalization = Normalization.Half }, warnings);
        return warnings;
    }

    [Theory]
    [InlineData("u d~ > t b~", "need a W")]
    [InlineData("u b > d t", "need a W")]
    [InlineData("t > b u d~", "need a W")]
    [InlineData("u g > d t b~", "need a W")]
    [InlineData("e+ e- > u d~ s c~ g", "need a W")]
    [InlineData("u c > u c h", "light quarks")]
    [InlineData("g g > b b~ «HIG<=1»", "effective vertex")]
    [InlineData("g g > t t~ g «HIG<=1» QED<=1 QCD<=3", "effective vertex")]
    [InlineData("g g > «h» > b b~", "may lack")]
    [InlineData("u u~ > «zp» > d d~", "fewer")]
    public void A_list_that_may_differ_from_the_trace_basis_gets_a_notice(string marked, string cause)
    {
        var request = new SumRequest(Marked.Without(marked)) { Basis = BasisKind.Trace };
        Problem notice = Assert.Single(Notices(request));

        Assert.Equal((ProblemKind.OtherJamps, marked), (notice.Kind, Marked.At(request.Process, notice.Place)));
        Assert.Contains(cause, notice.Message);
        Assert.Empty(Notices(request with { TreeStructures = new(["1"]) }));
    }

    [Theory]
    [InlineData("g g > t t~ g")]
    [InlineData("u u~ > d d~ s s~")]
    [InlineData("u u~ > t t~ h")]
    [InlineData("u d~ > w+ s s~")]
    [InlineData("u u > ul ul g")]
    [InlineData("g g > h g g HIG=1")]
    [InlineData("u u~ > h g g HIG=1 QED=0")]
    [InlineData("g g > b b~ HIG=0")]
    [InlineData("C Process: u u~ > g g WEIGHTED<=2 @1")]
    [InlineData("qbq QbQ h")]
    [InlineData("u u~ > z > e+ e- g g")]
    [InlineData("u u~ > d d~ QCD=2 QED=2")]
    [InlineData("u u~ > d d~ QCD^2>2")]
    [InlineData("e+ e- > u u~ g g QED==2")]
    [InlineData("e+ e- > u u~ QCD=0")]
    public void A_list_that_is_the_trace_basis_gets_none(string text) =>
        Assert.Empty(Notices(new(text) { Basis = BasisKind.Trace }));

    [Theory]
    [InlineData("u u~ > d d~ «QCD=0»")]
    [InlineData("u u~ > d d~ «QED==2»")]
    [InlineData("u u~ > d d~ / «g»")]
    [InlineData("u u~ > d d~ / «j»")]
    [InlineData("u u~ > «z» > d d~")]
    [InlineData("g g > «t» > w+ b t~")]
    public void A_restriction_that_may_drop_structures_gets_a_warning(string marked)
    {
        string text = Marked.Without(marked);
        Problem warning = Assert.Single(Notices(new(text) { Basis = BasisKind.Trace }));

        Assert.Equal((ProblemKind.FewerJamps, marked), (warning.Kind, Marked.At(text, warning.Place)));
    }

    [Fact]
    public void The_cure_names_a_property_or_an_option()
    {
        Problem notice = Assert.Single(Notices(new("u b > d t") { Basis = BasisKind.Trace }));

        Assert.EndsWith("with TreeBasis.IndexOf, or give MadGraph's list as TreeStructures.", notice.Message);
        Assert.EndsWith("'colorgen basis' lists, or give MadGraph's list as --tree-structures.", notice.ToolMessage);
    }
}

using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Tests.Processes;

/// <summary>Lines for which a default would give a plausible wrong number, and their near misses.</summary>
public class LineCheckTests
{
    private static readonly EquatableList<string> s_own = new(["1"]);

    private static void AssertRefused(string marked, SumRequest options, ProblemKind kind, string cause) =>
        Marked.AssertRefused(marked, text => ProcessParser.Parse(options with { Process = text }, []), kind, cause);

    private static void AssertServed(string marked, SumRequest options)
    {
        List<Problem> warnings = [];
        ProcessParser.Parse(options with { Process = Marked.Without(marked) }, warnings);
        Assert.True(options.Basis == BasisKind.Trace || warnings.Count == 0);
    }

    [Theory]
    [InlineData("u u~ > d d~ «QCD=0»")]
    [InlineData("u u~ > d d~ g QED=2 «qcd <= 1»")]
    [InlineData("u u~ > d d~ «QCD^2==2»")]
    [InlineData("u u~ > d d~ «aS=1» aEW=1")]
    [InlineData("u u~ > d d~ «QED==2»")]
    [InlineData("u u~ > d d~ «QED>0»")]
    [InlineData("u u~ > «z» > d d~")]
    [InlineData("u u~ > «z» | a > d d~ g")]
    [InlineData("u d > u d h / «g»")]
    [InlineData("u u~ > d d~ / a «j»")]
    [InlineData("e+ e- > z «z» > u u~ d d~")]
    [InlineData("e+ e- > «w+» > u d~ d u~")]
    [InlineData("g g > «h» > b b~ HIG=1")]
    public void A_line_that_rules_out_gluon_exchange_has_no_minimal_basis(string marked)
    {
        AssertRefused(marked, new(""), ProblemKind.NoMinimalBasis, "gluons cannot join all the partons");
        AssertRefused(marked, new("") { Basis = BasisKind.Minimal }, ProblemKind.NoMinimalBasis, "gluon exchange alone");
        AssertRefused(marked, new("") { TreeStructures = s_own, Loop = 1 }, ProblemKind.NoMinimalBasis, "gluon exchange alone");
        AssertServed(marked, new("") { Basis = BasisKind.Trace });
        AssertServed(marked, new("") { TreeStructures = s_own });
    }

    [Theory]
    [InlineData("u c > u c h")]
    [InlineData("u~ u c~ c h g")]
    [InlineData("u d > u d h2 a")]
    [InlineData("g g > b b~ «HIG<=1»")]
    [InlineData("g g > h g g «HIG=2»")]
    [InlineData("u u~ > t t~ «NP=1»")]
    [InlineData("u u~ > t t~ QCD=0 «NP^2==2»")]
    [InlineData("u d > u d QCD=2 «QED=2»")]
    [InlineData("u d~ > w+ s s~ «QED<=3»")]
    [InlineData("u d > u d «QED^2<=2»")]
    [InlineData("u d > u d «QCD^2==-1»")]
    [InlineData("u d > u d «WEIGHTED<=4»")]
    [InlineData("generate u d > u d «QCD=2»")]
    [InlineData("u u~ > «zp» > d d~")]
    [InlineData("u u~ > d d~ $$ «g»")]
    [InlineData("u u > ul ul / «g»")]
    [InlineData("e+ e- > «h» > u u~ b b~")]
    public void A_line_that_may_need_more_must_state_its_basis(string marked)
    {
        var half = new SumRequest("") { Normalization = Normalization.Half };

        AssertRefused(marked, half, ProblemKind.UnstatedBasis, "set Basis = Minimal");
        AssertServed(marked, half with { Basis = BasisKind.Minimal });
        AssertServed(marked, half with { Basis = BasisKind.Trace });
        AssertServed(marked, half with { TreeStructures = s_own });
    }

    [Theory]
    [InlineData("«generate» g g > t t~")]
    [InlineData("MG5_aMC> «add process» u u~ > g g @2")]
    [InlineData("«MG5_aMC>» g g > g g")]
    [InlineData("C     «Process:» g g > u u~ WEIGHTED<=2 @1")]
    [InlineData("g g > t t~ «WEIGHTED<=2» @1")]
    public void MadGraphs_text_must_state_its_normalization(string marked)
    {
        AssertRefused(marked, new(""), ProblemKind.UnstatedNormalization, "Set Normalization = Half");
        AssertRefused(marked, new("") { TreeStructures = s_own }, ProblemKind.UnstatedNormalization, "MadGraph");
        AssertServed(marked, new("") { Normalization = Normalization.Half });
        AssertServed(marked, new("") { Normalization = Normalization.Unit });
    }

    [Theory]
    [InlineData("«Process:» g g > t t~")]
    [InlineData("C «Process:» u d~ > w+ g WEIGHTED<=3 @1")]
    [InlineData("// «Process:» g g > go go")]
    [InlineData("«Process:» e+ e- > ta+ ta-")]
    public void A_files_line_may_hide_decays(string marked) => AssertRefused(
        marked, new("") { Basis = BasisKind.Trace, Normalization = Normalization.Half }, ProblemKind.BadProcess, "'Decay:'");

    [Theory]
    [InlineData("g g > g a «[noborn=QCD]»")]
    [InlineData("g g > h g «[ sqrvirt = QCD ]»")]
    [InlineData("g g > g a")]
    [InlineData("gggg z")]
    public void A_process_without_a_Born_needs_a_loop(string marked)
    {
        AssertRefused(marked, new(""), ProblemKind.NoTree, "Set Loop = 1");
        AssertServed(marked, new("") { Loop = 1 });
        AssertServed(marked, new("") { TreeStructures = s_own });
        if (marked.Contains('['))
            AssertRefused(marked, new("") { Basis = BasisKind.Trace }, ProblemKind.NoTree, "Set Loop = 1");
    }

    [Theory]
    [InlineData("g g > h g", "g g > t t~ h", "u u~ > b b~ h", "u u~ > z h d d~", "qbq QbQ h", "g g > a a", "g g > a a g")]
    [InlineData("u u~ > z > e+ e- g", "u u~ > z > e+ e- g g", "u d~ > w+ > e+ ve s s~", "u u~ > z | a > e+ e- d d~")]
    [InlineData("e+ e- > z > u u~ d d~", "e+ e- > z h > mu+ mu- b b~ g g", "u u~ > zp > e+ e- d d~", "u u~ > g > d d~")]
    [InlineData("u d > u d QED=0", "u d > u d QCD=2", "u d > u d QCD=2 QED=1", "u d > u d QCD^2==4", "u d > u d QED^2==-1")]
    [InlineData("u d~ > w+ s s~ QED=1", "u u~ > e+ e- d d~ QED=2", "u u~ > t t~ NP=0", "g g > t t~ QED=2", "u u~ > z g NP=1")]
    [InlineData("g g > h g g HIG=1", "g g > h g g HIG==1", "u c > u c h HIG=1 QED=0", "g g > h > a a g g HIG=1 HIW==1")]
    [InlineData("u u~ > d d~ / z a", "u u~ > d d~ / t", "u u~ > d d~ $ g", "u u~ > g g / g", "g g > t t~ [virt=QCD]")]
    public void Ordinary_lines_need_nothing(params string[] lines) => Assert.All(lines, line => AssertServed(line, new("")));
}

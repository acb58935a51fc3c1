using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Tests.Processes;

public class ProcessParserTests
{
    [Theory]
    [InlineData("g g g g", "gggg", "GGGG", "4g", "4 gluons", "4×g", "g2gg", "g,g;g\tg")]
    [InlineData("g g g g", "0 → gggg", "\uFEFFgg\u00A0gg\r\n", "ｇｇｇｇ")]
    [InlineData("g g", "gg", "\"gg\"")]
    [InlineData("qb q", "qbq", "qbq 0g", "antiquark quark")]
    [InlineData("qb q g g g", "qbq ggg", "qb q 3g", "qbq3g", "qbar q ggg", "q̄q ggg", "q~ q + 3 g", "qBq GGG", "qbarqggg")]
    [InlineData("qb q Qb Q g", "qbq QbQ g", "qBq QBQ G", "(q̄q)(Q̄Q) g")]
    [InlineData("qb q qb' q'", "qbq qb'q'", "q̄ q q̄′ q′", "qbq q'bar q'")]
    [InlineData("qb q g g a", "qbq gg photon", "qbq gg γ", "qbqgga", "qbq 2g gamma")]
    [InlineData("u~ u d~ d s~ s", "u~u d~d s~s", "ubar u dbar d sbar s", "ub u db d sb s", "ū u d̄ d s̄ s", "uxu dxd sxs")]
    [InlineData("g g > t t~", "gg>tt~", "gg->ttbar", "g + g → t + t̄", "G G => T T~")]
    [InlineData("g g > t t~", "gluon gluon to top anti-top", "g g --> t t˜")]
    [InlineData("g g > b b~", "gg > bb~", "gg > bbbar", "gg > b bb")]
    [InlineData("u b > d t", "ub > dt")]
    [InlineData("g g > g g", "gg>2g", "gg=>2g", "generate g g > g g QED=0")]
    [InlineData("g g > g g", "MG5_aMC> add process g g > g g [virt=QCD] @1 # dijets")]
    [InlineData("g g > g g", "C     Process: g g > g g WEIGHTED<=2 @1", "// Process: gg > gg", "gg > gg --no_warning=duplicate")]
    [InlineData("u u~ > z g", "u ubar -> Z/gamma g", "uu~ → Z/γ* + g", "u u~ > γ*/Z g", "u u~ > Z* g", "u u~ > z g/a")]
    [InlineData("e- e+ > a u u~", "electron positron to γ* u u~", "e- e+ > !a! u u~")]
    [InlineData("e+ e- > u u~ g", "e+e->uu~g", "e+e-->uu~g", "e⁺e⁻ → u ū g", "e+ + e− -> u u~ g", "e+ e- > z > u u~ g / h $ a")]
    [InlineData("e+ e- > mu+ mu-", "e+e- -> μ+μ-", "E+ E- > MU+ MU-.")]
    [InlineData("u d~ > w+ g g", "u dbar -> W+ + 2g", "u d~ > w+{0} g g QCD<=2 QED = 1")]
    [InlineData("d ve > u e-", "d ve->u e-", "d ν_e->ue-")]
    [InlineData("u d~ > ta+ vt", "u d~ > tau+ nu_tau")]
    [InlineData("g g > h", "gg→H", "g g > higgs HIG=1")]
    [InlineData("g g > t t~", "21 21 -> 6 -6", "21, 21 > 6, -6", "21 21>6 -6", "21 21 > 6 t~", "g g > t[+] t~[-]", "g g > t -6")]
    [InlineData("u u~ > z g", "u u~ > 23 g", "2 -2 > 23 21", "u u~ > zg", "u u~ > z g [LOonly]", "u u~ > z g [all]")]
    [InlineData("u u~ > z g", "u u~ > z g NP>0", "u u~ > z g NP>0 DIM6>=1 [real=QCD, QED]", "u u~ > z g NP!=1 []")]
    [InlineData("u u~ > a a", "u u~ > 22 a", "u u~ > 2!a!", "u u~ > 2 a", "u u~ > aa", "u u~ > 22 22")]
    [InlineData("u u~ > g g", "u u~ > 2 g", "2 -2 > 2 g", "U U~ > G G", "u, u~ => g, g")]
    [InlineData("u g > u g", "2 21 > 2 g", "u g > ug", "ug > ug", "U G > U G")]
    [InlineData("u u > t t", "U U > T T", "generate U U > T T QCD=2")]
    [InlineData("u u~ > ve ve~", "u ub -> ve veb", "u u~ > 12 ve~", "u u~ > veve~", "u u~ > nu_e nu_ebar")]
    [InlineData("u u~ > e- e+", "u u~ > 11 -11", "u u~ > 11 e+")]
    [InlineData("e+ e- > mu- mu+", "e+ e- > z > 13 -13", "e+ e- > zp > 13 -13", "e+ e- > z | a > mu- mu+")]
    [InlineData("u u~ > d d~", "u u~ > d d~ / zp", "u u~ > d d~ / zp wp+ h2 $$ y1")]
    [InlineData("d d~ > b b~", "d d~ -> b[-] b~[+]", "d d~ > (b b~)")]
    [InlineData("g g > h g g", "gg > h2g", "gg -> H+2g", "gg > H+g+g", "g g > hgg")]
    [InlineData("g g > h2 g", "g g > h02 g", "21 21 > 35 21")]
    [InlineData("g g > t~ b h+", "gg > t~bH+", "g g > -6 5 37")]
    [InlineData("u u~ > h+ h-", "u u~ > h+h-", "uu~>H+H-")]
    [InlineData("q qb > h g", "q qb > H+g")]
    [InlineData("g g > t1 t1~", "g g > 1000006 -1000006", "g g > su3 su3~", "g g > t1 t1bar")]
    [InlineData("g g > go go g", "g g > 2go g", "g g > 1000021 1000021 21")]
    [InlineData("u u~ > w+ w-", "u u~ > w+w-", "u u~ > 24 -24")]
    [InlineData("g g > t t~ h", "g g > ttbarh", "g g > tt~H")]
    [InlineData("g g > triplet triplet~ octet singlet", "g g > triplet antitriplet octet~ singlet~")]
    [InlineData("u d~ > singlet g")]
    [InlineData("u g > u z", "u g > uz", "ug > uZ")]
    [InlineData("g g > t t~ g g", "gg -> ttbar+ 2g", "gg > t t~+ gg")]
    public void Spellings_give_the_same_process(string usual, params string[] spellings)
    {
        foreach (string text in spellings.Append(usual))
        {
            List<Problem> warnings = [];
            var request = new SumRequest(text) { Basis = BasisKind.Minimal, Normalization = Normalization.Half };
            Assert.Equal((text, usual), (text, ProcessParser.Parse(request, warnings).ToString()));
            Assert.Empty(warnings);
        }
    }

    [Fact]
    public void Legs_are_numbered_as_typed_and_classed_as_outgoing()
    {
        Process process = ProcessParser.Parse("e- u > e- a u g", []);

        Leg[] expected =
        [
            new(1, "e-", LegKind.Colorless, true), new(2, "u", LegKind.Antiquark, true), new(3, "e-", LegKind.Colorless, false),
            new(4, "a", LegKind.Photon, false), new(5, "u", LegKind.Quark, false), new(6, "g", LegKind.Gluon, false),
        ];
        Assert.Equal(expected, process.Legs);
        Assert.Equal([2, 5, 6], process.Partons.Select(leg => leg.Number));
    }

    [Theory]
    [InlineData("g g > t1 t1~", LegKind.Quark, LegKind.Antiquark)]
    [InlineData("g g > ul ul~", LegKind.Quark, LegKind.Antiquark)]
    [InlineData("g g > go go", LegKind.Gluon, LegKind.Gluon)]
    [InlineData("u u~ > sve sve~", LegKind.Colorless, LegKind.Colorless)]
    [InlineData("u d~ > x1+ n2", LegKind.Colorless, LegKind.Colorless)]
    [InlineData("u d~ > ta1+ svt", LegKind.Colorless, LegKind.Colorless)]
    [InlineData("d g > b2 go", LegKind.Quark, LegKind.Gluon)]
    [InlineData("g g > sextet sextet~", LegKind.Sextet, LegKind.Antisextet)]
    public void A_new_particle_has_its_color(string text, LegKind third, LegKind fourth) =>
        Assert.Equal([third, fourth], ProcessParser.Parse(text, []).Legs.Skip(2).Select(leg => leg.Kind));

    [Theory]
    [InlineData("", "two or more")]
    [InlineData("h", "two or more")]
    [InlineData("«p» p > j j", "ambiguous")]
    [InlineData("g g > t t~ 2«j»", "ambiguous")]
    [InlineData("«ub» > ub", "ambiguous")]
    [InlineData("«q» gg", "no partner")]
    [InlineData("u u~ > «t» d d~", "no partner")]
    [InlineData("«g» > a a", "single gluon")]
    [InlineData("gg «gluino»", "not a known particle")]
    [InlineData("u d~ > «W» g", "needs its charge")]
    [InlineData("g g > «4*»", "must count")]
    [InlineData("21 21 > «9000006» -9000006", "not a known PDG code")]
    [InlineData("u u~ > «32» g", "not a known PDG code")]
    [InlineData("2 -2 > «12» a", "ambiguous")]
    [InlineData("«g1» g2 g3", "not a known particle")]
    [InlineData("g g > «vlq» vlq~", "not a known particle")]
    [InlineData("u u~ > «vz» g", "not a known particle")]
    [InlineData("u d~ > «e+veg»", "not a known particle")]
    [InlineData("g g > «h04» g", "not a known particle")]
    [InlineData("u u~ > «zp» g", "singlet, triplet, octet")]
    [InlineData("g g > «zd» zd~", "not a known particle")]
    [InlineData("g g > «ht» t~", "not a known particle")]
    [InlineData("generate g g > t w- «bb»", "not a known particle")]
    [InlineData("generate u u~ > «vv» n1", "not a known particle")]
    [InlineData("u u~ > «ta» vt", "needs its charge")]
    [InlineData("g g > «stop» stop~", "not a known particle")]
    [InlineData("g g > «sb» sb~", "not a known particle")]
    [InlineData("u u~ > «h++» w- w-", "not a known particle")]
    [InlineData("u u~ > «ss» g", "as 's s' it leaves a quark with no partner")]
    [InlineData("g g > «ttj»", "ambiguous")]
    [InlineData("g g -> «t(b mu+ vm)» t~", "decay chain")]
    [InlineData("g g -> «H(b b~)» g", "decay chain")]
    [InlineData("g g -> «H (b b~)» g", "decay chain")]
    [InlineData("g g -> «h[a a]» g", "decay chain")]
    [InlineData("g g > t t~ / z, t «>» w+ b", "decay chain")]
    [InlineData("Process: g g > t t~ g @1 Decay: t «>» w+ b", "decay chain")]
    [InlineData("generate g g > t t~ add process u u~ «>» t t~", "another process")]
    [InlineData("u, «U» => t, T", "antiquarks in capitals")]
    [InlineData("«93» 93 -> 6 -6", "container of Sherpa's")]
    [InlineData("21 21 -> 6 -6 «| 1 3»", "BLHA")]
    [InlineData("2 -2 -> 23 «21{3}»", "Sherpa")]
    [InlineData("2 -2 -> 23 «21{0}»", "Sherpa")]
    [InlineData("u u~ > z «g{1}»", "Sherpa")]
    [InlineData("u u~ > z«/»a g g", "may mean 'or'")]
    [InlineData("u u~ > z «/» a g", "may mean 'or'")]
    [InlineData("u u~ > h «/» z g g", "may mean 'or'")]
    [InlineData("u g > u«/»c g", "may mean 'or'")]
    [InlineData("u u~ > z«/»a > e+ e-", "may mean 'or'")]
    [InlineData("g g > h+ g", "electric charge")]
    [InlineData("g g > t1 b1~", "electric charge")]
    [InlineData("u d > «triplet~» g", "epsilon")]
    [InlineData("g g «>»", "both sides")]
    [InlineData("«->» g g", "both sides")]
    [InlineData("g g > t t~, t «>» w+ b", "decay chain")]
    [InlineData("g g > z (h «>» a a)", "decay chain")]
    [InlineData(@"$q «\bar» q \to g g$", "LaTeX")]
    [InlineData("u d~ > w- g", "electric charge")]
    [InlineData("u d~ g", "electric charge")]
    [InlineData("qbq w+ w+", "electric charge")]
    public void A_mistake_is_named_and_pointed_at(string marked, string cause) =>
        Marked.AssertRefused(marked, text => ProcessParser.Parse(text, []), ProblemKind.BadProcess, cause);

    [Theory]
    [InlineData("16g «g»")]
    [InlineData("16g > 16h «a»")]
    [InlineData("«1000000g»")]
    [InlineData("gg «99999999999999999999g»")]
    public void Too_many_legs_are_past_the_limit(string marked) =>
        Marked.AssertRefused(marked, text => ProcessParser.Parse(text, []), ProblemKind.PastLimit, "limit is 32");

    [Fact]
    public void The_limits_themselves_are_allowed() => Assert.Equal(32, ProcessParser.Parse("16g 16a", []).Legs.Count);

    [Fact]
    public void A_megabyte_is_past_the_limit() =>
        Marked.AssertRefused(new('g', 1 << 20), text => ProcessParser.Parse(text, []), ProblemKind.PastLimit, "characters");
}

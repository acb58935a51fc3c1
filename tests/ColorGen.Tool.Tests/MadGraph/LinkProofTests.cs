namespace ColorGen.Tool.Tests.MadGraph;

/// <summary>A colour link that is not proved to be a colour correlation is left alone, and the others are rewritten.</summary>
[Trait("Suite", "Full")]
public class LinkProofTests
{
    private const string Link = $"{SampleFks.Folder}/b_sf_002.f";

    [Theory]
    [InlineData("(2D0)*JAMP1(4,2)", "(2.000000000001D0)*JAMP1(4,2)", "not the colour correlation of any two legs")]
    [InlineData("I=1,5) /0,", "I=1,5) /1,", "not the colour correlation of any two legs")]
    [InlineData("))/DENOM", "))", "not the colour correlation of any two legs")]
    [InlineData("AMP(I)=SAVEAMP(I,HELL)", "AMP(I)=2*SAVEAMP(I,HELL)", "B_SF_002 has an unknown shape at line")]
    [InlineData("ANS(I) = 0D0", "ANS(I) = 1D0", "B_SF_002 has an unknown shape at line")]
    [InlineData("      JAMP2(1,1) =", "      CALL TWEAK\n      JAMP2(1,1) =", "not one run of assignments")]
    [InlineData("COMMON/TO_SAVEAMP/SAVEAMP", "COMMON/OTHER/SAVEAMP", "uses SAVEAMP")]
    [InlineData("      LOGICAL CALC", "      COMMON/OUT/JAMP1\n      LOGICAL CALC", "uses JAMP1")]
    [InlineData("ANS(I)=ANS(I)+T(I)", "ANS(I)=ANS(I)-T(I)", "the loop over helicities has an unknown shape")]
    [InlineData("      END\n", "      ANS(0) = T(1)\n      END\n", "uses T")]
    [InlineData("      END\n", "      ANS(0) = IHEL\n      END\n", "uses IHEL")]
    public void A_link_that_differs_is_left_alone(string old, string replacement, string reason)
    {
        using var folder = new SampleFolder();
        new SampleFks(IsPacked: true, Orders: 2).AddTo(folder);
        File.Delete(folder[$"{SampleFks.Folder}/matrix_1.f"]);
        folder.Edit(Link, old, replacement);
        string before = folder.Read(Link);

        string[] report = folder.Rewrite().Succeeded().Split('\n');

        Assert.Contains(reason, Assert.Single(report, line => line.Contains("left alone")));
        Assert.Equal(before, folder.Read(Link));
    }

    [Theory]
    [InlineData(".FALSE., .FALSE.", false)]
    [InlineData(".FALSE., .TRUE.", true)]
    public void Charge_links_are_named_where_they_are_needed(string needs, bool isNamed)
    {
        using var folder = new SampleFolder();
        new SampleFks(IsPacked: false, Orders: 1).AddTo(folder);
        folder.Write($"{SampleFks.Folder}/sborn_sf.f", "");
        folder.Write($"{SampleFks.Folder}/fks_info.inc", $"      DATA NEED_CHARGE_LINKS_D / {needs} /\n");

        string report = folder.Rewrite("--dry-run", "--strict").Succeeded();

        Assert.Equal(isNamed, report.Contains("sborn_sf.f: left alone: its charge links are the Born times electric charges"));
    }

    [Fact]
    public void The_legs_of_a_link_come_from_the_proof_and_not_from_its_comment()
    {
        using var folder = new SampleFolder();
        new SampleFks(IsPacked: false, Orders: 1).AddTo(folder);
        folder.Edit(Link, "spectators: 2 6", "spectators: 1 6");

        Assert.Contains("b_sf_002.f: colour link of legs 2 and 6", folder.Rewrite("--dry-run").Succeeded());
    }
}

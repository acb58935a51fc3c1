using ColorGen.Tool.MadGraph;
using ColorGen.Tool.MadGraph.Reading;

namespace ColorGen.Tool.Tests.MadGraph;

/// <summary>What cannot be proved is left alone, with its reason.</summary>
public class ProofTests
{
    [Theory]
    [InlineData(false, "/7.11111111111111", "/7.11111111111113", "for JAMPs 1 and 1, but their structures give 64/9")]
    [InlineData(true, "/9216,", "/9217,", "for JAMPs 1 and 1, but their structures give 64/9")]
    [InlineData(true, "DENOM/1296/", "DENOM/648/", "for JAMPs 1 and 1")]
    [InlineData(true, "      DATA DENOM/1296/\n", "", "DENOM is not set")]
    [InlineData(false, "1 T(5,2,1,3,4)", "1 T(5,1,2,3,4)", "for JAMPs 1 and 6")]
    [InlineData(false, "1 T(5,2,1,3,4)", "", "list 5 colour structures")]
    [InlineData(false, "1 T(5,2,1,3,4)", "1 U(5,2,1,3,4)", "the colour tensor U is unknown")]
    [InlineData(false, "1 T(5,2,1,3,4)", "1 T(5,2,3,4)", "left alone: ")]
    [InlineData(false, "CF(I,  2),I=1,5", "CF(I,  3),I=1,5", "out of order at line")]
    [InlineData(false, "NCOLOR=6", "NCOLOR=7", "out of order at line")]
    [InlineData(false, "NCOLOR=6", "NCOLOR=2*3", "NCOLOR is not a plain number")]
    [InlineData(false, "      MATRIX1 = 0.D0", "      IF (K.EQ.2) CF(1,1) = 2", "sets the colour matrix at run time")]
    [InlineData(false, "CF(J,I)*JAMP(J,M)", "CF(J,I)*JAMP(J,M)*2", "unknown shape at line")]
    [InlineData(false, "DCONJG(JAMP(I,N))", "JAMP(I,N)", "unknown shape at line")]
    [InlineData(false, "DO J = 1,", "DO J = 2,", "unknown shape at line")]
    [InlineData(true, "CF_INDEX = 0", "CF_INDEX = 1", "unknown shape at line")]
    [InlineData(false, "DO I = 1, NCOLOR", "DO I = 1, 3", "no colour loop")]
    [InlineData(false, "COMPLEX*16 AMP(NGRAPHS)", "COMPLEX*8 AMP(NGRAPHS)", "not declared as COMPLEX*16")]
    public void A_matrix_that_differs_is_left_alone(bool isPacked, string old, string replacement, string reason)
    {
        using var folder = new SampleFolder();
        folder.Edit(folder.Add("P1", new(Layout.MadEvent, SampleFolder.TopPair) { IsPacked = isPacked }), old, replacement);

        AssertLeftAlone(folder, reason);
    }

    [Theory]
    [InlineData("P1/template_matrix1.f", "/7.1", "/7.2", "in template_matrix1.f, CF has 7.21")]
    [InlineData("makefile", "LINKLIBS =", "OTHERS =", "no makefile")]
    public void A_subprocess_is_left_whole_if_another_file_fails(string path, string old, string replacement, string reason)
    {
        using var folder = new SampleFolder();
        folder.Add("P1", new(Layout.Recycled, SampleFolder.TopPair));
        folder.Edit($"SubProcesses/{path}", old, replacement);

        AssertLeftAlone(folder, reason);
    }

    [Theory]
    [InlineData("AMP(1) -  AMP(4)", "AMP(1)*AMP(4)", "is not understood")]
    [InlineData("AMP(1) -  AMP(4)", "1/3*AMP(1)", "is not understood at '1/3*AMP(1)'")]
    [InlineData("AMP(1) -  AMP(4)", "0.1*AMP(1)", "is not understood")]
    [InlineData("AMP(1) -  AMP(4)", "AMP(1)/0D0", "is not understood")]
    [InlineData("AMP(1) -  AMP(4)", "GC_10*AMP(1)", "is not understood at 'GC_10")]
    [InlineData("AMP(1) -  AMP(4)", "AMP(401)", "is not understood")]
    [InlineData("AMP(1) -  AMP(4)", "TMP_JAMP(1)", "is not understood")]
    [InlineData("AMP(1) -  AMP(4)", "AMP(1) + 1D0", "JAMP(1,1) is not set to a sum of amplitudes")]
    [InlineData("      JAMP(:,:) = (0D0,0D0)\n", "", "JAMP(1,2) is not set to a sum of amplitudes")]
    [InlineData("C     Order 2", "      AMP(1) = 0", "not one run of assignments")]
    [InlineData("WRITE(*,*) MATRIX1", "WRITE(*,*) TMP_JAMP(1)", "reads TMP_JAMP")]
    [InlineData("      IF (INIT_MODE)", "      AMP(1) = 0\n      IF (INIT_MODE)", "the recycler would copy other lines")]
    public void Sums_that_are_not_understood_stay_while_the_matrix_goes(string old, string replacement, string reason)
    {
        using var folder = new SampleFolder();
        string path = folder.Add("P1", new(Layout.Recycled, SampleFolder.TopPair) { Orders = 2, Amplitudes = 400 });
        folder.Edit(path, old, replacement);

        string report = folder.Rewrite().Succeeded();

        Assert.Contains("6 JAMPs: matrix; JAMP sums left alone: ", report);
        Assert.Contains(reason, report);
        Assert.Contains("${jamp_lines}", folder.Read("SubProcesses/P1/template_matrix1.f"));
    }

    [Theory]
    [InlineData("3.333333333333333D-01", "1/3")]
    [InlineData("-1.851851851851852D-02", "-1/54")]
    [InlineData("1D0/2D0*(2D0-1D0/3D0)", "5/6")]
    [InlineData("3.33333333333D-01", "333333333333/1000000000000")]
    public void Sixteen_digits_stand_for_their_fraction_and_fewer_for_themselves(string number, string fraction)
    {
        var expression = new SumExpression($"{number}*X", _ => LinearForm.Of(new(0, 1, 0)));

        Assert.Equal(fraction, Assert.Single(expression.Evaluate().Terms).Real.ToString());
    }

    [Fact]
    public void A_network_is_not_taken_for_other_sums()
    {
        LinearForm[] Sums(ComplexTerm last) => [LinearForm.Of(new(0, 1, 2)), LinearForm.Of(last)];
        var network = new JampNetwork(2, Sums(new(1, 0, 3)), CancellationToken.None);

        network.RequireEqual(Sums(new(1, 0, 3)));
        Assert.Contains("JAMP 2", Assert.Throws<UnprovenException>(() => network.RequireEqual(Sums(new(1, 3, 0)))).Message);
    }

    [Fact]
    public void No_damage_to_a_file_crashes_the_command()
    {
        using var folder = new SampleFolder();
        string path = folder.Add("P1", new(Layout.Recycled, SampleFolder.TopPair) { Orders = 2 }), text = folder.Read(path);
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            int at = random.Next(text.Length);
            string rest = trial % 10 == 0 ? "" : text[Math.Min(text.Length, at + random.Next(4))..];
            string damage = random.GetItems(["", "\n", "(", ")", ",", "0", "-", "99999999999", "/"], 1)[0];
            folder.Write(path, text[..at] + damage + rest);

            Assert.StartsWith("P1/matrix1_orig.f: ", folder.Rewrite("--dry-run").Succeeded());
        }
    }

    private static void AssertLeftAlone(SampleFolder folder, string reason)
    {
        string[] before = folder.Snapshot();

        string report = folder.Rewrite().Succeeded();

        Assert.Contains(".f: left alone: ", report);
        Assert.Contains(reason, report);
        Assert.EndsWith("Nothing was changed.\n", report);
        Assert.Equal(before, folder.Snapshot());
    }
}

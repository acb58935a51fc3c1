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
    [InlineData(false, "1 T(5,2,1,3,4)", "1 T(5,2,3,4)", "(octet) is missing")]
    [InlineData(false, "CF(I,  2),I=1,5", "CF(I,  3),I=1,5", "out of order at line")]
    [InlineData(false, "NCOLOR=6", "NCOLOR=7", "out of order at line")]
    [InlineData(false, "NCOLOR=6", "NCOLOR=2*3", "NCOLOR is not a plain number")]
    [InlineData(false, "1111111D+00", "1111111E+00", "is no entry of CF")]
    [InlineData(false, "REAL*8 CF", "REAL*4 CF", "CF(NCOLOR,NCOLOR) is not declared as REAL*8")]
    [InlineData(false, "COMPLEX*16 ZTEMP", "COMPLEX*8 ZTEMP", "ZTEMP is not declared as COMPLEX*16")]
    [InlineData(false, "REAL*8 MATRIX1", "REAL*4 MATRIX1", "MATRIX1 is not declared in double precision")]
    [InlineData(true, "REAL*8 MATRIX1", "COMPLEX*16 MATRIX1", "unknown shape at line")]
    [InlineData(false, "MATRIX1 = MATRIX1 +", "TS(I) = TS(I) +", "unknown shape at line")]
    [InlineData(false, "        ZTEMP = (0.D0", "   10   ZTEMP = (0.D0", "no colour loop")]
    [InlineData(false, "*JAMP(J,M)", "*JAMP(J,M); ZTEMP = 0", "unknown shape at line")]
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
    [InlineData("      IF (K.EQ.2) CF(1) = 2", "CF")]
    [InlineData("      CALL SCALE(CF)", "CF")]
    [InlineData("      MATRIX1 = SCALED(CF(1))", "CF")]
    [InlineData("      READ(*,*) CF", "CF")]
    [InlineData("      READ *, CF", "CF")]
    [InlineData("   10 CF(1) = 2", "CF")]
    [InlineData("     0CF(1) = 2", "CF")]
    [InlineData("      N = 1; CF(1) = 2", "CF")]
    [InlineData("      PRINT *, 'hi!'; CF(1) = 2", "CF")]
    [InlineData("      C\n     $F(1) = 2", "CF")]
    [InlineData("\tC\n\t1F(1) = 2", "CF")]
    [InlineData("!$    CF(1) = 2", "CF")]
    [InlineData("      WHERE (CF.LT.0) CF = 0", "CF")]
    [InlineData("      FORALL (N=1:2) CF(N) = 0", "CF")]
    [InlineData("      INCLUDE 'outer.inc'", "CF")]
    [InlineData("      DENOM = 2", "DENOM")]
    [InlineData("      MATRIX1 = ZTEMP", "ZTEMP")]
    [InlineData("      MATRIX1 = CF_INDEX", "CF_INDEX")]
    [InlineData("      MATRIX1 = I", "I")]
    [InlineData("      DO I = I, 9\n      ENDDO", "I")]
    [InlineData("      IF (J.GT.6) STOP", "J")]
    [InlineData("      ASSIGN 10 TO J", "J")]
    public void A_statement_that_can_touch_the_loop_must_be_understood(string statement, string variable)
    {
        using var folder = new SampleFolder();
        string path = folder.Add("P1", new(Layout.MadEvent, SampleFolder.TopPair) { IsPacked = true });
        folder.Write("SubProcesses/P1/outer.inc", "      include \"inner.inc\"\n");
        folder.Write("Source/inner.inc", "      cf(1) = 2\n");
        folder.Edit(path, "      WRITE(*,*) MATRIX1", $"{statement}\n      WRITE(*,*) MATRIX1");

        AssertLeftAlone(folder, $" uses {variable} in a way that is not understood");
    }

    [Theory]
    [InlineData("      COMMON /OUT/ ZTEMP", "uses ZTEMP")]
    [InlineData("      COMMON /OUT/ J", "uses J")]
    [InlineData("      COMMON CF", "uses CF")]
    [InlineData("      DATA CF(3) /1/", "uses CF")]
    [InlineData("      EXTERNAL DCONJG", "uses DCONJG")]
    [InlineData("      EQUIVALENCE (MATRIX1, ROW)", "a second name")]
    [InlineData("      INCLUDE 'absent.inc'", "absent.inc, which is not in the folder")]
    [InlineData("      INCLUDE 'matrix1.f'", "cannot be followed")]
    [InlineData("#define JAMP ROW", "preprocessor")]
    public void So_must_a_specification(string statement, string reason)
    {
        using var folder = new SampleFolder();
        string path = folder.Add("P1", new(Layout.MadEvent, SampleFolder.TopPair) { IsPacked = true });
        folder.Edit(path, "      LOGICAL INIT_MODE", $"{statement}\n      LOGICAL INIT_MODE");

        AssertLeftAlone(folder, reason);
    }

    [Theory]
    [InlineData("      PRINT *, 'CF(1) = 2; ZTEMP', CF(1) ! ZTEMP")]
    [InlineData("   10 IF (ABS(CF(2)).GT.DENOM) MATRIX1 = 2*(MATRIX1 + CF(1))")]
    [InlineData("      DO J = 1, 2; RES(J) = J; ENDDO")]
    [InlineData("      CALL OTHER_CF(MDL_CF, JAMP)")]
    public void A_harmless_statement_does_not_stop_the_rewrite(string statement)
    {
        using var folder = new SampleFolder();
        string path = folder.Add("P1", new(Layout.MadEvent, SampleFolder.TopPair) { IsPacked = true });
        folder.Edit(path, "      WRITE(*,*) MATRIX1", $"{statement}\n      WRITE(*,*) MATRIX1");

        Assert.StartsWith("P1/matrix1.f: 6 JAMPs: matrix", folder.Rewrite().Succeeded());
        Assert.Equal(statement.Contains("CF(1)"), folder.Read(path).Contains("DATA (CF"));
    }

    [Theory]
    [InlineData("matrix.f", "WRITE(*,*) M3_CF(2)", "M3_CF(2) = 0", "uses M3_CF")]
    [InlineData("matrix.f", "(21)\n      COMMON /SHARED/ M3_CF", "(21)\n      COMMON /SHARED/ X", "in its own way")]
    [InlineData("driver.f", "/OTHER/", "/ Shared /", "driver.f shares the common block SHARED")]
    public void A_matrix_in_a_common_block_may_only_be_read_elsewhere(string file, string old, string replacement, string reason)
    {
        using var folder = new SampleFolder();
        folder.Add("P1", new(Layout.Standalone, SampleFolder.TopPair) { IsPacked = true, Prefix = "M3_" });
        folder.Write("SubProcesses/P1/driver.f", "      COMMON /OTHER/ X\n");
        folder.Edit($"SubProcesses/P1/{file}", old, replacement);

        AssertLeftAlone(folder, reason);
    }

    [Theory]
    [InlineData("M + N - 1", "2*M + N - 2", "uses M in a way")]
    [InlineData("FUNCTION SQSOINDEX1", "FUNCTION ANOTHER", "may tell the split orders (M,N) from (N,M)")]
    [InlineData("RES(SQSOINDEX1(M,N)) = RES(SQSOINDEX1(M,N))", "RES(M) = RES(M)", "RES(M) tells the split orders")]
    [InlineData("      ENDDO\n      RES = RES/", "      RES = 2*RES\n      ENDDO\n      RES = RES/", "orders has an unknown")]
    public void A_triangle_must_treat_both_orders_of_a_pair_alike(string old, string replacement, string reason)
    {
        using var folder = new SampleFolder();
        var matrix = new SampleMatrix(Layout.StandaloneWithOrders, SampleFolder.TopPair) { IsPacked = true, Orders = 2 };
        folder.Edit(folder.Add("P1", matrix), old, replacement);

        AssertLeftAlone(folder, reason);
    }

    [Fact]
    public void A_division_inside_the_loop_over_split_orders_is_named_as_a_fault_of_MadGraph()
    {
        using var folder = new SampleFolder();
        var matrix = new SampleMatrix(Layout.StandaloneWithOrders, SampleFolder.TopPair) { IsPacked = true, Orders = 2 };
        folder.Add("P1", matrix with { DividesEarly = true });

        AssertLeftAlone(folder, "MadGraph's own result is wrong");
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
    [InlineData("WRITE(*,*) MATRIX1", "WRITE(*,*) TMP_JAMP(1)", "uses TMP_JAMP")]
    [InlineData("WRITE(*,*) MATRIX1", "AMP = 0; WRITE(*,*) MATRIX1", "uses AMP")]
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
    [Trait("Suite", "Full")]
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

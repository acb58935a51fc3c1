namespace ColorGen.Tool.Tests.MadGraph;

/// <summary>
/// A program in the layout of MadLoop, with a made-up table and made-up amplitudes. In place of a reduction it adds up the
/// weights that the loop diagrams get.
/// </summary>
internal static class SampleLoops
{
    public const string Resources = "SubProcesses/P0/MadLoop5_resources";

    private const int Rows = 12, Counterterms = 7, Borns = 6;

    private const string Entry = "DCMPLX(CF_N(I,J)/DBLE(ABS(CF_D(I,J))),0.0D0)";

    private static readonly int[] s_bornOrders = [1, 2, 1, 1, 2, 1], s_loopOrders = [3, 3, 4, 3, 4, 4, 3, 3, 4, 3, 3, 4];

    /// <summary>Writes it as standalone output if it has a prefix, and else as the V folder of an NLO subprocess.</summary>
    /// <returns>The folder of its sources.</returns>
    public static string Add(SampleFolder folder, string prefix)
    {
        bool isInside = prefix == "";
        string home = isInside ? "SubProcesses/P0/V0" : "SubProcesses/P0";
        folder.AddModel(home);
        folder.Write($"{home}/loop_matrix.f", Cards(Matrix(prefix)));
        folder.Write($"{home}/mp_compute_loop_coefs.f", Cards(QuadMatrix(prefix)));
        folder.Write($"{home}/polynomial.f", Cards(
            $"MODULE {prefix}CONSTANTS\nEND MODULE {prefix}CONSTANTS\n{Row(prefix, 8)}\n{Row(prefix, 16)}"));
        folder.Write($"{home}/nsqso_born.inc", Cards("INTEGER NSQSO_BORN\nPARAMETER (NSQSO_BORN=1)"));
        folder.Write($"{home}/nsquaredSO.inc", Cards("INTEGER NSQUAREDSO\nPARAMETER (NSQUAREDSO=3)"));
        folder.Write($"{home}/MadLoopParams.inc", Cards(
            "INTEGER CTMODERUN, MLREDUCTIONLIB(1)\nLOGICAL USEQPINTEGRANDFORCUTTOOLS\n"
            + "COMMON /MADLOOP/ CTMODERUN, MLREDUCTIONLIB, USEQPINTEGRANDFORCUTTOOLS"));
        folder.Write($"{Resources}/MadLoopParams.dat", "#HelicityFilterLevel\n2\n");
        WriteTable(folder, $"{Resources}/{prefix}");
        folder.Write("SubProcesses/P0/main.f", Cards(Program(prefix)));

        const string Objects = "PROCESS = polynomial.o loop_matrix.o mp_compute_loop_coefs.o\n";
        if (isInside)
        {
            folder.Write($"{home}/makefile", "include ../../../Source/make_opts\nLINKLIBS = ../../../Source/model.o\n"
                + $"{Objects}../libMadLoop.a: $(PROCESS) ; ar cr $@ $^\n");
            folder.Write("SubProcesses/P0/makefile", "include ../../Source/make_opts\nLINKLIBS = -lm\nLIBS =\n"
                + "main.exe: main.o libMadLoop.a ; $(FC) -o $@ $^ $(LINKLIBS)\nlibMadLoop.a: ; cd V0; make\n");
        }
        else
        {
            // As other programs do, this one links with the archive alone.
            folder.Write($"{home}/makefile", "ROOT = ../..\nall: main.exe\ninclude $(ROOT)/Source/make_opts\n"
                + $"LINKLIBS = $(ROOT)/Source/model.o\nLIBS =\n{Objects}OLP_PROCESS = $(PROCESS)\n"
                + "OLP_static: $(OLP_PROCESS) ; ar rcs libMadLoop.a $(OLP_PROCESS)\n"
                + "main.exe: main.o OLP_static ; $(FC) -o $@ main.o libMadLoop.a\n");
        }
        return home;
    }

    /// <summary>
    /// The columns of order 1 have rank 2, and those of order 2 rank 1. Some rows and one column carry a factor i.
    /// </summary>
    private static void WriteTable(SampleFolder folder, string stem)
    {
        int[][] basis = [[1, 0, -1, 2, 0, 0], [0, 0, 3, 1, 0, -2], [0, 5, 0, 0, -1, 0]];
        int[][] weights =
        [
            [1, 0, 1], [2, 0, 2], [0, 0, 0], [1, -1, 0], [0, 7, 3], [1, 0, 1], [-3, 2, 1],
            [1, 1, 1], [0, 0, 4], [0, -1, 0], [5, 2, -1], [1, 0, 1],
        ];
        string Table(Func<int, int, int> entry) => string.Concat(
            Enumerable.Range(0, Rows)
                .Select(row => string.Join(' ', Enumerable.Range(0, Borns).Select(k => entry(row, k))) + "\n"));
        int Turns(int row, int column) => (row % 4 == 3 ? 1 : 0) + (column == 2 ? 1 : 0);

        folder.Write($"{stem}ColorNumFactors.dat", Table((row, k) =>
            (Turns(row, k) == 2 ? -1 : 1) * basis.Select((vector, b) => weights[row][b] * vector[k]).Sum()));
        folder.Write($"{stem}ColorDenomFactors.dat", Table((row, k) => (Turns(row, k) == 1 ? -1 : 1) * (row % 3 * 4 + 3)));
    }

    private static string Program(string p) => $"""
        PROGRAM MAIN
        REAL*8 P(0:3,4), ANS(0:3,0:3)
        INTEGER MODE, LIBRARY, SQSO_TARGET
        LOGICAL IN_QUAD, FILTER_SO
        COMMON /MADLOOP/ MODE, LIBRARY, IN_QUAD
        COMMON /CHOICE/ FILTER_SO, SQSO_TARGET
        DO K = 0, 5
        P = K + 1
        MODE = 4*MIN(MOD(K,3), 1)
        IN_QUAD = MOD(K,3).EQ.2
        FILTER_SO = K.GE.3
        SQSO_TARGET = 2
        CALL {p}SLOOPMATRIX(P, ANS)
        WRITE(*,*) ANS(1:3,:)
        ENDDO
        END
        """;

    private static string Sizes(string p) => $"""
        INTEGER NBORNAMPS, NLOOPAMPS, NCTAMPS, NCOLORROWS, NAMPSO, NCOMB
        PARAMETER (NBORNAMPS={Borns}, NLOOPAMPS={Rows}, NCTAMPS={Counterterms}, NAMPSO=4)
        PARAMETER (NCOLORROWS=NLOOPAMPS)
        PARAMETER (NCOMB=2)
        INTEGER CF_D(NCOLORROWS,NBORNAMPS), CF_N(NCOLORROWS,NBORNAMPS)
        COMMON/{p}CF/CF_D,CF_N
        INTEGER I, J, K, H, HEL_MULT, ITEMP, SQSO_TARGET
        LOGICAL FILTER_SO
        COMMON /CHOICE/ FILTER_SO, SQSO_TARGET
        INTEGER {p}ML5SOINDEX_FOR_BORN_AMP, {p}ML5SOINDEX_FOR_LOOP_AMP, {p}ML5SQSOINDEX
        """;

    private static string Matrix(string p) => $"""
        SUBROUTINE {p}SLOOPMATRIX(P,ANS)
        {Sizes(p)}
        INCLUDE 'MadLoopParams.inc'
        REAL*8 P(0:3,4), ANS(0:3,0:3), TEMP2
        COMPLEX*16 IMAG1, CFTOT, CTEMP, AMP(NBORNAMPS), AMPL(3,NCTAMPS)
        PARAMETER (IMAG1=(0D0,1D0))
        COMMON /AMPS/ AMP
        CHARACTER*9 UP
        LOGICAL IS_IN_V
        INQUIRE(FILE='../main.f', EXIST=IS_IN_V)
        UP = MERGE('../../../', '../.././/', IS_IN_V)
        OPEN(1, FILE=UP//'{Resources}/{p}ColorNumFactors.dat')
        DO I=1,NCOLORROWS
        READ(1,*,END=105) (CF_N(I,J),J=1,NBORNAMPS)
        ENDDO
        105 CLOSE(1)
        OPEN(1, FILE=UP//'{Resources}/{p}ColorDenomFactors.dat')
        DO I=1,NCOLORROWS
        READ(1,*,END=107) (CF_D(I,J),J=1,NBORNAMPS)
        ENDDO
        107 CLOSE(1)
        ANS = 0
        IF (CTMODERUN.GE.4) THEN
        CALL {p}MP_COMPUTE_LOOP_COEFS(P, ANS(1:3,:))
        RETURN
        ENDIF
        DO H=1,NCOMB
        {MakeUp("")}
        {CountertermLoop(p, "", "ANS", "2.0D0*HEL_MULT*DCONJG(AMP(J))", Entry, "DBLE(%)")}
        ANS(3,1) = ANS(3,1) + I + 10*J + 100*K + 1000*ITEMP
        DO I=NCTAMPS+1,NLOOPAMPS
        CALL {p}CREATE_LOOP_COEFS(I, ANS(1,0))
        ENDDO
        ENDDO
        END
        SUBROUTINE {p}SLOOPMATRIXHEL_THRES(P,HEL,ANS,ASKED,FOUND,CODE)
        REAL*8 P(0:3,4), ANS(0:3,0:3), FOUND(0:3)
        FOUND = -1
        CALL {p}SLOOPMATRIX(P,ANS)
        END
        SUBROUTINE {p}SMATRIXHEL_SPLITORDERS(P,HEL,ANS)
        REAL*8 ANS(0:1)
        ANS = 1
        END
        INTEGER FUNCTION {p}ML5SQSOINDEX(M, N)
        {p}ML5SQSOINDEX = M + N - 3
        END
        {Orders(p, "BORN", s_bornOrders)}
        {Orders(p, "LOOP", s_loopOrders)}
        """;

    /// <summary>It adds digits to its result that only quadruple precision gets right.</summary>
    private static string QuadMatrix(string p) => $"""
        SUBROUTINE {p}MP_COMPUTE_LOOP_COEFS(P,ANSDP)
        {Sizes(p)}
        INCLUDE 'MadLoopParams.inc'
        REAL*8 P(0:3,4), ANSDP(3,0:3), DP_TEMP2
        REAL*16 ANS(3,0:3), TEMP2
        COMPLEX*32 IMAG1, DP_IMAG1, CFTOT, CTEMP, AMP(NBORNAMPS), AMPL(3,NCTAMPS)
        COMPLEX*16 DP_CFTOT, DP_CTEMP, DP_AMP(NBORNAMPS), DP_AMPL(3,NCTAMPS)
        PARAMETER (IMAG1=(0E0_16,1E0_16))
        PARAMETER (DP_IMAG1=(0D0,1D0))
        COMMON /MP_AMPS/ AMP
        ANS = 0
        DO H=1,NCOMB
        {MakeUp("")}
        {MakeUp("DP_")}
        {CountertermLoop(p, "", "ANS", "HEL_MULT*2.0E0_16*CONJG(AMP(J))", QuadEntry(16, "0.0E0_16"), "REAL(%,KIND=16)")}
        {CountertermLoop(p, "DP_", "ANSDP", "HEL_MULT*2.0D0*DCONJG(DP_AMP(J))", QuadEntry(8, "0.0D0"), "REAL(%,KIND=8)")}
        DO I=NCTAMPS+1,NLOOPAMPS
        CALL MP_{p}CREATE_LOOP_COEFS(I, ANS(1,0))
        ENDDO
        ENDDO
        IF (USEQPINTEGRANDFORCUTTOOLS) ANSDP = ANS
        ANSDP(2,0) = ANSDP(2,0) + MOD(ANS(1,0)*1D12, 1E0_16)
        END
        """;

    private static string QuadEntry(int kind, string zero) =>
        $"CMPLX(CF_N(I,J)/REAL(ABS(CF_D(I,J)),KIND={kind}),{zero},KIND={kind})";

    private static string MakeUp(string dp) => $"""
        HEL_MULT = H
        DO I=1,NBORNAMPS
        {dp}AMP(I) = DCMPLX(SIN(P(1,3)*I+H), COS(2D0*I*H))
        ENDDO
        DO I=1,NCTAMPS
        {dp}AMPL(:,I) = DCMPLX(COS(P(1:3,4)+I), SIN(1D0*I*I+H)*(/1,2,3/))
        ENDDO
        """;

    private static string CountertermLoop(string p, string dp, string sum, string born, string entry, string real) => $"""
        DO J=1,NBORNAMPS
        {dp}CTEMP = {born}
        DO I=1,NCTAMPS
        {dp}CFTOT={entry}
        IF(CF_D(I,J).LT.0) {dp}CFTOT={dp}CFTOT*{dp}IMAG1
        ITEMP = {p}ML5SQSOINDEX({p}ML5SOINDEX_FOR_LOOP_AMP(I),{p}ML5SOINDEX_FOR_BORN_AMP(J))
        IF (.NOT.FILTER_SO.OR.SQSO_TARGET.EQ.ITEMP) THEN
        DO K=1,3
        {dp}TEMP2 = {real.Replace("%", $"{dp}CFTOT*{dp}AMPL(K,I)*{dp}CTEMP")}
        {sum}(K,ITEMP)={sum}(K,ITEMP)+{dp}TEMP2
        {sum}(K,0)={sum}(K,0)+{dp}TEMP2
        ENDDO
        ENDIF
        ENDDO
        ENDDO
        """;

    private static string Row(string p, int kind) => $"""
        SUBROUTINE {(kind == 16 ? "MP_" : "")}{p}CREATE_LOOP_COEFS(COLOR_ID,TOTAL)
        {Sizes(p)}
        INTEGER COLOR_ID
        REAL*{kind} ZERO, ONE, TOTAL
        {(kind == 16 ? "PARAMETER (ZERO=0.0E0_16,ONE=1.0E0_16)" : "PARAMETER (ZERO=0.0D0,ONE=1.0D0)")}
        COMPLEX*{2 * kind} IMAG1, CFTOT, CONST(NAMPSO), AMP(NBORNAMPS)
        PARAMETER (IMAG1=(ZERO,ONE))
        COMMON /{(kind == 16 ? "MP_" : "")}AMPS/ AMP
        CONST = 0
        DO I=1,NBORNAMPS
        CFTOT=CMPLX(CF_N(COLOR_ID,I)/(ONE*ABS(CF_D(COLOR_ID,I))),ZERO,KIND={kind})
        IF(CF_D(COLOR_ID,I).LT.0) CFTOT=CFTOT*IMAG1
        CONST({p}ML5SOINDEX_FOR_BORN_AMP(I))=CONST({p}ML5SOINDEX_FOR_BORN_AMP(I))+CFTOT*CONJG(AMP(I))
        ENDDO
        DO I=1,NAMPSO
        TOTAL = TOTAL + REAL(CONST(I)*DCMPLX(I, COLOR_ID))
        ENDDO
        END
        """;

    private static string Orders(string p, string kind, int[] orders) => $"""
        INTEGER FUNCTION {p}ML5SOINDEX_FOR_{kind}_AMP(AMPID)
        INTEGER N{kind}AMPS
        PARAMETER (N{kind}AMPS={orders.Length})
        INTEGER AMPID
        INTEGER {kind}AMPORDERS(N{kind}AMPS)
        DATA ({kind}AMPORDERS(I),I=1,5) /{string.Join(',', orders[..5])}/
        DATA ({kind}AMPORDERS(I),I=6,{orders.Length}) /{string.Join(',', orders[5..])}/
        IF (AMPID.GT.N{kind}AMPS) THEN
        WRITE(*,*) 'No such diagram'
        ENDIF
        {p}ML5SOINDEX_FOR_{kind}_AMP = {kind}AMPORDERS(AMPID)
        END
        """;

    /// <summary>Gives statements their margin, with any label in it, and continues long ones.</summary>
    private static string Cards(string code) => string.Concat(code.ReplaceLineEndings("\n").Split('\n').Select(line =>
    {
        string label = new([.. line.TakeWhile(char.IsAsciiDigit)]);
        return $"{label,-6}{string.Join("\n     $", line[label.Length..].Chunk(66).Select(part => new string(part)))}\n";
    }));
}

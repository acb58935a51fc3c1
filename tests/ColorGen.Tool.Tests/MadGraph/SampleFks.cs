namespace ColorGen.Tool.Tests.MadGraph;

/// <summary>
/// A subprocess with the layout of MadFKS: a Born with its spin term, the Born by helicity, three colour links and a real
/// emission. Amplitudes and their sums are made up, and the matrices come from the oracle. Its program prints all results at
/// several points, and changes the amplitudes and the good helicities between calls in each way that could leave a link stale.
/// </summary>
/// <param name="IsPacked">Whether it has the whole numbers and triangles of 3.6.</param>
/// <param name="Orders">The number of split orders.</param>
internal sealed record SampleFks(bool IsPacked, int Orders)
{
    public const string Folder = "SubProcesses/P0";

    // Two quark lines and a gluon. Leg 3 is colourless, and the list is not in the order of the trace basis.
    private static readonly string[] s_structures =
        ["T(4,5) T(6,2,1)", "T(2,1) T(6,4,5)", "T(2,5) T(6,4,1)", "T(4,1) T(6,2,5)"];

    private static readonly (Leg, Leg)[] s_links =
    [
        (new(1, "", LegKind.Antiquark, false), new(2, "", LegKind.Quark, false)),
        (new(2, "", LegKind.Quark, false), new(6, "", LegKind.Gluon, false)),
        (new(5, "", LegKind.Antiquark, false), new(5, "", LegKind.Antiquark, false)),
    ];

    private SampleMatrix Born => new(Layout.StandaloneWithOrders, s_structures) { IsPacked = IsPacked, Orders = Orders };

    private string Sizes => $"""
              IMPLICIT NONE
              INCLUDE 'born_nhel.inc'
              INTEGER NGRAPHS, NCOMB, NAMPSO, NSQAMPSO
              PARAMETER (NGRAPHS=8, NCOMB=6, NAMPSO={Orders}, NSQAMPSO={2 * Orders - 1})
        """;

    private string Variables => $"""
        {Sizes}
              INTEGER NCOLOR, HELL, I, J, M, N, CF_INDEX, DENOM, SQSOINDEX1
              PARAMETER (NCOLOR=4)
              {(IsPacked ? "INTEGER CF(NCOLOR*(NCOLOR+1)/2)" : "REAL*8 CF(NCOLOR,NCOLOR)")}
              REAL*8 RES(NSQAMPSO)
              COMPLEX*16 ZTEMP, AMP(NGRAPHS), JAMP(NCOLOR,NAMPSO), TMP_JAMP(2)
              DOUBLE COMPLEX SAVEAMP(NGRAPHS,MAX_BHEL)
              COMMON/TO_SAVEAMP/SAVEAMP
        """;

    public void AddTo(SampleFolder folder)
    {
        void Write(string name, string text) => folder.Write($"{Folder}/{name}", SampleMatrix.Wrapped(text + "\n"));

        Write("born_nhel.inc", "      INTEGER MAX_BHEL\n      PARAMETER (MAX_BHEL=7)");
        Write("born.f", BornText());
        Write("born_hel.f", BornByHelicity());
        for (int link = 0; link < s_links.Length; link++)
            Write($"b_sf_00{link + 1}.f", Link(link));
        var real = new SampleMatrix(Layout.StandaloneWithOrders, SampleFolder.TopPair) { IsPacked = IsPacked, Amplitudes = 400 };
        string text = (real with { DividesEarly = IsPacked }).Text().Replace("PROGRAM SAMPLE", "SUBROUTINE EMISSION");
        folder.Write($"{Folder}/matrix_1.f", text.Replace("SQSOINDEX1", "SQSOINDEX2"));
        Write("driver.f", Driver());
        folder.Write($"{Folder}/makefile", """
            include ../../Source/make_opts
            FFLAGS += -fno-automatic
            LINKLIBS = -lm
            LIBS =
            nlo.exe: $(wildcard *.f) $(LIBS) ; $(FC) $(FFLAGS) -o $@ *.f $(LINKLIBS)

            """);
    }

    private string BornText() => $"""
              SUBROUTINE BORN(HELL)
        {Variables}
              INTEGER IHEL
              COMPLEX*16 JAMPH(2,NCOLOR,NAMPSO), ANS(2,NSQAMPSO)
        {Born.Data()}
              DO IHEL = 1, 2
              AMP = SAVEAMP(:,HELL+IHEL-1)
        {Born.JampLines("JAMP")}
        {Born.Loop("RES(SQSOINDEX1(M,N))")}
              WRITE(*,*) RES
              JAMPH(IHEL,:,:) = JAMP
              ENDDO
              ANS = 0
              DO M = 1, NAMPSO
        {(IsPacked ? """
                CF_INDEX = 0
                DO I = 1, NCOLOR
                  ZTEMP = (0.D0,0.D0)
                  DO J = I, NCOLOR
                    CF_INDEX = CF_INDEX + 1
                    DO N = 1, NAMPSO
                      ANS(2,SQSOINDEX1(M,N)) = ANS(2,SQSOINDEX1(M,N))
             $ + CF(CF_INDEX)*(JAMPH(2,J,M)*DCONJG(JAMPH(1,I,N))
             $ + JAMPH(2,I,M)*DCONJG(JAMPH(1,J,N)))
                    ENDDO
                  ENDDO
                ENDDO
        """ : """
                DO I = 1, NCOLOR
                  ZTEMP = (0.D0,0.D0)
                  DO J = 1, NCOLOR
                    ZTEMP = ZTEMP + CF(J,I)*JAMPH(2,J,M)
                  ENDDO
                  DO N = 1, NAMPSO
                    ANS(2,SQSOINDEX1(M,N)) = ANS(2,SQSOINDEX1(M,N))
             $ + ZTEMP*DCONJG(JAMPH(1,I,N))
                  ENDDO
                ENDDO
        """)}
              ENDDO
              WRITE(*,*) ANS{(IsPacked ? "/DENOM" : "")}
              END

              INTEGER FUNCTION SQSOINDEX1(A, B)
              INTEGER A, B, I, POWERS(2,1)
              DATA POWERS /0, 1/
              DO I = 1, 1
                SQSOINDEX1 = POWERS(A,I) + POWERS(B,I) + 1
              ENDDO
              END
        """;

    private string BornByHelicity() => $"""
              SUBROUTINE BORN_HEL(HELL)
        {Variables}
        {Born.Data()}
              AMP = SAVEAMP(:,HELL)
        {Born.JampLines("JAMP")}
        {Born.Loop("RES(SQSOINDEX1(M,M))").Replace("        DO N = 1, NAMPSO\n", "").Replace("(I,N))\n        ENDDO", "(I,M))")}
              WRITE(*,*) RES
              END
        """;

    /// <summary>JAMP2 is twice JAMP1 in reverse, after one more JAMP that CF does not weigh.</summary>
    private string Link(int number)
    {
        (Leg first, Leg second) = s_links[number];
        double[][] matrix = Born.OracleMatrix(ket => ket.Correlated(first, second));
        string Entry(double value) => Math.Round(value * SampleMatrix.Denominator / (first == second ? 4 : 2)) + 0 is var whole
            && IsPacked ? $"{whole}" : SampleMatrix.Number(whole / SampleMatrix.Denominator);
        IEnumerable<string> rows = matrix.Select((row, i) =>
            $"      DATA (CF(I,{i + 1}),I=1,5) /{string.Join(',', row.Append(0).Reverse().Select(Entry))}/");
        IEnumerable<string> linked =
            from order in Enumerable.Range(1, Orders)
            from k in Enumerable.Range(order, 5 - order)
            select $"      JAMP2({6 - k},{order}) = (2D0)*JAMP1({k},{order})";
        return $"""
                  SUBROUTINE SB_SF_00{number + 1}_SPLITORDERS(ANS)
            C     spectators: {first.Number} {second.Number}
            {Sizes}
                  REAL*8 ANS(0:NSQAMPSO)
                  DOUBLE PRECISION T(NSQAMPSO)
                  INTEGER IHEL, I, NFKSPROCESS
                  LOGICAL GOODHEL(NCOMB,2)
                  COMMON /CHOICE/ GOODHEL, NFKSPROCESS
                  ANS = 0
                  DO IHEL=1,NCOMB
                    IF (GOODHEL(IHEL,NFKSPROCESS)) THEN
                      CALL B_SF_00{number + 1}(IHEL,T)
                      DO I=1,NSQAMPSO
                        ANS(I)=ANS(I)+T(I)
                      ENDDO
                    ENDIF
                  ENDDO
                  END

                  SUBROUTINE B_SF_00{number + 1}(HELL,ANS)
            {Sizes}
                  INTEGER NCOLOR1, NCOLOR2, HELL, I, J, M, N, DENOM, SQSOINDEX1
                  PARAMETER (NCOLOR1=4, NCOLOR2=5)
                  REAL*8 ANS(NSQAMPSO)
                  {(IsPacked ? "INTEGER" : "REAL*8")} CF(NCOLOR2,NCOLOR1)
                  COMPLEX*16 ZTEMP, AMP(NGRAPHS), TMP_JAMP(2)
                  COMPLEX*16 JAMP1(NCOLOR1,NAMPSO), JAMP2(NCOLOR2,NAMPSO)
                  DOUBLE COMPLEX SAVEAMP(NGRAPHS,MAX_BHEL)
                  COMMON/TO_SAVEAMP/SAVEAMP
                  LOGICAL CALCULATEDBORN
                  DATA CALCULATEDBORN /.TRUE./
                  DATA DENOM/{SampleMatrix.Denominator}/
            {string.Join('\n', rows)}
                  IF (.NOT. CALCULATEDBORN) THEN
                    WRITE(*,*) 'No Born!'
                    STOP
                  ELSEIF (CALCULATEDBORN) THEN
                    DO I=1,NGRAPHS
                      AMP(I)=SAVEAMP(I,HELL)
                    ENDDO
                  ENDIF
            {Born.JampLines("JAMP1").Replace("      JAMP1(:,:) = (0D0,0D0)\n", "")}
                  JAMP2(1,1) = AMP(3)
            {string.Join('\n', linked)}
                  DO I = 1, NSQAMPSO
                    ANS(I) = 0D0
                  ENDDO
                  DO M = 1, NAMPSO
                    DO I = 1, NCOLOR1
                      ZTEMP = (0.D0,0.D0)
                      DO J = 1, NCOLOR2
                        ZTEMP = ZTEMP + CF(J,I)*JAMP2(J,M)
                      ENDDO
                      DO N = 1, NAMPSO
                        ANS(SQSOINDEX1(M,N)) = ANS(SQSOINDEX1(M,N))
                 $       + ZTEMP*DCONJG(JAMP1(I,N)){(IsPacked ? "/DENOM" : "")}
                      ENDDO
                    ENDDO
                  ENDDO
                  END
            """;
    }

    private string Driver() => $"""
              PROGRAM DRIVER
        {Sizes}
              COMPLEX*16 SAVEAMP(NGRAPHS,MAX_BHEL)
              COMMON/TO_SAVEAMP/SAVEAMP
              INTEGER K, STEP, NFKSPROCESS
              LOGICAL GOODHEL(NCOMB,2)
              COMMON /CHOICE/ GOODHEL, NFKSPROCESS
              REAL*8 ANS(0:NSQAMPSO)
              DO K = 1, NCOMB
                CALL MAKE_UP(K, NGRAPHS, SAVEAMP(1,K))
                GOODHEL(K,:) = (/ K.NE.2, K.GT.4 /)
              ENDDO
              NFKSPROCESS = 1
              CALL BORN(1)
              CALL BORN_HEL(3)
              CALL EMISSION
              DO STEP = 1, 5
                IF (STEP.EQ.2) SAVEAMP(NGRAPHS,NCOMB) = 3
                IF (STEP.EQ.3) NFKSPROCESS = 2
                IF (STEP.EQ.4) GOODHEL(2,2) = .TRUE.
                IF (STEP.EQ.5) GOODHEL = .FALSE.
        {string.Concat(s_links.Select((_, k) => $"        CALL SB_SF_00{k + 1}_SPLITORDERS(ANS)\n        WRITE(*,*) ANS\n"))}
              ENDDO
              END
        """;
}

using System.Globalization;
using System.Text;
using ColorGen.Oracles;

namespace ColorGen.Tool.Tests.MadGraph;

public enum Layout
{
    /// <summary>One JAMP array, and sums without temporaries that are written with fractions and IMAG1.</summary>
    Standalone,

    /// <summary>A result for each product of split orders.</summary>
    StandaloneWithOrders,

    /// <summary>One result from the chosen products of split orders.</summary>
    MadEvent,

    /// <summary>The same, with a template for all helicities at once.</summary>
    Recycled,
}

/// <summary>
/// A program with the layout of a MadGraph matrix file. Its amplitudes and their sums are made up, and its colour matrix comes
/// from the oracle. It prints its results for some helicities.
/// </summary>
internal sealed record SampleMatrix(Layout Layout, string[] Structures)
{
    /// <summary>Every entry of the samples is a whole multiple of one over this.</summary>
    public const int Denominator = 16 * 81;

    // One whole block of lanes and a part of the next.
    private const int Helicities = 11;

    /// <summary>Whether CF is a triangle of whole numbers.</summary>
    public bool IsPacked { get; init; }

    public int Orders { get; init; } = 1;

    /// <summary>Each JAMP reads about half of them.</summary>
    public int Amplitudes { get; init; } = 8;

    /// <summary>If set, CF bears it and lies in a common block, which a second routine reads.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>Whether a packed loop divides by DENOM after each M, as standalone and NLO output of 3.6.6 do.</summary>
    public bool DividesEarly { get; init; }

    /// <summary>The colour matrix, if it is not to come from the oracle.</summary>
    public double[][]? Matrix { get; init; }

    private int Size => Structures.Length;

    private bool HasOrders => Layout != Layout.Standalone;

    public string Text() => Wrapped($"""
        C     A made-up process, written in Latin-1: © nobody
              PROGRAM SAMPLE
              INTEGER K
              DO K = 1, {Helicities}
                CALL ONE_HELICITY(K)
              ENDDO
              END

              SUBROUTINE ONE_HELICITY(K)
        {Declarations("AMP(NGRAPHS)")}
        {Data()}
              CALL MAKE_UP(K, NGRAPHS, AMP)
        {JampLines("JAMP")}
        {(Layout is Layout.MadEvent or Layout.Recycled ? "      IF (INIT_MODE) STOP" : "")}
        {Loop(Layout == Layout.StandaloneWithOrders ? "RES(SQSOINDEX1(M,N))" : "MATRIX1")}
              WRITE(*,*) MATRIX1, RES, JAMP
              {(Prefix == "" ? "" : "CALL OTHER_READER")}
              END
        {Helpers()}
        """);

    public string Template() => Wrapped($$"""
              Program Sample
        {{Declarations("AMP(NCOMB,NGRAPHS)")}}
        {{Data().Replace("CF(I", "CF(i").Replace("D+", "d+").Replace("D-", "d-")}}
              ${helas_calls}
              Do K = 1, NCOMB
                ${jamp_lines}
        {{Loop("TS(K)", "REAL(%)")}}
                write(*,*) TS(K), Jamp
              EndDo ! K
              END
        {{Helpers()}}
        """);

    /// <summary>Fills a template in as the recycler does, with the lines that it finds in the matrix file.</summary>
    public static string Recycle(string template, string matrix)
    {
        string lines = matrix.Split("CALL MAKE_UP(K, NGRAPHS, AMP)\n")[1].Split("      IF (INIT_MODE)")[0];
        lines = Wrapped(lines.Replace("\n     $", "").Replace("JAMP(", "jamp(").Replace("AMP(", "AMP(K,"));
        const string Calls = "DO K = 1, NCOMB\n        CALL MAKE_UP(K, NGRAPHS, ROW)\n        AMP(K,:) = ROW\n      ENDDO";
        return template.Replace("        ${jamp_lines}\n", lines).Replace("${helas_calls}", Calls);
    }

    private string Declarations(string amplitudes) => $"""
              IMPLICIT NONE
              INTEGER NGRAPHS, NCOLOR, NAMPSO, NCOMB
              PARAMETER (NGRAPHS={Amplitudes}, NCOLOR={Size})
              PARAMETER (NAMPSO={Orders}, NCOMB={Helicities})
              COMPLEX*16 IMAG1
              PARAMETER (IMAG1=(0D0,1D0))
              INTEGER I, J, K, M, N, CF_INDEX, {Prefix}DENOM, SQSOINDEX1
              {(IsPacked ? $"INTEGER {Prefix}CF(NCOLOR*(NCOLOR+1)/2)" : "REAL*8 CF(NCOLOR,NCOLOR)")}
              {(Prefix == "" ? "" : $"COMMON /SHARED/ {Prefix}CF")}
              REAL*8 MATRIX1, TS(NCOMB), RES(5)
              COMPLEX*16 ZTEMP, TMP_JAMP(2), ROW(NGRAPHS)
              COMPLEX*16 {amplitudes}, JAMP(NCOLOR{(HasOrders ? ",NAMPSO" : "")})
              LOGICAL INIT_MODE, CHOSEN_SO_CONFIGS(5)
              DATA INIT_MODE /.FALSE./, RES /5*0D0/, MATRIX1 /0D0/
              DATA CHOSEN_SO_CONFIGS /.TRUE.,.TRUE.,.FALSE.,.TRUE.,.TRUE./
        """;

    /// <summary>The overlaps of the structures, with an operator on the ket if one is given.</summary>
    public double[][] OracleMatrix(Func<Amplitude, Amplitude>? onKet = null)
    {
        Amplitude[] bras = [.. Structures.Select(text => new Amplitude([StructureReader.Read(text, 3)], 3, half: true))];
        Amplitude[] kets = [.. bras.Select(onKet ?? (ket => ket))];
        return [.. bras.Select(bra => Array.ConvertAll(kets, ket => bra.Overlap(ket).Real))];
    }

    public string Data()
    {
        double[][] matrix = Matrix ?? OracleMatrix();
        var text = new StringBuilder(IsPacked ? $"      DATA {Prefix}DENOM/{Denominator}/\n" : "");
        int packed = 0;
        for (int i = 0; i < Size; i++)
        {
            foreach (int[] run in Enumerable.Range(0, Size).Skip(IsPacked ? i : 0).Chunk(5))
            {
                double[] whole = [.. run.Select(j => Math.Round(matrix[i][j] * Denominator) + 0)];
                string place = IsPacked
                    ? $"CF(I),I={packed + 1},{packed += run.Length}"
                    : $"CF(I,{i + 1,3}),I={run[0] + 1},{run[^1] + 1}";
                IEnumerable<string> values =
                    run.Zip(whole, (j, w) => IsPacked ? $"{(i == j ? w : 2 * w)}" : Number(w / Denominator));
                text.Append($"      DATA ({Prefix}{place}) /{string.Join(',', values)}/\n");
            }
            text.Append($"C     1 {Structures[i].Replace(") ", ")\nC      ")}\n");
        }
        return text.Append("C     ---- the code starts here").ToString();
    }

    public string JampLines(string jamp)
    {
        var random = new Random(Size);
        string[] weights = HasOrders
            ? ["+", $"+({Number(-1)})*", $"+({Number(1 / 3.0)})*", $"+(({Number(0)},{Number(-1 / 6.0)}))*"]
            : ["+", "-", "+1D0/3D0*", "-IMAG1*", "+1D0/2D0*IMAG1*"];
        string Term(string variable) => weights[random.Next(weights.Length)] + variable;
        string Sum() => string.Concat(
            Enumerable.Range(1, Amplitudes).Where(k => k == 1 || random.Next(2) == 0).Select(k => Term($"AMP({k})")));

        if (!HasOrders)
            return string.Join('\n', Enumerable.Range(1, Size).Select(k => $"      {jamp}({k})=+2D0*({Sum()})"));
        var text = new StringBuilder($"      {jamp}(:,:) = (0D0,0D0)");
        for (int order = 1; order <= Orders; order++)
        {
            text.Append($"\nC     Order {order}\n      TMP_JAMP(2) = AMP({order}) -  AMP(4)  ! shared");
            text.Append($"\n      TMP_JAMP(1) = TMP_JAMP(2){Sum()}");

            // Higher orders leave some JAMPs at zero.
            for (int k = order; k <= Size; k++)
                text.Append($"\n      {jamp}({k},{order}) = {Sum()}{Term($"TMP_JAMP({1 + k % 2})")}");
        }
        return text.ToString();
    }

    public string Loop(string total, string wrapping = "%")
    {
        (string m, string n) = HasOrders ? (",M", ",N") : ("", "");
        string addition = $"{total} = {total} + {wrapping.Replace("%", $"ZTEMP*DCONJG(JAMP(I{n}))")}";
        bool chooses = Layout != Layout.StandaloneWithOrders && Orders > 1;
        string all = total.StartsWith("RES", StringComparison.Ordinal) ? "RES" : total;
        string[] lines =
        [
            $"{all} = 0.D0",
            HasOrders ? "DO M = 1, NAMPSO" : "",
            IsPacked ? "CF_INDEX = 0" : "",
            "DO I = 1, NCOLOR",
            "  ZTEMP = (0.D0,0.D0)",
            IsPacked ? "  DO J = I, NCOLOR" : "  DO J = 1, NCOLOR",
            IsPacked ? "    CF_INDEX = CF_INDEX + 1" : "",
            $"    ZTEMP = ZTEMP + {Prefix}CF({(IsPacked ? "CF_INDEX" : "J,I")})*JAMP(J{m})",
            "  ENDDO ! J",
            HasOrders ? "  DO N = 1, NAMPSO" : "",
            chooses ? "  IF (CHOSEN_SO_CONFIGS(SQSOINDEX1(M,N))) THEN" : "",
            $"  {addition}{(IsPacked && !HasOrders ? $"/{Prefix}DENOM" : "")}",
            chooses ? "  endif" : "",
            HasOrders ? "  ENDDO" : "",
            "ENDDO",
            DividesEarly ? $"DO N = 1, NAMPSO\n        {total} = {total}/DENOM\n      ENDDO" : "",
            HasOrders ? "ENDDO" : "",
            IsPacked && HasOrders && !DividesEarly ? $"{all} = {all}/{Prefix}DENOM" : "",
        ];
        return string.Join('\n', lines.Where(line => line != "").Select(line => "      " + line));
    }

    private string Helpers() => $"""

              SUBROUTINE MAKE_UP(K, N, AMP)
              COMPLEX*16 AMP(N)
              DO I = 1, N
                AMP(I) = DCMPLX(SIN(1D0*I*I + K), COS(2D0*I*K))
              ENDDO
              END

              INTEGER FUNCTION SQSOINDEX1(M, N)
              SQSOINDEX1 = M + N - 1
              END
        {(Prefix == "" ? "" : $"""

              SUBROUTINE OTHER_READER
              INTEGER {Prefix}CF({Size * (Size + 1) / 2})
              COMMON /SHARED/ {Prefix}CF
              WRITE(*,*) {Prefix}CF(2)
              END
        """)}

        """;

    public static string Number(double value) =>
        value.ToString("E15", CultureInfo.InvariantCulture).Replace("E+0", "D+").Replace("E-0", "D-");

    /// <summary>Continues long lines anywhere, even inside a number.</summary>
    public static string Wrapped(string text) => string.Join('\n', text.ReplaceLineEndings("\n").Split('\n').Select(line =>
        line.Length <= 72 ? line : line[..6] + string.Join("\n     $", line[6..].Chunk(66).Select(part => new string(part)))));
}

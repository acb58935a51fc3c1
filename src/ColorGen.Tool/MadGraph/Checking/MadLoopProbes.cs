using System.Text.RegularExpressions;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.MadGraph.Reading;

namespace ColorGen.Tool.MadGraph.Checking;

/// <summary>
/// The probes of a virtual correction: its finite part and both poles, for each split order. In double precision the reduction
/// magnifies rounding, so MadLoop's own estimate of its accuracy goes with each value. Quadruple precision needs no such
/// allowance, but is slow, and takes only the helicity with the largest Born.
/// </summary>
internal static partial class MadLoopProbes
{
    public static IEnumerable<Probe> Of(ProcessFolder folder, string path)
    {
        var file = new FixedFormFile(folder.Read(path));
        string prefix = Probe.Find(file, Header()).FirstOrDefault()?.Groups["prefix"].Value ?? throw Probe.Unknown(path);
        string helicities = Probe.Find(file, Helicities()).FirstOrDefault()?.Groups[1].Value ?? throw Probe.Unknown(path);
        string call = $"CALL {prefix}SLOOPMATRIXHEL_THRES(CG_P(0,1,CG_K), CG_HELICITY, CG_ANS, -1D0, CG_ACCURACY, CG_CODE)";
        var summed = new Probe(path, "$(PROCESS)", $"""
            {call}
            DO CG_J = 0, NSQUAREDSO
            DO CG_I = 1, 3
            CALL COLORGEN_VALUE(CG_J, CG_ANS(CG_I,CG_J), CG_ACCURACY(CG_J))
            ENDDO
            ENDDO
            """)
        {
            Points = 2,
            Declarations = """
                INCLUDE 'nsqso_born.inc'
                INCLUDE 'nsquaredSO.inc'
                INCLUDE 'MadLoopParams.inc'
                INTEGER CG_HELICITY, CG_CODE
                REAL*8 CG_ANS(0:3,0:MAX(NSQSO_BORN,NSQUAREDSO)), CG_ACCURACY(0:NSQUAREDSO), CG_BORN(0:NSQSO_BORN), CG_LARGEST
                """,
            SetUp = "CG_HELICITY = -1",
            PrepareAsync = workshop => PrepareAsync(workshop, path),
        };
        return [summed, summed with
        {
            Variant = " in quadruple precision",
            Points = 1,

            // The first call reads MadLoop's parameters.
            SetUp = $"""
                CG_K = 1
                CG_LARGEST = -1
                DO CG_I = 1, {helicities}
                CALL {prefix}SMATRIXHEL_SPLITORDERS(CG_P(0,1,1), CG_I, CG_BORN)
                IF (ABS(CG_BORN(0)).GT.CG_LARGEST) CG_HELICITY = CG_I
                CG_LARGEST = MAX(CG_LARGEST, ABS(CG_BORN(0)))
                ENDDO
                {call}
                MLREDUCTIONLIB(1) = 1
                USEQPINTEGRANDFORCUTTOOLS = .TRUE.
                CTMODERUN = 4
                """,
        }];
    }

    private static async Task PrepareAsync(Workshop workshop, string path)
    {
        // An NLO folder builds its reduction libraries only when it first runs.
        ProcessFolder folder = workshop.Folder;
        foreach (string library in ((string[])["lib/libcts.a", "lib/libiregi.a"]).Where(folder.IsLink))
        {
            if (!folder.IsFile(library))
                await workshop.RunAsync($"the build of {library}", "Source", "make", $"../{library}");
        }

        // MadLoop would spend its first points on a helicity filter, and estimate no accuracy meanwhile.
        string card = folder.Target($"{ProcessFolder.SubprocessOf(path)}/MadLoop5_resources/MadLoopParams.dat")
            ?? throw Probe.Unknown(path);
        folder.Write(card, FilterLevel().Replace(folder.Read(card), "#HelicityFilterLevel\n0"));
    }

    [GeneratedRegex(@"^SUBROUTINE(?<prefix>\w*)SLOOPMATRIX\(\w+,\w+\)$")]
    private static partial Regex Header();

    [GeneratedRegex(@"^PARAMETER\(NCOMB=([0-9]+)\)$")]
    private static partial Regex Helicities();

    [GeneratedRegex(@"^#HelicityFilterLevel.*\n.*", RegexOptions.Multiline)]
    private static partial Regex FilterLevel();
}

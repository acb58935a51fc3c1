using System.Text.RegularExpressions;
using ColorGen.Tool.MadGraph.Folders;
using ColorGen.Tool.MadGraph.Reading;

namespace ColorGen.Tool.MadGraph.Checking;

/// <summary>
/// The probe of a MadFKS subprocess. For each FKS configuration it takes the Born with its spin interference and its helicities,
/// the colour links if that configuration has a soft gluon, and the real emission, each by split order.
/// </summary>
internal static partial class FksProbe
{
    private const string Objects = "born.o born_hel.o sborn_sf.o real_me_chooser.o splitorders_stuff.o "
        + "$(patsubst %.f,%.o,$(wildcard b_sf_???.f matrix_*.f))";

    private const string Declarations = """
        INCLUDE 'orders.inc'
        INCLUDE 'born_nhel.inc'
        INCLUDE 'nFKSconfigs.inc'
        INCLUDE 'fks_info.inc'
        INTEGER CG_CONFIGURATION
        COMMON /C_NFKSPROCESS/ CG_CONFIGURATION
        LOGICAL CG_HAS_BORN, CG_COLOR_LINKS, CG_CHARGE_LINKS, CG_SPLITS(NSPLITORDERS)
        COMMON /CCALCULATEDBORN/ CG_HAS_BORN
        COMMON /C_NEED_LINKS/ CG_COLOR_LINKS, CG_CHARGE_LINKS
        COMMON /TO_SPLIT_TYPE_USED/ CG_SPLITS
        REAL*8 CG_B(0:3,NEXTERNAL-1,CG_POINTS), CG_X, CG_SOFT(AMP_SPLIT_SIZE), CG_HELICITIES(MAX_BHEL)
        COMMON /TO_AMP_SPLIT_SOFT/ CG_SOFT
        COMMON /C_BORN_HEL/ CG_HELICITIES
        """;

    private const string SetUp = """
        CALL COLORGEN_POINTS(NEXTERNAL-1, NINCOMING, CG_POINTS, PMASS, CG_B)
        CG_SPLITS = ANY(SPLIT_TYPE_D, 1)
        CG_COLOR_LINKS = .TRUE.
        CG_CHARGE_LINKS = .FALSE.
        """;

    public static Probe Of(ProcessFolder folder, string path)
    {
        var chooser = new FixedFormFile(folder.ReadIfThere($"{ProcessFolder.Parent(path)}/sborn_sf.f")
            ?? throw Probe.Unknown(path));
        IEnumerable<string> links = Probe.Find(chooser, Pair()).Select(pair => $"""
            CALL SBORN_SF(CG_B(0,1,CG_K), {pair.Groups["m"]}, {pair.Groups["n"]}, CG_X)
            {Values(2, "CG_SOFT")}
            """);
        return new(path, Objects, $"""
            DO CG_CONFIGURATION = 1, FKS_CONFIGS
            CG_HAS_BORN = .FALSE.
            CALL SBORN(CG_B(0,1,CG_K), CG_X)
            {Values(1, "AMP_SPLIT")}
            DO CG_J = 1, NSPLITORDERS
            DO CG_I = 1, AMP_SPLIT_SIZE
            CALL COLORGEN_VALUE(1+10*CG_CONFIGURATION, DBLE(AMP_SPLIT_CNT(CG_I,2,CG_J)))
            CALL COLORGEN_VALUE(1+10*CG_CONFIGURATION, DIMAG(AMP_SPLIT_CNT(CG_I,2,CG_J)))
            ENDDO
            ENDDO
            CALL SBORN_HEL(CG_B(0,1,CG_K), CG_X)
            {Values(4, "CG_HELICITIES")}
            IF (NEED_COLOR_LINKS_D(CG_CONFIGURATION)) THEN
            {string.Join('\n', links)}
            ENDIF
            CALL SMATRIX_REAL(CG_P(0,1,CG_K), CG_X)
            {Values(3, "AMP_SPLIT")}
            ENDDO
            """)
        {
            Points = 4,
            Declarations = Declarations,
            SetUp = SetUp,
            Routines = "REAL*8 FUNCTION RAN2()\nRAN2 = 0.5D0\nEND\nSUBROUTINE GET_LO2_ORDERS\nSTOP 1\nEND",
        };
    }

    /// <summary>Hands over CG_X and its parts, in a group for their kind and their configuration.</summary>
    private static string Values(int kind, string parts) => $"""
        CALL COLORGEN_VALUE({kind}+10*CG_CONFIGURATION, CG_X)
        DO CG_I = 1, SIZE({parts})
        CALL COLORGEN_VALUE({kind}+10*CG_CONFIGURATION, {parts}(CG_I))
        ENDDO
        """;

    [GeneratedRegex(@"^(ELSE)?IF\(+M\.EQ\.(?<m>[0-9]+)\.AND\.N\.EQ\.(?<n>[0-9]+)\)")]
    private static partial Regex Pair();
}

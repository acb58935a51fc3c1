using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Tests.Processes;

/// <summary>
/// The particles of 59 public UFO models, as name|antiname, where ~ alone is the name with a ~. They are from MadGraph5_aMC@NLO
/// 3.4.1 and from the GitHub repositories LHC-DMWG/model-repository, LucaMantani/UFO_models, ymzhong/vector_leptoquark,
/// mpresill/compositeNJL, bostdiek/HeavyDarkMesons and BFF-Zprime-mumu/zprime_UFO.
/// </summary>
public class ModelNameTests
{
    private const string Singlets = """
        a A A0 Aux+|Aux- Auxo chi chi|~ Chi|~ DM DP+|DP- DP0 e-|e+ E0|~ Ec|~ Es|~ Eta0|Eta0bar EtaP|EtaPbar FA|~ FB|~ FC|~ FD|~
        FeL|~ FeR|~ FmA FmB FmC FmD FvL|~ G+|G- G0 ghA|~ ghWm|~ ghWp|~ ghZ|~ H h++|h-- H+|H- h+|h- h01 h02 h1 h2 h3 h4 Hs J K0
        m-|m+ mu-|mu+ Mu0|~ Muc|~ Mus|~ N01|~ N02|~ N03|~ n1 N1Es N1Mus N1Taus n2 N2Es N2Mus N2Taus n3 n4 Nc1|~ Nc2|~ Nc3|~ phi
        phi+|phi- phi0 pi+|pi- pi0 Pi0d Pi0u Pic1+|Pic1~ rho+|rho- rho0 Sc SeL|~ SeR|~ sl1-|sl1+ sl2-|sl2+ sl3-|sl3+ sl4-|sl4+
        sl5-|sl5+ sl6-|sl6+ SS sv1|~ sv2|~ sv3|~ SvL|~ ta-|ta+ tau-|tau+ Tau0|~ Tauc|~ Taus|~ tt-|tt+ V ve|~ vm|~ vt|~ W+|W-
        x1+|x1- x2+|x2- Xc|~ Xd|~ Xm Xr Xs Xv y Y0 Y1 Z Zp
        """;

    private const string Triplets = """
        Bs|~ b|~ Cs|~ c|~ Ds|~ d|~ EtaB|EtaBbar EtaC|EtaCbar EtaD|EtaDbar EtaS|EtaSbar EtaT|EtaTbar EtaU|EtaUbar F3dL1|~ F3dL2|~
        F3dL3|~ F3dR1|~ F3dR2|~ F3dR3|~ F3uL1|~ F3uL2|~ F3uL3|~ F3uR1|~ F3uR2|~ F3uR3|~ pb|~ pc|~ pd|~ Pi13due|~ Pi13tre|~
        Pi13uno|~ Pi13|~ Pi53due|~ Pi53tre|~ Pi53uno|~ Pi53|~ Pid23due|~ Pid23tre|~ Pid23uno|~ Pid23|~ Piu23due|~ Piu23tre|~
        Piu23uno|~ Piu23|~ psi|~ ps|~ pt|~ pu|~ Qd|~ Qu|~ S1|~ S3dL1|~ S3dL2|~ S3dL3|~ S3dR1|~ S3dR2|~ S3dR3|~ S3uL1|~ S3uL2|~
        S3uL3|~ S3uR1|~ S3uR2|~ S3uR3|~ sd1|~ sd2|~ sd3|~ sd4|~ sd5|~ sd6|~ Ss|~ su1|~ su2|~ su3|~ su4|~ su5|~ su6|~ s|~ Ts|~
        t|~ Us|~ u|~ V1|~ V2|~ V3dL1|~ V3dL2|~ V3dL3|~ V3dR1|~ V3dR2|~ V3dR3|~ V3uL1|~ V3uL2|~ V3uL3|~ V3uR1|~ V3uR2|~ V3uR3|~
        V3|~ vul|~ YF3d1|~ YF3d2|~ YF3d3|~ YF3Qd1|~ YF3Qd2|~ YF3Qd3|~ YF3Qu1|~ YF3Qu2|~ YF3Qu3|~ YF3u1|~ YF3u2|~ YF3u3|~ YF3u|~
        YS3d1|~ YS3d2|~ YS3d3|~ YS3Qd1|~ YS3Qd2|~ YS3Qd3|~ YS3Qu1|~ YS3Qu2|~ YS3Qu3|~ YS3u1|~ YS3u2|~ YS3u3|~
        """;

    private const string Octets = """
        F8|~ G g ghG|~ gh|~ go gp
        """;

    [Theory]
    [InlineData(Singlets, LegKind.Colorless, "u u~ > {0} {1} g", "g g > {0} {1}", "u g > u {0} {1}")]
    [InlineData(Triplets, LegKind.Quark, "g g > {0} {1}", "u u~ > {0} {1} g", "e+ e- > {0} {1}")]
    [InlineData(Octets, LegKind.Gluon, "g g > {0} {1}", "u u~ > {0} {1} z")]
    public void Each_pair_is_read_with_its_true_color_or_refused_by_name(string names, LegKind kind, params string[] lines)
    {
        foreach (string[] pair in Pairs(names))
        {
            foreach (string line in lines)
                Check(line, pair, kind);
        }
    }

    [Theory]
    [InlineData(Singlets, LegKind.Colorless, "qb q > {0} g")]
    [InlineData(Triplets, LegKind.Quark, "q g > {0} singlet")]
    [InlineData(Octets, LegKind.Gluon, "u u~ > {0} g")]
    public void So_is_each_particle_alone(string names, LegKind kind, string line)
    {
        // The ghost gh is no outer leg, and to all others it is a gluon and a Higgs boson.
        foreach (string[] pair in Pairs(names).Where(pair => pair[0] != "gh"))
            Check(line, pair, kind);
    }

    private static IEnumerable<string[]> Pairs(string names) =>
        from entry in names.Split((char[])[' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        let parts = entry.Split('|')
        select (string[])[parts[0], parts[^1] == "~" ? parts[0] + "~" : parts[^1]];

    private static void Check(string line, string[] pair, LegKind kind)
    {
        string text = line.Replace("{0}", pair[0]).Replace("{1}", pair[1]);
        string[] words = [.. line.Split(' ').Where(word => word != ">")];
        try
        {
            IReadOnlyList<Leg> legs = ProcessParser.Parse(text, []).Legs;
            LegKind read = legs[Array.IndexOf(words, "{0}")].Kind;
            Assert.Equal((text, words.Length, kind), (text, legs.Count, read == LegKind.Photon ? LegKind.Colorless : read));
        }
        catch (RequestException refusal)
        {
            bool isNamed = pair.Any(name => refusal.Message.StartsWith($"'{name}' ", StringComparison.Ordinal));
            Assert.True(isNamed, $"{text}: {refusal.Message}");
        }
    }
}

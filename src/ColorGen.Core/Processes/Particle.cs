namespace ColorGen.Core.Processes;

/// <summary>The sorts of particle that colour and flavour rules tell apart.</summary>
internal enum Species { Gluon, Quark, Photon, NeutralBoson, W, ChargedLepton, Neutrino }

/// <summary>A particle or antiparticle.</summary>
/// <param name="Species">Its sort.</param>
/// <param name="Flavor">What it shares with its antiparticle; for a lepton, the family's charged member.</param>
/// <param name="Thirds">Three times its electric charge; null for the generic quarks q and Q.</param>
/// <param name="Anti">Whether it is an antiquark, an antilepton or a W⁻.</param>
internal sealed record Particle(Species Species, string Flavor, int? Thirds = 0, bool Anti = false)
{
    /// <summary>The family of the leptons l and vl, which stands for any.</summary>
    public const string AnyFamily = "l";

    public bool IsGeneric => Thirds is null;

    public bool IsColored => Species is Species.Gluon or Species.Quark;

    public Particle Conjugate =>
        Species is Species.Gluon or Species.Photon or Species.NeutralBoson ? this : this with { Thirds = -Thirds, Anti = !Anti };

    /// <summary>MadGraph's spelling, or the paper's for generic quarks.</summary>
    public string Name => Species switch
    {
        Species.Quark when Anti => IsGeneric ? Flavor.Insert(1, "b") : Flavor + "~",
        Species.W or Species.ChargedLepton => Flavor + (Thirds > 0 ? "+" : "-"),
        Species.Neutrino => "v" + Flavor[0] + (Anti ? "~" : ""),
        _ => Flavor,
    };

    public LegKind Kind => Species switch
    {
        Species.Gluon => LegKind.Gluon,
        Species.Quark => Anti ? LegKind.Antiquark : LegKind.Quark,
        Species.Photon => LegKind.Photon,
        _ => LegKind.Colorless,
    };
}

namespace ColorGen.Core.Processes;

/// <summary>The sorts of particle that colour and flavour rules tell apart. A superpartner is of its partner's sort.</summary>
internal enum Species { Gluon, Quark, Sextet, Photon, NeutralBoson, W, ChargedLepton, Neutrino }

/// <summary>A particle or antiparticle.</summary>
/// <param name="Species">Its sort.</param>
/// <param name="Flavor">What it shares with its antiparticle; for a lepton, the family's charged member.</param>
/// <param name="Thirds">Three times its electric charge; null if its name does not tell.</param>
/// <param name="Anti">Whether it is an antiquark, an antisextet, an antilepton or a W⁻.</param>
internal sealed record Particle(Species Species, string Flavor, int? Thirds = 0, bool Anti = false)
{
    /// <summary>The family of the leptons l and vl, which stands for any.</summary>
    public const string AnyFamily = "l";

    /// <summary>The name, without bar or sign, of a particle that the Standard Model lacks.</summary>
    public string? NewName { get; init; }

    /// <summary>Whether it is p or j, which stand for any parton. Until one is chosen, it counts as a gluon.</summary>
    public bool IsLabel { get; init; }

    /// <summary>Whether it is q or Q: an up-type or a down-type quark.</summary>
    public bool IsGenericQuark => Thirds is null && NewName is null;

    /// <summary>Whether its name tells its colour and nothing else.</summary>
    public bool IsWildcard => Thirds is null && NewName is not null;

    public bool IsColored => Species is Species.Gluon or Species.Quark or Species.Sextet;

    public bool IsLepton => Species is Species.ChargedLepton or Species.Neutrino;

    /// <summary>Whether users commonly give it a decay chain.</summary>
    public bool MayDecay =>
        NewName is not null || Flavor is "t" or "w" or "z" or "h" || this is { Species: Species.ChargedLepton, Flavor: "ta" };

    /// <summary>How many more quark indices than antiquark indices it has.</summary>
    public int QuarkNumber => (Anti ? -1 : 1) * Species switch { Species.Quark => 1, Species.Sextet => 2, _ => 0 };

    public Particle Conjugate =>
        Species is Species.Gluon or Species.Photon or Species.NeutralBoson ? this : this with { Thirds = -Thirds, Anti = !Anti };

    /// <summary>MadGraph's spelling, or the paper's for generic quarks.</summary>
    public string Name => Species switch
    {
        Species.Quark when Anti && IsGenericQuark => Flavor.Insert(1, "b"),
        Species.W or Species.ChargedLepton => (NewName ?? Flavor) + (Thirds > 0 ? "+" : "-"),
        Species.Neutrino => (NewName ?? "v" + Flavor[0]) + (Anti ? "~" : ""),
        _ => (NewName ?? Flavor) + (Anti ? "~" : ""),
    };

    public LegKind Kind => Species switch
    {
        Species.Gluon => LegKind.Gluon,
        Species.Quark => Anti ? LegKind.Antiquark : LegKind.Quark,
        Species.Sextet => Anti ? LegKind.Antisextet : LegKind.Sextet,
        Species.Photon => LegKind.Photon,
        _ => LegKind.Colorless,
    };

    /// <summary>Some physical particles, of which so many come in, with all counted as outgoing.</summary>
    public static Particle[] AsOutgoing(Particle[] physical, int incoming) =>
        Arrays.Of(physical.Length, leg => leg < incoming ? physical[leg].Conjugate : physical[leg]);
}

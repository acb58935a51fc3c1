namespace ColorGen;

/// <summary>An external particle of a process.</summary>
/// <param name="Number">Its place in the process string, from 1.</param>
/// <param name="Name">Its usual spelling, such as <c>u~</c>.</param>
/// <param name="Kind">What it is when counted as outgoing: an incoming quark is an antiquark.</param>
/// <param name="Incoming">Whether it stands before the arrow.</param>
public readonly record struct Leg(int Number, string Name, LegKind Kind, bool Incoming);

/// <summary>What a leg is when it is counted as outgoing.</summary>
public enum LegKind
{
    /// <summary>A gluon, or another octet.</summary>
    Gluon,

    /// <summary>An outgoing quark or an incoming antiquark.</summary>
    Quark,

    /// <summary>An outgoing antiquark or an incoming quark.</summary>
    Antiquark,

    /// <summary>A photon.</summary>
    Photon,

    /// <summary>Any other particle without colour.</summary>
    Colorless,

    /// <summary>An outgoing sextet or an incoming antisextet.</summary>
    Sextet,

    /// <summary>An outgoing antisextet or an incoming sextet.</summary>
    Antisextet,
}

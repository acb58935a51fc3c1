namespace ColorGen.Core.Processes;

/// <summary>What a leg is when it is counted as outgoing: an incoming quark is an antiquark.</summary>
public enum LegKind { Gluon, Quark, Antiquark, Photon, Colorless, Sextet, Antisextet }

/// <summary>An external particle.</summary>
/// <param name="Number">Its place in the process string, from 1.</param>
/// <param name="Name">Its usual spelling, such as <c>u~</c>: plain ASCII, whatever was typed.</param>
/// <param name="Kind">What it is when counted as outgoing.</param>
/// <param name="Incoming">Whether it was typed before the arrow.</param>
public sealed record Leg(int Number, string Name, LegKind Kind, bool Incoming)
{
    public bool IsParton => Kind is LegKind.Gluon or LegKind.Quark or LegKind.Antiquark;

    public bool IsColored => IsParton || Kind is LegKind.Sextet or LegKind.Antisextet;
}

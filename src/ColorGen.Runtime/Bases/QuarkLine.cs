namespace ColorGen;

/// <summary>The two ends of a quark line, by leg number and counted as outgoing.</summary>
/// <param name="Quark">The outgoing quark or incoming antiquark.</param>
/// <param name="Antiquark">The outgoing antiquark or incoming quark.</param>
public readonly record struct QuarkLine(int Quark, int Antiquark);

namespace ColorGen.Benchmarks;

/// <summary>The classes that are timed. The project file says which sizes a build includes.</summary>
internal static class Subprocesses
{
    public static readonly Subprocess[] Gluons =
    [
        new("5g", Gluons5.TreeSize, () => Gluons5.Instance),
        new("6g", Gluons6.TreeSize, () => Gluons6.Instance),
#if EIGHT_PARTONS
        new("7g", Gluons7.TreeSize, () => Gluons7.Instance),
        new("8g", Gluons8.TreeSize, () => Gluons8.Instance),
#endif
#if NINE_PARTONS
        new("9g", Gluons9.TreeSize, () => Gluons9.Instance),
#endif
#if TEN_PARTONS
        new("10g", Gluons10.TreeSize, () => Gluons10.Instance),
#endif
    ];

    public static readonly Subprocess[] QuarkPair =
    [
        new("qbq 3g", QuarkPair5.TreeSize, () => QuarkPair5.Instance),
        new("qbq 4g", QuarkPair6.TreeSize, () => QuarkPair6.Instance),
#if EIGHT_PARTONS
        new("qbq 5g", QuarkPair7.TreeSize, () => QuarkPair7.Instance),
        new("qbq 6g", QuarkPair8.TreeSize, () => QuarkPair8.Instance),
#endif
#if NINE_PARTONS
        new("qbq 7g", QuarkPair9.TreeSize, () => QuarkPair9.Instance),
#endif
#if TEN_PARTONS
        new("qbq 8g", QuarkPair10.TreeSize, () => QuarkPair10.Instance),
#endif
    ];

    /// <summary>One amplitude for each diagram, with the same process in its minimal basis.</summary>
    public static readonly (Subprocess Diagrams, Subprocess Minimal)[] Diagrams =
    [
#if EIGHT_PARTONS
        (new("7g, diagrams", GluonGraphs.TreeSize, () => GluonGraphs.Instance), Gluons.Single(process => process.Name == "7g")),
#endif
    ];

    /// <summary>MadGraph's basis, and several quark lines.</summary>
    public static readonly Subprocess[] OtherTrees =
    [
#if EIGHT_PARTONS
        new("g g > t t~ g g g, trace", TopPair.TreeSize, () => TopPair.Instance),
        new("g g > g g g g g, trace", FiveJets.TreeSize, () => FiveJets.Instance),
        new("qbq QbQ 4g", TwoLines.TreeSize, () => TwoLines.Instance),
#endif
    ];

    /// <summary>Seven partons, with correlators too unless there are two quark lines; and eight.</summary>
    public static readonly Subprocess[] OneLoop =
    [
#if EIGHT_PARTONS
        new("7g, one loop", GluonLoop.TreeSize, () => GluonLoop.Instance, GluonLoop.LoopSize + GluonLoop.QuarkLoopSize),
        new("qbq 5g, one loop", PairLoop.TreeSize, () => PairLoop.Instance, PairLoop.LoopSize + PairLoop.QuarkLoopSize),
        new("qbq QbQ 3g, one loop", LinesLoop.TreeSize, () => LinesLoop.Instance, LinesLoop.LoopSize + LinesLoop.QuarkLoopSize),
#endif
#if TEN_PARTONS
        new("8g, one loop", LargeLoop.TreeSize, () => LargeLoop.Instance, LargeLoop.LoopSize + LargeLoop.QuarkLoopSize),
#endif
    ];
}

[ColorSum("5g")]
internal static partial class Gluons5;

[ColorSum("qbq 3g")]
internal static partial class QuarkPair5;

[ColorSum("6g")]
internal static partial class Gluons6;

[ColorSum("qbq 4g")]
internal static partial class QuarkPair6;

#if EIGHT_PARTONS
[ColorSum("7g")]
internal static partial class Gluons7;

[ColorSum("7g", TreeStructuresFile = "seven-gluons.txt")]
internal static partial class GluonGraphs;

[ColorSum("qbq 5g")]
internal static partial class QuarkPair7;

[ColorSum("8g")]
internal static partial class Gluons8;

[ColorSum("qbq 6g")]
internal static partial class QuarkPair8;

[ColorSum("g g > t t~ g g g", Basis = ColorBasis.Trace, Normalization = ColorNormalization.Half)]
internal static partial class TopPair;

[ColorSum("g g > g g g g g", Basis = ColorBasis.Trace, Normalization = ColorNormalization.Half)]
internal static partial class FiveJets;

[ColorSum("qbq QbQ 4g")]
internal static partial class TwoLines;

[ColorSum("7g", Loop = 1, Correlators = true)]
internal static partial class GluonLoop;

[ColorSum("qbq 5g", Loop = 1, Correlators = true)]
internal static partial class PairLoop;

[ColorSum("qbq QbQ 3g", Loop = 1)]
internal static partial class LinesLoop;
#endif

#if NINE_PARTONS
[ColorSum("9g")]
internal static partial class Gluons9;

[ColorSum("qbq 7g")]
internal static partial class QuarkPair9;
#endif

#if TEN_PARTONS
[ColorSum("10g")]
internal static partial class Gluons10;

[ColorSum("qbq 8g")]
internal static partial class QuarkPair10;

[ColorSum("8g", Loop = 1)]
internal static partial class LargeLoop;
#endif

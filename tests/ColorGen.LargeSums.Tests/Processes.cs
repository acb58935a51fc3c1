namespace ColorGen.Sums.Tests;

// Each size comes with Nc = 2, 3 and 5. With two or three colours its matrices are singular.

// 720 trees.

[ColorSum("8g", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
internal static partial class Gluons8;

[ColorSum("8g", Nc = 5)]
internal static partial class Gluons8Nc5;

[ColorSum("qbq 6g", Loop = 1, Correlators = true)]
internal static partial class Pair6G;

[ColorSum("qbq 6g", Nc = 2)]
internal static partial class Pair6GNc2;

[ColorSum("g g > g g g g g", Basis = Trace, Normalization = ColorNormalization.Half, Correlators = true)]
internal static partial class TraceGluons7;

// Two loops by powers of N, with closed traces beside a quark line.
[ColorSum("qbq 4g", Loop = 2, Expansion = true)]
internal static partial class Pair4GTwoLoops;

// Eight partons on several quark lines.

[ColorSum("qbq QbQ 4g", Loop = 1, Correlators = true, Flows = true)]
internal static partial class TwoLines4G;

[ColorSum("u~ u d~ d s~ s g g")]
internal static partial class ThreeLines2G;

[ColorSum("u~ u d~ d s~ s g g", Basis = Trace, Loop = 2)]
internal static partial class TraceThreeLines2G;

[ColorSum("qbq qbq qbq qbq")]
internal static partial class FourIdenticalLines;

// 5,040 trees.

[ColorSum("9g")]
internal static partial class Gluons9;

[ColorSum("qbq 7g", Nc = 2)]
internal static partial class Pair7GNc2;

[ColorSum("8g", Basis = Trace, Loop = 1, Nc = 5)]
internal static partial class TraceGluons8Nc5;

// 40,320 trees.

[ColorSum("10g")]
internal static partial class Gluons10;

[ColorSum("qbq 8g", Nc = 2)]
internal static partial class Pair8GNc2;

[ColorSum("9g", Basis = Trace, Nc = 5)]
internal static partial class TraceGluons9Nc5;

// 362,880 trees, whose joins share their networks and whose slots are computed.

[ColorSum("11g")]
internal static partial class Gluons11;

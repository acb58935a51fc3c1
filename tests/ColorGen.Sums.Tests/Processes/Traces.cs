namespace ColorGen.Sums.Tests;

[ColorSum("g g > h", Basis = Trace, Loop = 2, Correlators = true, Flows = true, Expansion = true)]
internal static partial class TraceHiggs;

[ColorSum("g g > g a", Basis = Trace, Loop = 1, Correlators = true, Flows = true, Expansion = true)]
internal static partial class TraceGluons3Photon;

[ColorSum("5g", Basis = Trace, Loop = 1, Nc = 2)]
internal static partial class TraceGluons5Nc2;

[ColorSum("g g > t t~ g g g", Basis = Trace, Normalization = ColorNormalization.Half)]
internal static partial class TraceTops3G;

[ColorSum("qbq QbQ g", Basis = Trace, Loop = 1, Nc = 5, Correlators = true)]
internal static partial class TraceTwoLines1GNc5;

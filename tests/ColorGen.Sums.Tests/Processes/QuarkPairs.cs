namespace ColorGen.Sums.Tests;

[ColorSum("qbq", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
internal static partial class Pair;

[ColorSum("qbq g", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
internal static partial class Pair1G;

[ColorSum("qbq gg", Loop = 2, Correlators = true, Flows = true, Expansion = true)]
internal static partial class Pair2G;

[ColorSum("g u > g u", Loop = 1, Nc = 5, Normalization = ColorNormalization.Half,
    Correlators = true, Flows = true, Expansion = true)]
[Representative]
internal static partial class Pair2GCrossed;

[ColorSum("qbq ggg", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
internal static partial class Pair3G;

[ColorSum("qbq ggg", Loop = 1, Nc = 4)]
internal static partial class Pair3GNc4;

[ColorSum("qbq ggg", Loop = 1, Nc = 2)]
internal static partial class Pair3GNc2;

[ColorSum("qbq 4g", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
internal static partial class Pair4G;

[ColorSum("qbq 4g", Nc = 2)]
internal static partial class Pair4GNc2;

[ColorSum("qbq 5g", Loop = 1)]
internal static partial class Pair5G;

[ColorSum("qbq 5g", Nc = 5)]
internal static partial class Pair5GNc5;

[ColorSum("u d~ > w+ g g", Correlators = true, Flows = true, Expansion = true)]
internal static partial class PairWithW;

[ColorSum("e+ e- > z h", Loop = 2, Correlators = true, Flows = true, Expansion = true)]
[Representative]
internal static partial class NoColor;

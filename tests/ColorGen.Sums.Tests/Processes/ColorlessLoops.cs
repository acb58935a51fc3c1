namespace ColorGen.Sums.Tests;

[ColorSum("g g > h", Loop = 1, Correlators = true)]
internal static partial class Gluons2Higgs;

[ColorSum("g g > h g", Loop = 1, Nc = 4, Correlators = true)]
[Representative]
internal static partial class Gluons3Higgs;

[ColorSum("z g g g g", Loop = 1, Normalization = ColorNormalization.Half, Expansion = true)]
internal static partial class Gluons4Z;

[ColorSum("e+ e- > u u~ g g", Loop = 1, Nc = 5)]
internal static partial class Pair2GLeptons;

[ColorSum("u d~ > w+ g g", Loop = 1)]
[Representative]
internal static partial class Pair2GW;

[ColorSum("qbq QbQ g h", Loop = 1)]
internal static partial class TwoLines1GHiggs;

[ColorSum("u d~ > e+ ve d d~ g", Loop = 1)]
internal static partial class IdenticalLines1GLeptons;

[ColorSum("q Qb Q qb e- e+", Loop = 1)]
internal static partial class TwoLinesLeptons;

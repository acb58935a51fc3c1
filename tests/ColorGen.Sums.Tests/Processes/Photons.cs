namespace ColorGen.Sums.Tests;

[ColorSum("qbq a", Loop = 1)]
internal static partial class Pair1Photon;

[ColorSum("qbq aaa", Loop = 1)]
internal static partial class Pair3Photons;

[ColorSum("qbq g a", Loop = 1, Nc = 2)]
internal static partial class Pair1G1Photon;

[ColorSum("qbq gg photon", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
[Representative]
internal static partial class Pair2G1Photon;

[ColorSum("u u~ > g a a", Loop = 1)]
internal static partial class Pair1G2Photons;

[ColorSum("u u~ > a g a a", Loop = 1)]
internal static partial class Pair1G3Photons;

[ColorSum("a g > u a u~ g", Loop = 1, Normalization = ColorNormalization.Half)]
internal static partial class Pair2G2PhotonsCrossed;

[ColorSum("qbq ggg a", Loop = 1, Nc = 4)]
internal static partial class Pair3G1Photon;

[ColorSum("g g > a a", Loop = 1)]
[Representative]
internal static partial class Gluons2Photons2;

[ColorSum("a g > g g", Loop = 1, Normalization = ColorNormalization.Half)]
internal static partial class Gluons3Photon1;

[ColorSum("u d > u d a", Loop = 1)]
[Representative]
internal static partial class TwoLines1Photon;

[ColorSum("a u > u~ u a u", Loop = 1, Nc = 4)]
internal static partial class IdenticalLines2Photons;

[ColorSum("u u~ > a d g d~", Loop = 1, Normalization = ColorNormalization.Half)]
internal static partial class TwoLines1G1Photon;

[ColorSum("u u~ > d d~ a s s~", Loop = 1)]
internal static partial class ThreeLines1Photon;

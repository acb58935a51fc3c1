namespace ColorGen.Sums.Tests;

// The other processes of the one-loop reference files.

[ColorSum("qbq QbQ", Loop = 1)]
internal static partial class FourQuarks;

[ColorSum("qbq qbq", Loop = 1)]
internal static partial class FourLikeQuarks;

[ColorSum("u u > u u", Loop = 1)]
internal static partial class LikeQuarkScattering;

[ColorSum("qbq QbQ g", Loop = 1)]
internal static partial class FourQuarks1G;

[ColorSum("u u~ > d d~ g", Loop = 1)]
internal static partial class PairToPair1G;

[ColorSum("qbq qbq g", Loop = 1)]
internal static partial class FourLikeQuarks1G;

[ColorSum("qbq QbQ gg", Loop = 1)]
internal static partial class FourQuarks2G;

[ColorSum("u~ u d~ d s~ s", Loop = 1)]
internal static partial class SixQuarks;

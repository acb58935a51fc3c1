namespace ColorGen.Sums.Tests;

[ColorSum("gg", Correlators = true, Flows = true, Expansion = true)]
internal static partial class Gluons2;

[ColorSum("ggg", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
internal static partial class Gluons3;

[ColorSum("gggg", Loop = 2, Correlators = true, Flows = true, Expansion = true)]
[Representative]
internal static partial class Gluons4;

[ColorSum("gggg", Loop = 1, Nc = 5, Normalization = ColorNormalization.Half)]
internal static partial class Gluons4Nc5;

[ColorSum("ggggg", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
internal static partial class Gluons5;

[ColorSum("ggggg", Loop = 1, Nc = 2, Correlators = true)]
internal static partial class Gluons5Nc2;

[ColorSum("ggggg", Nc = 5, Normalization = ColorNormalization.Half)]
[Representative]
internal static partial class Gluons5Nc5;

[ColorSum("6g", Loop = 2, Correlators = true, Flows = true, Expansion = true)]
internal static partial class Gluons6;

[ColorSum("6g", Nc = 2)]
internal static partial class Gluons6Nc2;

[ColorSum("6g", Nc = 5)]
[Representative]
internal static partial class Gluons6Nc5;

[ColorSum("7g", Loop = 1, Correlators = true)]
internal static partial class Gluons7;

[ColorSum("7g", Nc = 2)]
[Representative]
internal static partial class Gluons7Nc2;

[ColorSum("g g > h g g", Correlators = true, Flows = true, Expansion = true)]
internal static partial class GluonsAroundHiggs;

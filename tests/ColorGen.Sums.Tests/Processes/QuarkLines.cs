namespace ColorGen.Sums.Tests;

[ColorSum("u u~ > d d~", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
internal static partial class TwoLines;

[ColorSum("qbq QbQ g", Normalization = ColorNormalization.Half, Correlators = true, Flows = true, Expansion = true)]
[Representative]
internal static partial class TwoLines1G;

[ColorSum("u u~ > d d~ g g", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
internal static partial class TwoLines2G;

[ColorSum("g d > u~ g d u", Loop = 1, Nc = 2)]
internal static partial class TwoLines2GNc2;

[ColorSum("qbq QbQ ggg", Loop = 1, Nc = 5)]
internal static partial class TwoLines3G;

[ColorSum("u u~ > d d~ s s~", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
internal static partial class ThreeLines;

[ColorSum("u~ u d~ d s~ s g")]
[Representative]
internal static partial class ThreeLines1G;

[ColorSum("u~ u d~ d s~ s c~ c", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
internal static partial class FourLines;

[ColorSum("u u~ > u u~", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
[Representative]
internal static partial class IdenticalLines;

[ColorSum("qbq qbq gg", Correlators = true)]
internal static partial class IdenticalLines2G;

[ColorSum("u u~ > u u~ u u~")]
internal static partial class ThreeIdenticalLines;

[ColorSum("u d > u d d d~", Loop = 1, Nc = 4, Normalization = ColorNormalization.Half)]
internal static partial class TwoOfThreeIdentical;

[ColorSum("u d~ > w+ s s~ g")]
internal static partial class LinesWithW;

[ColorSum("u d~ > w+ d d~ g")]
internal static partial class IdenticalLinesWithW;

namespace ColorGen.Sums.Tests;

[ColorSum("u u~ > d d~", Correlators = true, Flows = true, Expansion = true)]
internal static partial class TwoLines;

[ColorSum("qbq QbQ g", Normalization = ColorNormalization.Half, Correlators = true, Flows = true, Expansion = true)]
internal static partial class TwoLines1G;

[ColorSum("u u~ > d d~ g g", Correlators = true, Flows = true, Expansion = true)]
internal static partial class TwoLines2G;

[ColorSum("g d > u~ g d u", Nc = 2)]
internal static partial class TwoLines2GNc2;

[ColorSum("qbq QbQ ggg", Nc = 5)]
internal static partial class TwoLines3G;

[ColorSum("u u~ > d d~ s s~", Correlators = true, Flows = true, Expansion = true)]
internal static partial class ThreeLines;

[ColorSum("u~ u d~ d s~ s g")]
internal static partial class ThreeLines1G;

[ColorSum("u~ u d~ d s~ s c~ c", Correlators = true, Flows = true, Expansion = true)]
internal static partial class FourLines;

[ColorSum("u u~ > u u~", Correlators = true, Flows = true, Expansion = true)]
internal static partial class IdenticalLines;

[ColorSum("qbq qbq gg", Correlators = true)]
internal static partial class IdenticalLines2G;

[ColorSum("u u~ > u u~ u u~")]
internal static partial class ThreeIdenticalLines;

[ColorSum("u d > u d d d~")]
internal static partial class TwoOfThreeIdentical;

[ColorSum("u d~ > w+ s s~ g")]
internal static partial class LinesWithW;

[ColorSum("u d~ > w+ d d~ g")]
internal static partial class IdenticalLinesWithW;

namespace AmplitudeDemo;

// All of the demo's colour algebra. The code that it turns into is written to the folder Generated.

[ColorSum("gggg", Loop = 1, DoubleCorrelators = true)]
internal static partial class FourGluons;

[ColorSum("5g")]
internal static partial class FiveGluons;

[ColorSum("6g")]
internal static partial class SixGluons;

[ColorSum("7g")]
internal static partial class SevenGluons;

[ColorSum("8g")]
internal static partial class EightGluons;

[ColorSum("qbq gg", Loop = 1, DoubleCorrelators = true)]
internal static partial class QuarkPairTwoGluons;

[ColorSum("qbq ggg")]
internal static partial class QuarkPairThreeGluons;

[ColorSum("qbq 4g")]
internal static partial class QuarkPairFourGluons;

[ColorSum("qbq 5g")]
internal static partial class QuarkPairFiveGluons;

[ColorSum("qbq 6g")]
internal static partial class QuarkPairSixGluons;

[ColorSums("p p > j j")]
internal static partial class TwoJets;

[ColorSums("p p > j j j", Loop = 1, Correlators = true, Flows = true)]
internal static partial class ThreeJets;

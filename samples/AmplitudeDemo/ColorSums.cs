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

internal static partial class ThreeJets
{
    [ColorSum("g g > g g g", Loop = 1, Correlators = true)]
    public static partial class GluonsToGluons;

    [ColorSum("g g > u u~ g", Loop = 1, Correlators = true)]
    public static partial class GluonsToPair;

    [ColorSum("u u~ > g g g", Loop = 1, Correlators = true)]
    public static partial class PairToGluons;

    [ColorSum("u g > u g g", Loop = 1, Correlators = true, Flows = true)]
    public static partial class QuarkGluon;

    [ColorSum("u d > u d g", Loop = 1, Correlators = true)]
    public static partial class DistinctQuarks;

    [ColorSum("u d~ > u d~ g", Loop = 1, Correlators = true)]
    public static partial class DistinctQuarkAntiquark;

    [ColorSum("u u > u u g", Loop = 1, Correlators = true)]
    public static partial class IdenticalQuarks;

    [ColorSum("u u~ > d d~ g", Loop = 1, Correlators = true)]
    public static partial class PairToOtherPair;

    [ColorSum("u u~ > u u~ g", Loop = 1, Correlators = true)]
    public static partial class PairToSamePair;

    [ColorSum("u g > u d d~", Loop = 1, Correlators = true)]
    public static partial class QuarkGluonToOtherPair;

    [ColorSum("u g > u u u~", Loop = 1, Correlators = true)]
    public static partial class QuarkGluonToSamePair;
}

internal static partial class TwoJets
{
    [ColorSum("u d > u d")]
    public static partial class DistinctQuarks;

    [ColorSum("u d~ > u d~")]
    public static partial class DistinctQuarkAntiquark;

    [ColorSum("u u > u u")]
    public static partial class IdenticalQuarks;

    [ColorSum("u u~ > d d~")]
    public static partial class PairToOtherPair;

    [ColorSum("u u~ > u u~")]
    public static partial class PairToSamePair;

    [ColorSum("u u~ > g g")]
    public static partial class PairToGluons;

    [ColorSum("g g > u u~")]
    public static partial class GluonsToPair;

    [ColorSum("u g > u g")]
    public static partial class QuarkGluon;

    [ColorSum("g g > g g")]
    public static partial class GluonsToGluons;
}

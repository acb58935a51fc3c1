namespace ColorGen.Sums.Tests;

[ColorSum("gggg", Loop = 1, Nc = 5, Normalization = ColorNormalization.Half,
    TreeStructures = ["1/2 F(2,1,x1) F(3,x1,4)", "1/2 F(3,1,x1) F(2,x1,4)"],
    LoopStructures =
    [
        "F(1,x1,x2) F(2,x2,x3) F(3,x3,x4) F(4,x4,x1)", "F(1,x1,x2) F(2,x2,x3) F(4,x3,x4) F(3,x4,x1)",
        "F(1,x1,x2) F(3,x2,x3) F(2,x3,x4) F(4,x4,x1)",
        "Tr(1,2,3,4) + Tr(1,4,3,2)", "Tr(1,2,4,3) + Tr(1,3,4,2)", "Tr(1,3,2,4) + Tr(1,4,2,3)",
    ])]
internal static partial class PrintedGluons4;

[ColorSum("g u > g u", Loop = 1, Nc = 5, Normalization = ColorNormalization.Half,
    TreeStructures = ["T(1,3,4,2)", "T(3,1,4,2)"],
    LoopStructures =
    [
        "2 T(x2,x1,4,2) F(1,x1,x3) F(3,x3,x2)", "2 T(x2,3,x1,4,2) F(1,x1,x2)", "2 T(x2,x1,4,2) F(3,x1,x3) F(1,x3,x2)",
        "2 T(x2,1,x1,4,2) F(3,x1,x2)", "2 T(x1,1,3,x1,4,2)", "2 T(x1,3,1,x1,4,2)",
        "T(3,1,4,2) - 1/Nc T(4,2) Tr(3,1)", "T(1,3,4,2) - 1/Nc T(4,2) Tr(1,3)",
    ])]
internal static partial class PrintedPair2G;

[ColorSum("qbq QbQ g", Normalization = ColorNormalization.Half, TreeStructures =
[
    "-2 T(x1,5,2,1) T(x1,4,3)",
    "-2 T(x1,5,2,1) T(x1,4,3) - 2 T(x1,2,1) T(x1,5,4,3)",
    "-2 T(5,x1,2,1) T(x1,4,3)",
])]
internal static partial class PrintedTwoLines1G;

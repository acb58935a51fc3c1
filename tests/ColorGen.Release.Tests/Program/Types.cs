namespace ColorGen.Release.Program;

[ColorSum("qbq gg a", Loop = 1, Correlators = true, Flows = true, Expansion = true)]
internal static partial class Pair;

[ColorSum("u u~ > u u~", Loop = 2, Nc = 4, Basis = ColorBasis.Trace, Normalization = ColorNormalization.Half,
    Correlators = true, Expansion = true)]
internal static partial class Four;

[ColorSum("qbq qbq g")]
internal static partial class Identical;

[ColorSum("6g")]
internal static partial class Gluons;

[ColorSum("ggg", Loop = 2, TreeStructures = ["f(1,2,3)", "Tr(1,2,3)"], LoopStructures = ["Nc d(1,2,3)", "I f(1,2,3)"],
    TwoLoopStructures = ["F(1,a,b) F(2,b,c) F(3,c,a)"])]
internal static partial class Own;

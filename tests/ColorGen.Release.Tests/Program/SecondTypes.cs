namespace ColorGen.Release.Program;

[ColorSum("qbq qbq", Loop = 2, LoopCorrelators = true, DoubleCorrelators = true, Exchange = true, Flows = true)]
internal static partial class Nnlo;

[ColorSum("qbq gg", Loop = 1, Basis = ColorBasis.Trace, LoopCorrelators = true, DoubleCorrelators = true, Exchange = true)]
internal static partial class NnloTraces;

[ColorSum("qbq QbQ a", Loop = 1)]
internal static partial class TwoLines;

[ColorSum("ggg", Loop = 2, TreeStructuresFile = "Program/structures.txt", LoopStructuresFile = "Program/structures.txt",
    TwoLoopStructuresFile = "Program/structures.txt")]
internal static partial class FromFiles;

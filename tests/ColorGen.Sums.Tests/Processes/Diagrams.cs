namespace ColorGen.Sums.Tests;

// These go through the ladders, and are too many to unroll.
[ColorSum("6g", Correlators = true, Flows = true, Expansion = true, TreeStructuresFile = "Processes/Diagrams/six-gluons.txt")]
internal static partial class DiagramsOfGluons6;

// With an odd number of f, a graph is i times its ladders or rings.
[ColorSum("5g", Loop = 1, Normalization = ColorNormalization.Half, Expansion = true,
    TreeStructuresFile = "Processes/Diagrams/five-gluons.txt", LoopStructuresFile = "Processes/Diagrams/five-gluon-loops.txt")]
[Representative]
internal static partial class DiagramsOfGluons5;

// These go through the traces, in which some are real and some imaginary.
[ColorSum("qbq QbQ gg", Nc = 4, Basis = Trace, Correlators = true, Flows = true,
    TreeStructuresFile = "Processes/Diagrams/two-lines.txt")]
internal static partial class DiagramsOfTwoLines;

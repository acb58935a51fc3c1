namespace ColorGen.Sums.Tests;

[ColorSum("qbq ggg", Loop = 2, LoopCorrelators = true, DoubleCorrelators = true, Exchange = true)]
[Representative]
internal static partial class NnloPair3G;

// One pair and no triple, among colourless legs.
[ColorSum("e+ e- > u u~", Basis = Trace, Loop = 1, LoopCorrelators = true, DoubleCorrelators = true, Exchange = true)]
[Representative]
internal static partial class NnloPair;

[ColorSum("qbq gg", Basis = Trace, Correlators = true, TreeStructures = ["T(3,4,2,1)", "f(3,4,x) T(x,2,1)"])]
internal static partial class OwnInTraces;

namespace ColorGen.Sums.Tests;

// The Jacobi identity makes the first three trees dependent, and f beside traces makes every matrix complex.
[ColorSum("gggg", Loop = 2, Correlators = true, Expansion = true,
    TreeStructures =
    [
        "f(1,2,x) f(x,3,4)", "f(1,3,x) f(x,4,2)", "f(1,4,x) f(x,2,3)", "f(1,2,x) d(x,3,4)", "Tr(1,2,3,4)",
        "I Tr(1,3,2,4) - 1/2 Tr(1,2) Tr(3,4)/Nc",
    ],
    LoopStructures = ["F(1,a,b) F(2,b,c) F(3,c,e) F(4,e,a)", "Nc f(1,3,x) Tr(x,2,4)", "d(1,2,x) d(x,3,4)", "Tr(1,3) Tr(2,4)"],
    TwoLoopStructures =
    [
        "F(1,a,b) F(2,b,c) F(x,c,h) F(3,h,e) F(4,e,g) F(x,g,a)", "F(1,a,b) F(2,b,c) F(x,c,h) F(3,h,e) F(y,e,a) F(4,x,y)",
        "I Tr(1,x,2,3,x,4)",
    ])]
[Representative]
internal static partial class OwnGluons4;

[ColorSum("u u~ > g z g", Loop = 1, Nc = 4, Normalization = ColorNormalization.Half, Correlators = true,
    TreeStructures = ["T(3,2,k) T(5,k,1)", "T(5,3,2,1)", "f(3,5,x) T(x,2,1)", "d(3,5,x) T(x,2,1) + I/Nc Tr(3,5) T(2,1)"],
    LoopStructures = ["T(x,3,x,5,2,1)", "f(x,3,y) T(x,5,y,2,1)", "Tr(3,5,x) T(x,2,1)"])]
internal static partial class OwnPair2G;

// At Nc = 2 the symmetric d vanishes, so one row of the matrix is zero.
[ColorSum("ggg", Nc = 2, TreeStructures = ["d(1,2,3)", "f(1,2,3)", "Tr(1,2,3)"])]
internal static partial class OwnGluons3Nc2;

[ColorSum("u u~ > d d~ g", Loop = 1, Basis = Trace, Flows = true, Correlators = true,
    TreeStructures = ["f(x,y,5) T(x,2,1) T(y,3,4)", "T(5,x,2,1) T(x,3,4)", "T(x,5,2,1) T(x,3,4)", "T(x,2,1) T(5,x,3,4)"])]
internal static partial class OwnDiagrams;

// A double trace at the top power of N is a flow that the tree's trace basis lacks.
[ColorSum("gggg", Flows = true, TreeStructures = ["f(1,2,x) f(x,3,4)", "Tr(1,3) Tr(2,4)", "Tr(1,2) Tr(3,4)/Nc"])]
internal static partial class OwnDoubleTraces;

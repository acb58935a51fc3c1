namespace ColorGen.Core.Algebra.Parsing;

/// <summary>What messages say of the names that come from other programs and from textbooks.</summary>
internal static class ForeignNames
{
    /// <summary>Who defines a name with tr(TᵃTᵇ) = δ/2; null if its meaning does not rest on that.</summary>
    public static string? TextbookSource(string name) => name switch
    {
        "cOlTr" or "cOlf" => "color.h",
        "t" or "o" => "ColorMath",
        "CA" or "C_A" or "CF" or "C_F" or "TR" or "T_R" or "TF" or "T_F" or "Tf" => "the textbooks",
        _ => null,
    };

    /// <summary>Our name for one of FeynCalc's tensors, which are read with tr(TᵃTᵇ) = δ/2 alone; else null.</summary>
    public static string? OursForFeynCalc(string name) => name switch
    {
        "SUNTF" => "T",
        "SUNF" => "f",
        "SUND" => "d",
        _ => null,
    };

    /// <summary>What to write in place of a name that is not read.</summary>
    public static string Advice(string name, bool hasIndices) => name switch
    {
        "cOlT" => "Write T(a,...,i,j), with the gluons first and the quark and antiquark last.",
        "SUNT" or "SUNTrace" => "Write Tr(a,b,...) for a trace of generators, and T(a,...,i,j) for an open string of them.",
        "cOldR" or "cOldA" => "Write it out in traces Tr(a,b,...), or with d(a,b,c) = Tr(a,b,c) + Tr(b,a,c) up to its norm.",
        "Superscript" or "Subscript" or "Subsuperscript" => "Write T(a,...,i,j), Tr(a,...), f(a,b,c), d(a,b,c) or Identity(i,j).",
        "e_" or "Eps" or "LeviCivitaTensor" => "Write Epsilon(i,j,k) for three quarks, and EpsilonBar for three antiquarks.",
        "NA" or "cOlNA" => "For the number of gluons, write (Nc^2 - 1).",
        "NR" => "For the number of colours, write Nc.",
        "cA" or "cOlcA" or "Ca" or "ca" => "For the adjoint Casimir, which color.h calls cA, write CA.",
        "cR" or "cOlcR" or "cF" or "Cf" or "cf" => "For the Casimir of a quark, which color.h calls cR, write CF.",
        "I2R" or "cOlI2R" => "For the index of a quark's generators, which color.h calls I2R, write TR.",
        _ when hasIndices => "The tensors are T, Tr, f, F, d, Identity, K6, K6Bar, T6, Epsilon and EpsilonBar.",
        _ => "A factor is made of numbers, I, Nc, CF, CA and TR; anything else, such as nf, belongs in the subamplitude.",
    };
}

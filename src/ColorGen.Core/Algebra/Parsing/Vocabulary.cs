namespace ColorGen.Core.Algebra.Parsing;

/// <summary>The tensors that may be typed. The first five are those of <see cref="Symbol"/>; the rest become deltas.</summary>
internal enum TensorKind
{
    QuarkLine = Symbol.QuarkLine,
    Trace = Symbol.Trace,
    StructureConstant = Symbol.StructureConstant,
    Adjoint = Symbol.Adjoint,
    Symmetric = Symbol.Symmetric,

    /// <summary>The unit matrix of whichever representation its two indices are in.</summary>
    Identity,

    /// <summary><c>K6(m,i,j)</c>, which joins a sextet to two antiquarks.</summary>
    Clebsch,

    /// <summary><c>K6Bar(m,i,j)</c>, which joins an antisextet to two quarks.</summary>
    ClebschBar,

    /// <summary><c>T6(a…,m,n)</c>: generators from a sextet index to an antisextet index.</summary>
    SextetLine,

    /// <summary>The Levi-Civita symbol of three quarks.</summary>
    Epsilon,

    /// <summary>That of three antiquarks.</summary>
    EpsilonBar,
}

/// <summary>
/// The names in a structure: ColorGen's, MadGraph's and UFO's, and those of FORM's color.h, FeynCalc and ColorMath whose meaning
/// is certain. The runtime's <c>SpellingReader</c> knows the same ones.
/// </summary>
internal static class Vocabulary
{
    private static readonly Rational _half = new(1, 2);

    public static TensorKind? Tensor(string name) => name switch
    {
        "T" or "t" or "SUNTF" => TensorKind.QuarkLine,
        "Tr" or "tr" or "cOlTr" or "o" => TensorKind.Trace,
        "f" or "cOlf" or "SUNF" => TensorKind.StructureConstant,
        "F" => TensorKind.Adjoint,
        "d" or "SUND" => TensorKind.Symmetric,
        "Identity" or "delta" or "d_" or "δ" or "Δ" or "SUNDelta" or "SUNFDelta" or "SD" or "SDF" => TensorKind.Identity,
        "K6" => TensorKind.Clebsch,
        "K6Bar" => TensorKind.ClebschBar,
        "T6" => TensorKind.SextetLine,
        "Epsilon" => TensorKind.Epsilon,
        "EpsilonBar" => TensorKind.EpsilonBar,
        _ => null,
    };

    /// <summary>The Casimirs have their textbook values in either normalization, as in the colour correlators.</summary>
    public static List<TypedTerm>? Scalar(string name) => name switch
    {
        "Nc" or "NC" or "nc" or "N_c" or "N" or "SUNN" or "cOlNR" or "CA" or "C_A" => [TypedTerm.Colors],
        "I" or "i" or "i_" => [TypedTerm.One with { Imaginary = true }],
        "CF" or "C_F" => [new(_half, [], PowerOfN: 1), new(-_half, [], PowerOfN: -1)],
        "TR" or "T_R" or "TF" or "T_F" or "Tf" => [new(_half, [])],
        _ => null,
    };

    /// <summary>Our name for one of FeynCalc's tensors, which are defined with tr(TᵃTᵇ) = δ/2; else null.</summary>
    public static string? OursForTextbook(string name) => name switch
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
        "NA" or "cOlNA" => "Write (Nc^2 - 1).",
        "NR" or "cOlcA" or "cOlcR" or "cOlI2R" or "I2R" => "Write Nc, CA, CF or TR.",
        _ when hasIndices => "The tensors are T, Tr, f, F, d, Identity, K6, K6Bar, T6, Epsilon and EpsilonBar.",
        _ => "A factor is made of numbers, I, Nc, CF, CA and TR; anything else, such as nf, belongs in the subamplitude.",
    };
}

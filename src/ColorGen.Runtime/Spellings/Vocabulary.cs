namespace ColorGen.Spellings;

/// <summary>The tensors that may be typed.</summary>
internal enum TensorKind
{
    /// <summary><c>T(a…,i,j)</c>: generators from a quark index to an antiquark index.</summary>
    QuarkLine,

    /// <summary><c>Tr(a…)</c>.</summary>
    Trace,

    /// <summary><c>f(a,b,c)</c>.</summary>
    StructureConstant,

    /// <summary><c>F(a,b,c)</c>, an entry of an adjoint generator.</summary>
    Adjoint,

    /// <summary><c>d(a,b,c)</c>.</summary>
    Symmetric,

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

    /// <summary>The Levi-Civita symbol of three antiquarks.</summary>
    EpsilonBar,
}

/// <summary>A term of a named factor: Halves/2 × N^PowerOfN, times i if it is imaginary.</summary>
internal readonly record struct ScalarTerm(int Halves, int PowerOfN = 0, bool Imaginary = false);

/// <summary>
/// The names in a structure: ColorGen's, MadGraph's and UFO's, and those of FORM's color.h, FeynCalc and ColorMath whose meaning
/// is certain. Core and the tool compile this file too.
/// </summary>
internal static class Vocabulary
{
    /// <summary>MadGraph numbers some of its summed indices from here up, and the others below zero.</summary>
    public const int FirstSummedNumber = 10_000;

    /// <summary>MadGraph's name for the structure 1. It may have empty brackets.</summary>
    public const string One = "ColorOne";

    // The spellings of each tensor, the usual one first.
    private static readonly Dictionary<TensorKind, string[]> s_spellings = new()
    {
        [TensorKind.QuarkLine] = ["T", "t", "SUNTF"],
        [TensorKind.Trace] = ["Tr", "tr", "cOlTr", "o"],
        [TensorKind.StructureConstant] = ["f", "cOlf", "SUNF"],
        [TensorKind.Adjoint] = ["F"],
        [TensorKind.Symmetric] = ["d", "SUND"],
        [TensorKind.Identity] = ["Identity", "delta", "d_", "δ", "Δ", "SUNDelta", "SUNFDelta", "SD", "SDF"],
        [TensorKind.Clebsch] = ["K6"],
        [TensorKind.ClebschBar] = ["K6Bar"],
        [TensorKind.SextetLine] = ["T6"],
        [TensorKind.Epsilon] = ["Epsilon"],
        [TensorKind.EpsilonBar] = ["EpsilonBar"],
    };

    private static readonly Dictionary<string, TensorKind> s_tensors = s_spellings
        .SelectMany(tensor => tensor.Value, (tensor, name) => (name, kind: tensor.Key))
        .ToDictionary(spelling => spelling.name, spelling => spelling.kind);

    // The Casimirs have their textbook values in either normalization, as in the colour correlators.
    private static readonly (string[] Names, ScalarTerm[] Terms)[] s_factors =
    [
        (["Nc", "NC", "nc", "N_c", "N", "SUNN", "cOlNR", "CA", "C_A"], [new(2, PowerOfN: 1)]),
        (["I", "i", "i_"], [new(2, Imaginary: true)]),
        (["CF", "C_F"], [new(1, PowerOfN: 1), new(-1, PowerOfN: -1)]),
        (["TR", "T_R", "TF", "T_F", "Tf"], [new(1)]),
    ];

    private static readonly Dictionary<string, ScalarTerm[]> s_scalars = s_factors
        .SelectMany(factor => factor.Names, (factor, name) => (name, factor.Terms))
        .ToDictionary(spelling => spelling.name, spelling => spelling.Terms);

    public static IReadOnlyDictionary<string, TensorKind> Tensors => s_tensors;

    public static IReadOnlyDictionary<string, ScalarTerm[]> Scalars => s_scalars;

    public static TensorKind? Tensor(string name) => s_tensors.TryGetValue(name, out TensorKind kind) ? kind : null;

    /// <summary>The name that ColorGen writes.</summary>
    public static string Name(TensorKind kind) => s_spellings[kind][0];

    public static ScalarTerm[]? Scalar(string name) => s_scalars.TryGetValue(name, out ScalarTerm[]? terms) ? terms : null;

    /// <summary>Whether it is one of the heads that FeynCalc puts round an index.</summary>
    public static bool WrapsIndex(string name) => name is "SUNIndex" or "SUNFIndex";
}

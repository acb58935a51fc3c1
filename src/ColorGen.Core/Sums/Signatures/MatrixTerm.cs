namespace ColorGen.Core.Sums.Signatures;

/// <summary>What stands between the bra and the ket of a sum's matrices.</summary>
public enum Insertion
{
    None,

    /// <summary>T_i·T_j.</summary>
    Pair,

    /// <summary>½{T_i·T_j, T_k·T_l}.</summary>
    TwoPairs,

    /// <summary>fᵃᵇᶜ T_iᵃ T_jᵇ T_kᶜ.</summary>
    Tripole,
}

/// <summary>One term of a sum: Weight Σ conj(bra_a) C_ab ket_b, with C the matrix between the bases of two inputs.</summary>
/// <param name="Bra">The input of the rows.</param>
/// <param name="Ket">The input of the columns.</param>
/// <param name="Weight">What the term is multiplied by, such as <c>2 nf Re</c>; empty for 1.</param>
public sealed record MatrixTerm(SumSpan Bra, SumSpan Ket, string Weight = "")
{
    public static MatrixTerm[] TreeWithItself => [new(SumSpan.Tree, SumSpan.Tree)];

    public static MatrixTerm[] TreeWithLoop => [new(SumSpan.Tree, SumSpan.Loop), new(SumSpan.Tree, SumSpan.QuarkLoop, "nf")];

    public static MatrixTerm[] LoopWithItself =>
    [
        new(SumSpan.Loop, SumSpan.Loop),
        new(SumSpan.Loop, SumSpan.QuarkLoop, "2 nf Re"),
        new(SumSpan.QuarkLoop, SumSpan.QuarkLoop, "nf^2"),
    ];
}

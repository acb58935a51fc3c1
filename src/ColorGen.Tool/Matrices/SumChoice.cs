using System.Text.Json;
using ColorGen.Core.Algebra;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Tool.Matrices;

/// <summary>A value of <c>--sum</c>: a sum of the catalogue that is made of matrices, or the exchange operator.</summary>
internal sealed record SumChoice(string Name, IReadOnlyList<MatrixTerm> Terms, Insertion Insertion)
{
    private static readonly SumSpan s_full = new("full", BasisRole.Full);

    /// <summary>The exchange operator, whose matrix acts on coefficients and is no sum over colours.</summary>
    public static SumChoice Exchange { get; } = new("Exchange", [new(s_full, s_full)], Insertion.Pair);

    /// <summary>Every choice. The first, Born, is the default.</summary>
    public static IReadOnlyList<SumChoice> All { get; } =
    [
        .. from signature in Catalogue.Signatures
           where signature.Matrices.Count > 0
           select new SumChoice(signature.UniqueName, signature.Matrices, signature.Insertion),
        Exchange,
    ];

    public string Spelling => JsonNamingPolicy.KebabCaseLower.ConvertName(Name);

    /// <summary>The loop orders of the bases that it reads.</summary>
    public int[] Orders => [.. Roles.Where(role => role != BasisRole.Full).Select(role => role.LoopOrder).Distinct()];

    public bool IsInFullBasis => Roles.Contains(BasisRole.Full);

    /// <summary>The legs that <c>--pair</c> has to name.</summary>
    public string[] Legs => Insertion switch
    {
        Insertion.Pair => ["i", "j"],
        Insertion.Tripole => ["i", "j", "k"],
        Insertion.TwoPairs => ["i", "j", "k", "l"],
        _ => [],
    };

    private IEnumerable<BasisRole> Roles => Terms.SelectMany(term => (BasisRole[])[term.Bra.Basis!, term.Ket.Basis!]);

    /// <summary>The operator on some partons. A tripole is i times it.</summary>
    public IColorOperator? OperatorOn(int[] p) => Insertion switch
    {
        Insertion.Pair => new ColorCharge(p.Min(), p.Max()),
        Insertion.Tripole => new ChargeCommutator(p[0], p[1], p[2]),
        Insertion.TwoPairs => new DoubleCharge(new(p[0], p[1]), new(p[2], p[3])),
        _ => null,
    };
}

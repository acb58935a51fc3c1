namespace ColorGen.Core.Sums.Signatures;

/// <summary>A span that a sum reads or writes.</summary>
/// <param name="Name">The parameter's name, in camelCase.</param>
/// <param name="Shape">Its dimensions for one point. The last runs fastest.</param>
public sealed record SumSpan(string Name, params Dimension[] Shape)
{
    public static SumSpan Tree { get; } = new("tree", BasisRole.Tree);
    public static SumSpan Bra { get; } = new("bra", BasisRole.Tree);
    public static SumSpan Ket { get; } = new("ket", BasisRole.Tree);
    public static SumSpan Loop { get; } = new("loop", BasisRole.Loop);
    public static SumSpan QuarkLoop { get; } = new("quarkLoop", BasisRole.QuarkLoop) { IsQuarkLoop = true };
    public static SumSpan TwoLoop { get; } = new("twoLoop", BasisRole.TwoLoop);

    /// <summary>An entry for each two legs. It is symmetric, so a language may take either index as the faster.</summary>
    public static SumSpan LegMatrix { get; } = new("matrix", Dimension.Legs, Dimension.Legs) { BatchName = "matrices" };

    /// <summary>Whether it is left out, with nf, from the short form of a sum whose quark loops are empty.</summary>
    public bool IsQuarkLoop { get; init; }

    /// <summary>What an output is called when it holds a whole batch.</summary>
    public string BatchName { get; init; } = "results";

    /// <summary>
    /// The legs, pairs or triples that index all its dimensions, if they do. Each channel orders those its own way.
    /// </summary>
    public Dimension? LegAxis =>
        Shape is [var axis, ..] && (axis == Dimension.Legs || axis is ListRole { ListsLegs: true }) ? axis : null;

    /// <summary>The basis of its entries, if they are those of one basis.</summary>
    public BasisRole? Basis => Shape is [BasisRole basis] ? basis : null;
}

namespace ColorGen.Core.Sums.Signatures;

/// <summary>A length that each process fixes.</summary>
/// <param name="Length">The member that gives it, as C# spells it.</param>
public record Dimension(string Length)
{
    /// <summary>All legs, colourless ones included.</summary>
    public static Dimension Legs { get; } = new("LegCount");
}

/// <summary>What a basis is used for. Generated code describes it as NameBasis, with its size as <c>Length</c>.</summary>
/// <param name="Name">In PascalCase.</param>
/// <param name="Summary">A sentence that says what its slots are.</param>
/// <param name="LoopOrder">The lowest loop order of a request that has it.</param>
public sealed record BasisRole(string Name, string Summary, int LoopOrder = 0) : Dimension(Name + "Size")
{
    public static BasisRole Tree { get; } = new("Tree", "The slots of a tree.");
    public static BasisRole Trace { get; } = new("Trace", "The slots of a tree in the trace basis.");
    public static BasisRole Loop { get; } = new("Loop", "The slots of a one-loop amplitude.", 1);
    public static BasisRole QuarkLoop { get; } = new("QuarkLoop", "The slots of the closed quark loops, for one flavour.", 1);
    public static BasisRole TraceLoop { get; } = new("TraceLoop", "The slots of a one-loop amplitude in the trace basis.");
    public static BasisRole TwoLoop { get; } = new("TwoLoop", "The slots of a two-loop amplitude.", 2);
    public static BasisRole Full { get; } = new("Full", "Every product of traces, which no gluon exchange leaves.");
}

/// <summary>A list of whole numbers, or of tuples of them, that says what the entries of a span stand for.</summary>
/// <param name="Item">What one entry is called, in PascalCase.</param>
/// <param name="Summary">A sentence that says what it lists.</param>
/// <param name="Fields">The names of a tuple's parts; none for plain numbers.</param>
public sealed record ListRole(string Item, string Summary, params string[] Fields) : Dimension(Item + "s.Length")
{
    public static ListRole Pairs { get; } =
        new("Pair", "The pairs of coloured legs, with I before J, in lexicographic order.", "I", "J");

    public static ListRole Triples { get; } =
        new("Triple", "The triples of coloured legs, each in rising order, in lexicographic order.", "I", "J", "K");

    public string Name => Item + "s";

    /// <summary>Whether its numbers are legs, so that each channel of a family has its own order of the entries.</summary>
    public bool ListsLegs => this == Pairs || this == Triples;

    /// <summary>How many numbers an entry has.</summary>
    public int Width => Math.Max(1, Fields.Length);
}

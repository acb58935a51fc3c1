using ColorGen.Core.Bases;

namespace ColorGen.Tool;

/// <summary>A basis under the name of the input that it describes.</summary>
internal sealed record InputBasis(string Name, Basis Basis)
{
    public static InputBasis Tree(BasisSet bases) => new("tree", bases.Tree);

    public static InputBasis Loop(BasisSet bases) => new("loop", bases.Loop);

    public static InputBasis QuarkLoop(BasisSet bases) => new("quarkLoop", bases.QuarkLoop);

    public static InputBasis TwoLoop(BasisSet bases) => new("twoLoop", bases.TwoLoop);

    /// <summary>The bases that an amplitude of one loop order is spread over.</summary>
    public static InputBasis[] OfOrder(BasisSet bases, int loop) => loop switch
    {
        0 => [Tree(bases)],
        1 => bases.QuarkLoop.Count == 0 ? [Loop(bases)] : [Loop(bases), QuarkLoop(bases)],
        _ => [TwoLoop(bases)],
    };

    public int Count => Basis.Count;

    public string Ordering(int slot) => $"({string.Join(',', Basis.Legs(slot))})";

    /// <summary>The structure on one line.</summary>
    public string Structure(int slot) => Basis.Text(slot) is { Length: > 0 } text ? Shell.ProblemText.OneLine(text) : "1";

    /// <summary>The shortest text that tells a slot from the others.</summary>
    public string Label(int slot) => Basis.IsMinimal ? Ordering(slot) : Structure(slot);
}

using System.Text.Json.Nodes;
using ColorGen.Core.Bases;
using ColorGen.Tool.Shell;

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

    /// <summary>The label without its A. That of a user's structure is only its slot, so its legs are shown.</summary>
    public string Ordering(int slot) =>
        Basis.IsMinimal || Basis.IsTrace ? Basis.Label(slot)[1..] : $"({string.Join(',', Basis.Legs(slot))})";

    /// <summary>The structure on one line.</summary>
    public string Structure(int slot) => Basis.Text(slot) is { Length: > 0 } text ? ProblemText.OneLine(text) : "1";

    /// <summary>The shortest text that tells a slot from the others.</summary>
    public string Label(int slot) => Basis.IsMinimal ? Ordering(slot) : Structure(slot);

    /// <summary>A slot with its ordering and structure, as in <c>tree[0]  (1,2,3)  T(3,2,1)</c>.</summary>
    public string Definition(int slot) => $"{Name}[{slot}]  {Ordering(slot)}  {Structure(slot)}";

    /// <summary>Adds what a slot holds to a JSON object.</summary>
    public JsonObject Describe(int slot, JsonObject json)
    {
        json["legs"] = Json.List(Basis.Legs(slot));
        if (Basis.Process.Quarks.Length > 1 && Basis.Antiquarks(slot) is [_, ..] antiquarks)
        {
            json["quarks"] = Json.List(Basis.Process.Quarks.Select(quark => Basis.Process.Partons[quark].Number));
            json["antiquarks"] = Json.List(antiquarks);
            if (Basis.IsMinimal)
                json["fermiSign"] = Basis.FermiSign(slot);
        }
        if (Basis.Key(slot).Lines is [_, _, ..] lines)
            json["turns"] = Json.List(lines.Select(line => line.TurnSign));
        json["structure"] = Basis.Text(slot);
        return json;
    }
}

using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>The members that run no kernel: sizes, bases, lists and flows.</summary>
internal static class DescriptionMembers
{
    /// <summary>Those that the evaluator alone has.</summary>
    public static Member[] OfEvaluator(SumProgram program) =>
    [
        new("", "string", "Process", null, $"\"{program.Process}\""),
        new("", "ImmutableArray<Leg>", "Legs", null, "Data.Legs"),
    ];

    public static IEnumerable<Member> Of(SumProgram program)
    {
        yield return Member.Constant("The number of colours.", "Nc", program.Request.Nc);
        yield return Member.Constant("The highest loop order that has sums.", "Loop", program.Request.Loop);
        var legs = Member.Constant("The number of legs, colourless ones included.", "LegCount", program.Process.Legs.Count);
        yield return legs with { IsInherited = true };
        foreach (NamedBasis basis in program.Bases)
        {
            string data = basis.Basis.Count == 0 ? "SubamplitudeBasis.Empty" : $"Data.{PackedData.NameOf(basis.Basis, program)}";
            yield return Basis(basis.Role, data) with { GivesWay = basis.GivesWay };
            yield return Size(basis.Role, basis.Basis.Count) with { GivesWay = basis.GivesWay };
        }
        if (program.Bases[0].Basis.IsMinimal)
            yield return TreeOfOrdering();
        foreach (NamedList list in program.Lists)
            yield return List(list.Role, "Data." + list.Role.Name) with { GivesWay = list.GivesWay };
        foreach (Member member in program.Flows is null ? [] : Flows())
            yield return member;
    }

    public static Member Basis(BasisRole role, string value) =>
        new(role.Summary, "SubamplitudeBasis", role.Name + "Basis", null, value);

    public static Member Size(BasisRole role, int value) =>
        Member.Constant($"The length of {role.Name}Basis.", role.Length, value);

    public static Member List(ListRole role, string value) => new(role.Summary, TypeOf(role), role.Name, null, value);

    public static string TypeOf(ListRole role) =>
        $"ImmutableArray<{(role.Fields is [] ? "int" : $"({string.Join(", ", role.Fields.Select(name => "int " + name))})")}>";

    private static Member TreeOfOrdering() => new(
        "The tree of any ordering of the coloured legs, from the minimal ones.",
        "Complex",
        "TreeOfOrdering",
        [
            new("ReadOnlySpan<Complex>", "tree", "TreeSize entries, in the order of TreeBasis."),
            new("params ReadOnlySpan<int>", "legs", "Each coloured leg once, counted from 1."),
        ],
        "TreeRelations.TreeOfOrdering(TreeBasis, tree, legs)")
    {
        Exceptions = [new("ArgumentException", "The tree has the wrong length, or the legs are no ordering of the partons.")],
    };

    private static Member[] Flows()
    {
        var flow = new Argument("int", "flow", "A slot of FlowBasis.");
        var color = new Argument("Span<int>", "color", "Takes the colour tag of each of the LegCount legs.");
        var anticolor = new Argument("Span<int>", "anticolor", "Takes the anticolour tag of each leg.");
        ExceptionDoc[] ofTags =
        [
            new("ArgumentException", "A span has the wrong length, or the two outputs overlap."),
            new("ArgumentOutOfRangeException", "There is no such flow."),
        ];
        return
        [
            new(
                "Picks a flow by its weight. Returns -1 if all weights are zero.",
                "int",
                "PickFlow",
                [
                    new("ReadOnlySpan<double>", "weights", "FlowCount entries, in the order of FlowBasis."),
                    new("double", "random", "A random number between 0 and 1."),
                ],
                "Data.Flows.Pick(weights, random)")
            {
                Exceptions =
                [
                    new("ArgumentException", "The weights have the wrong length, or one is negative or not finite."),
                    new("ArgumentOutOfRangeException", "The random number is not between 0 and 1."),
                ],
            },
            new(
                "Writes each leg's Les Houches tags in a flow, from 501; 0 means none.",
                "void",
                "FlowTags",
                [flow, color, anticolor],
                "FlowTags(flow, Data.Flows.Incoming, color, anticolor)") { Exceptions = ofTags },
            new(
                "Writes each leg's Les Houches tags in a flow, for your own choice of incoming legs.",
                "void",
                "FlowTags",
                [flow, new("ReadOnlySpan<bool>", "incoming", "For each leg, whether it comes in."), color, anticolor],
                "Data.Flows.Tags(flow, incoming, color, anticolor)") { Exceptions = ofTags },
        ];
    }
}

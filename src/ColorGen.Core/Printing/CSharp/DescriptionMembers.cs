using ColorGen.Core.Sums;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>The members that run no kernel: sizes, bases, powers and flows.</summary>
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
            yield return new(basis.Summary, "SubamplitudeBasis", basis.Name + "Basis", null, data);
            yield return Member.Constant($"The length of {basis.Name}Basis.", basis.SizeName, basis.Basis.Count);
        }
        if (program.Bases[0].Basis.IsMinimal)
        {
            yield return new(
                "The tree of any ordering of the coloured legs, from the minimal ones.",
                "Complex",
                "TreeOfOrdering",
                [new("ReadOnlySpan<Complex>", "tree"), new("params ReadOnlySpan<int>", "legs")],
                "TreeRelations.TreeOfOrdering(TreeBasis, tree, legs)");
        }
        if (program.BornPowers is not null)
            yield return Powers("The powers of Nc in Born, highest first.", "int", "BornPowers");
        if (program.VirtualPowers is not null)
            yield return Powers("The powers of Nc and nf in Virtual.", "(int Nc, int Nf)", "VirtualPowers");
        foreach (Member member in program.Flows is null ? [] : Flows())
            yield return member;
    }

    private static Member Powers(string summary, string type, string name) =>
        new(summary, $"ImmutableArray<{type}>", name, null, "Data." + name);

    private static Member[] Flows()
    {
        Argument flow = new("int", "flow"), color = new("Span<int>", "color"), anticolor = new("Span<int>", "anticolor");
        return
        [
            new(
                "Picks a flow by its weight, from a random number between 0 and 1. Returns -1 if all weights are zero.",
                "int",
                "PickFlow",
                [new("ReadOnlySpan<double>", "weights"), new("double", "random")],
                "Data.Flows.Pick(weights, random)"),
            new(
                "Writes each leg's Les Houches tags in a flow, from 501; 0 means none.",
                "void",
                "FlowTags",
                [flow, color, anticolor],
                "FlowTags(flow, Data.Flows.Incoming, color, anticolor)"),
            new(
                "Writes each leg's Les Houches tags in a flow, for your own choice of incoming legs.",
                "void",
                "FlowTags",
                [flow, new("ReadOnlySpan<bool>", "incoming"), color, anticolor],
                "Data.Flows.Tags(flow, incoming, color, anticolor)"),
        ];
    }
}

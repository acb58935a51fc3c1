using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;
using static System.FormattableString;

namespace ColorGen.Core.Printing.CSharp;

/// <summary>
/// The members that run no kernel: sizes, bases, lists and flows. In a family, all that holds leg numbers goes through the
/// evaluator's <c>channel</c>.
/// </summary>
internal static class DescriptionMembers
{
    /// <summary>The members that the evaluator has, and the user's type does not.</summary>
    public static Member[] OfEvaluator(SumProgram program) =>
    [
        new("", "string", "Process", null, program.ServesChannels ? "channel.Process" : $"\"{program.Process}\""),
        new("", "ImmutableArray<Leg>", "Legs", null, program.ServesChannels ? "channel.Legs" : "Data.Legs"),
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
            if (program.ServesChannels && basis.Basis.Count > 0)
                data = $"field ??= channel.Relabel({data})";
            string rule = basis.Basis.Count == 0 ? "" : basis.Basis.Rule;
            rule += rule.Contains("paper") ? " The paper is hep-ph/9910563." : "";
            yield return Basis(basis.Role, data) with { Remarks = Count(basis.Basis.Count, rule) };
            yield return Size(basis.Role, basis.Basis.Count);
        }
        if (program.Bases[0].Basis.IsMinimal)
            yield return TreeOfOrdering(program);
        foreach (NamedList list in program.Lists)
        {
            string owner = program.ServesChannels && list.Role.ListsLegs ? "channel" : "Data";
            yield return List(list.Role, $"{owner}.{list.Role.Name}") with { Remarks = Count(list.Count, "") };
        }
        foreach (Member member in program.Flows is { } flows ? Flows(flows, program.ServesChannels) : [])
            yield return member;
    }

    public static Member Basis(BasisRole role, string value) =>
        new(role.Summary, "SubamplitudeBasis", role.Name + "Basis", null, value);

    public static Member Size(BasisRole role, int value) =>
        Member.Constant($"The length of {role.Name}Basis.", role.Length, value);

    public static Member List(ListRole role, string value) => new(role.Summary, TypeOf(role), role.Name, null, value);

    public static string TypeOf(ListRole role) =>
        $"ImmutableArray<{(role.Fields is [] ? "int" : $"({string.Join(", ", role.Fields.Select(name => "int " + name))})")}>";

    private static string Count(int count, string rule) => Invariant($"It has {count}. {rule}").TrimEnd();

    private static Member TreeOfOrdering(SumProgram program) => new(
        "The tree of any ordering of the coloured legs, from the minimal ones.",
        "Complex",
        "TreeOfOrdering",
        [
            new("ReadOnlySpan<Complex>", "tree",
                Invariant($"{program.Bases[0].Basis.Count} (TreeSize) entries, in the order of TreeBasis.")),
            new("params ReadOnlySpan<int>", "legs",
                Invariant($"Each of the {program.Process.ColoredLegs} coloured legs once, counted from 1, in cyclic order.")),
        ],
        "TreeRelations.TreeOfOrdering(TreeBasis, tree, legs)")
    {
        Remarks = "A(1,a,n,b) is (-1)^|a| times the sum of A(1,n,s) over the shuffles s of a reversed with b, for any two legs 1 "
            + "and n (Kleiss and Kuijf). Melia's relation turns further quark lines round. It is zero if two lines cross.",
        Exceptions =
        [
            new(
                "ArgumentException",
                "The tree has the wrong length, the legs are no ordering of the partons, or several pairings of quarks fit it."),
        ],
    };

    private static Member[] Flows(FlowLines lines, bool ofChannel)
    {
        string legs = Invariant($"{lines.Starts.Length} (LegCount) legs, with leg i at [i - 1]");
        string weights = Invariant($"{lines.Ends.Length} (FlowCount) entries, in the order of FlowBasis.");
        string tags = ofChannel ? "channel.Tags(Data.Flows, " : "Data.Flows.Tags(";
        var flow = new Argument("int", "flow", "A slot of FlowBasis.");
        var color = new Argument("Span<int>", "color", $"Takes the colour tag of each of the {legs}.");
        var anticolor = new Argument("Span<int>", "anticolor", $"Takes the anticolour tag of each of the {legs}.");
        var incoming = new Argument("ReadOnlySpan<bool>", "incoming", $"True for the incoming ones of the {legs}.");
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
                    new("ReadOnlySpan<double>", "weights", weights),
                    new("double", "random", "A random number between 0 and 1."),
                ],
                "Data.Flows.Pick(weights, random)")
            {
                Remarks = "The first flow at which the running total of the weights exceeds random times their sum.",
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
                $"FlowTags(flow, {(ofChannel ? "channel" : "Data.Flows")}.Incoming, color, anticolor)") { Exceptions = ofTags },
            new(
                "Writes each leg's Les Houches tags in a flow, for your own choice of incoming legs.",
                "void",
                "FlowTags",
                [flow, incoming, color, anticolor],
                $"{tags}flow, incoming, color, anticolor)") { Exceptions = ofTags },
        ];
    }
}

using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.C.CChannels;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.C;

/// <summary>
/// The functions of a family that only read tables, in a channel's own leg numbers. Where one process has a table, a family has a
/// function that writes a row of it.
/// </summary>
internal sealed class CChannelLookUps(CChannels channels)
{
    private static readonly CParameter s_slot = new("slot", CNumber.Integer);

    private readonly FamilyData _data = channels.StaticData;
    private readonly string _prefix = channels.Prefix;

    // The functions of one process, whose names, summaries and parameters those of a family take over.
    private readonly CLookUps _models = new(channels.Prefix);

    /// <summary>This and the next three are null if the family does not have them.</summary>
    public CFunction? TreeOfOrdering => MinimalTrees.Of(_data.Kernels[0]) is { } trees
        ? Tree(_models.TreeOfOrdering(trees), [], kernel => $"{kernel.Prefix}_tree_of_ordering(tree, in_kernel, result)")
        : null;

    public CFunction? TreeOfPairing => _data.Kernels.Select(MinimalTrees.Of).MaxBy(trees => trees?.Lines) is { Lines: > 1 } most
        ? Tree(
            _models.TreeOfPairing(most),
            [
                .. channels.LineSources(),
                $"int ends[{most.Lines}];",
                "for (int k = 0; k < channel->line_count; k++)",
                $"    ends[sources[k] - 1] = {channels.KernelLeg("antiquarks[k]")};",
            ],
            kernel => kernel.Lines > 1
                ? $"{kernel.Prefix}_tree_of_pairing(tree, ends, in_kernel, result)"
                : $"{kernel.Prefix}_tree_of_ordering(tree, in_kernel, result)")
        : null;

    public CFunction? PickFlow => !HasFlows ? null : OfChannel(
        _models.PickFlow(MostFlows),
        Each(kernel => $"return {kernel.Prefix}_pick_flow(weights, random);", failure: "-2"));

    public CFunction? FlowTags => !HasFlows ? null : OfChannel(
        _models.FlowTags(MostFlows, _data.Legs, computed: null),
        [
            $"const int none[{_data.Legs}] = {{0}}, typed[{_data.Legs}] = {{{List(Incoming)}}};",
            $"int starts[{_data.Legs}], ends[{_data.Legs}], status = -1;",
            .. Each(kernel => $"status = {kernel.Prefix}_flow_tags(flow, none, starts, ends); break;", failure: "-1"),
            "incoming = incoming != NULL ? incoming : typed;",
            "if (status == 0)",
            $"    cg_reorder_tags(starts, ends, channel->kernel_legs, {_data.Legs}, incoming, color, anticolor);",
            "return status;",
        ]);

    private bool HasFlows => _data.Kernels[0].Flows is not null;

    private int MostFlows => _data.Kernels.Max(kernel => kernel.Flows!.Ends.Length);

    private IEnumerable<string> Incoming => _data.Kernels[0].Process.Legs.Select(leg => leg.Incoming ? "1" : "0");

    public IEnumerable<CFunction> All() =>
    [
        .. _data.FilledBases.SelectMany(OfBasis),
        .. _data.Lists.Where(role => _data.Most(role) > 0).Select(Listed),
        .. ((CFunction?[])[TreeOfOrdering, TreeOfPairing, PickFlow, FlowTags]).OfType<CFunction>(),
    ];

    private IEnumerable<CFunction> OfBasis(BasisRole role)
    {
        string name = $"{_prefix}_{Snake(role.Name)}", size = FamilyData.CountOf(role);
        string[] inRange = [$"if (slot < 0 || slot >= channel->{size})", "    return -1;"];
        (int Kernel, BasisTables Tables)[] kernels = [.. _data.TablesOf(role)];
        string[] EachWithSlots(Func<CLookUps, BasisTables, string[]> lines, string failure) =>
            Switch(kernels.Select(each => (each.Kernel, lines(new(channels.KernelPrefix(each.Kernel)), each.Tables))), failure);
        BasisTables longest = kernels.MaxBy(each => each.Tables.Count).Tables;
        string[] legs = [$"int legs[{_data.Partons}] = {{0}};", $"{name}_ordering(channel, slot, legs);"];

        yield return new(
            "Writes the colour ordering of a slot, as legs.",
            "int",
            name + "_ordering",
            [channels.Channel, s_slot, new("ordering", CNumber.Integer, CAccess.Written) { Shape = [_data.Partons] }],
            [
                .. inRange,
                .. EachWithSlots((lookUps, tables) =>
                [
                    .. lookUps.LegsOf(tables, "slot"),
                    $"for (int k = 0; k < {_data.Partons}; k++)",
                    "    ordering[k] = channel->own_legs[legs[k] - 1];",
                    "return 0;",
                ], failure: "-1"),
            ]);
        yield return OfChannel(
            _models.Structure(longest),
            [.. inRange, .. legs, .. EachWithSlots((lookUps, tables) => [lookUps.Spell(tables)], failure: "-1")]);
        yield return OfChannel(
            _models.FermiSign(longest),
            EachWithSlots((lookUps, tables) => [$"return {lookUps.FermiSign(tables).Name}(slot);"], failure: "0"));
        yield return CLookUps.Fill(name, channels.Channel, longest.Count, size, legs);
        if (_data.HasLines(role))
            yield return OfLines(name, inRange, "antiquarks", "the antiquark on its line", "channel->own_legs[row[line] - 1]");
        if (_data.HasTurns(role))
            yield return OfLines(name, inRange, "turns", "1 if its line turns right, else -1", $"row[{_data.MostLines} + line]");
    }

    private CFunction OfLines(string basis, string[] inRange, string name, string what, string value) => new(
        $"Writes for each quark of a slot, in the order of their legs, {what}.",
        "int",
        $"{basis}_{name}",
        [channels.Channel, s_slot, Written(name, _data.MostLines) with { SizeIn = FamilyData.LineCount }],
        [
            .. inRange,
            $"const int first = {basis}_line_starts[channel->kernel - 1];",
            $"const int *const row = {basis}_lines[first + (channel->line_count > 1 ? slot : 0)];",
            .. channels.LineSources(),
            "for (int k = 0; k < channel->line_count; k++)",
            "{",
            "    const int line = sources[k] - 1;",
            $"    {name}[k] = {value};",
            "}",
            "return 0;",
        ]);

    private CFunction Listed(ListRole role)
    {
        string name = Snake(role.Name), length = FamilyData.CountOf(role) + (role.Width > 1 ? $" * {role.Width}" : "");
        CParameter output = Written(name, _data.Most(role) * role.Width);
        return new(
            $"Writes {name}{(role.Width > 1 ? $", with {role.Width} numbers for each" : "")}. {role.Summary}",
            "int",
            $"{_prefix}_{name}",
            [channels.Channel, role.ListsLegs ? output : output with { SizeIn = length }],
            [
                .. Require("-1"),
                role.ListsLegs
                    ? $"cg_list_entries({channels.Entries(role)}, {name});"
                    : $"memcpy({name}, {_prefix}_kernel_{name}[channel->kernel - 1], sizeof(int) * (size_t)channel->{length});",
                "return 0;",
            ]);
    }

    private CFunction Tree(CFunction model, string[] prepared, Func<(string Prefix, int Lines), string> call) => OfChannel(
        model,
        [
            .. Require("-1"),
            $"int in_kernel[{_data.Partons}];",
            $"for (int k = 0; k < {_data.Partons}; k++)",
            $"    in_kernel[k] = {channels.KernelLeg("legs[k]")};",
            .. prepared,
            .. Each(kernel => $"return {call(kernel)};", failure: "-1"),
        ]);

    /// <summary>A function of one process, with a channel in front of its parameters and another body.</summary>
    private CFunction OfChannel(CFunction model, string[] body) => model with
    {
        Parameters = [channels.Channel, .. model.Parameters.Select(each => each with { SizeIn = SizeIn(each.Name) })],
        Body = body,
    };

    private static string? SizeIn(string parameter) => parameter switch
    {
        "tree" => "tree_size",
        "antiquarks" => FamilyData.LineCount,
        "weights" or "flow" => "flow_count",
        _ => null,
    };

    private string[] Each(Func<(string Prefix, int Lines), string> line, string failure) => Switch(
        from kernel in _data.Kernels.Index()
        let number = kernel.Index + 1
        select (number, (string[])[line((channels.KernelPrefix(number), kernel.Item.Process.Quarks.Length))]),
        failure);

    private static CParameter Written(string name, int length) =>
        new(name, CNumber.Integer, CAccess.Written) { Shape = [length] };
}

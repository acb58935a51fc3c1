using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Emitting.Native;
using static ColorGen.Tool.Emitting.Native.NativeText;

namespace ColorGen.Tool.Emitting.C;

/// <summary>The type of a channel in C, and the pieces that all functions of a family are made of.</summary>
internal sealed class CChannels(FamilyData data, string prefix)
{
    /// <summary>The first parameter of every function.</summary>
    public CParameter Channel { get; } = new("channel", CNumber.Channel, CAccess.Read) { ChannelType = prefix + "_channel" };

    public FamilyData StaticData => data;

    public string Prefix => prefix;

    public string[] Type =>
    [
        "// One choice of particles. Leg k is pdg[k - 1] in every basis, pair and tag. It holds no pointer, and may be copied.",
        $"typedef struct {Channel.Type}",
        "{",
        $"    int pdg[{data.Legs}]; // The physical particles, incoming ones first.",
        "    double color_average; // 1 over the number of colour states that come in.",
        "    double symmetry_factor; // 1 over n! for each n identical particles that go out.",
        .. data.Sizes.Select(size => $"    int {size.Name}; // {size.Summary}"),
        $"    int kernel, kernel_legs[{data.Legs}], own_legs[{data.Legs}]; // These are for the functions alone.",
        $"}} {Channel.Type};",
    ];

    public CFunction Find => new(
        "Sets the channel of some PDG codes: the incoming particles, then the outgoing ones in any order. Its legs are numbered "
            + "as they are passed. If they are no channel, it returns -1 and sets one that every function refuses.",
        "int",
        prefix + "_find",
        [new("pdg", CNumber.Integer, CAccess.Read) { Shape = [data.Legs] }, Channel with { Access = CAccess.Written }],
        [
            $"{Channel.Type} found;",
            "memset(&found, 0, sizeof found);",
            $"const int *const row = cg_search_rows((const int *){prefix}_channel_rows, {data.Family.Channels.Count},",
            $"    {data.Legs}, {data.Family.IncomingCount}, pdg, found.kernel_legs, found.own_legs);",
            "if (row != NULL)",
            "{",
            "    memcpy(found.pdg, pdg, sizeof found.pdg);",
            $"    found.kernel = row[{2 * data.Legs}];",
            $"    found.color_average = 1 / {prefix}_divisors[row[{2 * data.Legs + 1}]];",
            $"    found.symmetry_factor = 1 / {prefix}_divisors[row[{2 * data.Legs + 2}]];",
            .. data.Sizes.Select((size, k) => $"    found.{size.Name} = {prefix}_sizes[found.kernel - 1][{k}];"),
            "}",
            "*channel = found;",
            "return row != NULL ? 0 : -1;",
        ]);

    public static string[] Require(string failure) => ["if (channel->kernel == 0)", $"    return {failure};"];

    /// <summary>Runs some lines for each of the kernels that has any. For any other, the function fails.</summary>
    public static string[] Switch(IEnumerable<(int Kernel, string[] Lines)> cases, string failure) =>
    [
        "switch (channel->kernel)",
        "{",
        .. cases.SelectMany(each => each.Lines is [var line]
            ? [$"case {each.Kernel}: {line}"]
            : (string[])[$"case {each.Kernel}:", "{", .. each.Lines.Select(line => "    " + line), "}"]),
        $"default: return {failure};",
        "}",
    ];

    /// <summary>The prefix of a kernel's names. Kernels are counted from 1.</summary>
    public string KernelPrefix(int kernel) => $"{prefix}_kernel{kernel}";

    /// <summary>The arguments that give the kernel's list of pairs or triples to the runtime.</summary>
    public string Entries(ListRole role) =>
        $"(const int *){prefix}_kernel_{Snake(role.Name)}, {data.Most(role)}, {role.Width}, channel->own_legs";

    /// <summary>
    /// The lines that declare <c>sources</c>: for each of the channel's pairs or triples, which of the kernel's it is.
    /// </summary>
    public string[] Sources(ListRole role) =>
        [$"int sources[{data.Most(role)}];", $"cg_find_sources({Entries(role)}, sources);"];

    /// <summary>The same for its quark lines.</summary>
    public string[] LineSources() =>
    [
        $"int sources[{data.MostLines}];",
        $"cg_find_sources({prefix}_quarks[channel->kernel - 1], channel->line_count, 1, channel->own_legs, sources);",
    ];

    public string KernelLeg(string leg) => $"cg_renumbered(channel->kernel_legs, {data.Legs}, {leg})";
}

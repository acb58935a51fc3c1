using System.CommandLine;
using System.Text.Json.Nodes;
using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Channels;
using ColorGen.Core.Printing;
using ColorGen.Core.Requests;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

internal sealed class ChannelsCommand() : RequestCommand("channels", "List the channels of a line with p and j for any parton.")
{
    private readonly Option<int?> _flavors =
        RequestOptions.Flavors("How many of the quarks d, u, s, c and b the labels stand for; 5 by default.");

    private readonly Choice<ListFormat> _format = new("--format", "How to print; text by default.");

    public override string[] Examples =>
    [
        "channels \"p p > j j j\"",
        "channels \"p p > w+ j j\" --flavors 4 --format json",
    ];

    protected override Option[] OwnOptions => [_flavors, _format];

    protected override string Run(Job job)
    {
        Family family = job.Family(job.Parsed.GetValue(_flavors) ?? SumRequest.MostFlavors);
        int[] sizes = [.. family.Kernels.Select(kernel => (int)BasisSet.TreeCount(job.Request, kernel))];
        Row[] rows = [.. family.Channels.Select(channel => new Row(
            channel, sizes[channel.Kernel], new(1, channel.ColorStates(job.Request.Nc)), new(1, channel.IdenticalOrders)))];
        if (job.Parsed.GetValue(_format) == ListFormat.Json)
            return Json.Of(new JsonObject { ["channels"] = Json.List(rows.Select(row => row.ToJson())) });

        string[] headings = ["process", "PDG codes", "tree slots", "colour average", "symmetry factor"];
        return $"{family.Line}: {rows.Length} {(rows.Length == 1 ? "channel" : "channels")}\n"
            + TextTable.Of([headings, .. rows.Select(row => row.Cells)], isNumber: column => column > 1);
    }

    protected override Needs NeedsOf(Job job) => new(Needs.UpTo(0));

    private sealed record Row(Channel Channel, int TreeSize, Rational ColorAverage, Rational SymmetryFactor)
    {
        public string[] Cells =>
            [$"{Channel.Process}", string.Join(' ', Channel.Pdg), $"{TreeSize}", $"{ColorAverage}", $"{SymmetryFactor}"];

        public JsonObject ToJson() => new()
        {
            ["pdg"] = Json.List(Channel.Pdg),
            ["process"] = $"{Channel.Process}",
            ["treeSize"] = TreeSize,
            ["colorAverage"] = $"{ColorAverage}",
            ["symmetryFactor"] = $"{SymmetryFactor}",
        };
    }
}

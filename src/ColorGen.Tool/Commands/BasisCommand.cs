using System.CommandLine;
using System.Text.Json.Nodes;
using ColorGen.Core.Bases;
using ColorGen.Core.Printing;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Commands;

internal enum ListFormat { Text, Json }

internal sealed class BasisCommand() : RequestCommand("basis", "List each slot with its colour ordering and structure.")
{
    private readonly Choice<ListFormat> _format = new("--format", "How to print; text by default.");

    public override string[] Examples =>
    [
        "basis \"qbq ggg\" --loop 1",
        "basis \"g g > t t~ g\" --basis trace --format json",
    ];

    protected override Option[] OwnOptions => [_format];

    protected override string Run(Job job)
    {
        BasisSet bases = job.Bases();
        InputBasis[] inputs = [InputBasis.Tree(bases), InputBasis.Loop(bases), InputBasis.QuarkLoop(bases)];
        if (job.Request.Loop == 2)
            inputs = [.. inputs, InputBasis.TwoLoop(bases)];
        string process = bases.Context.Process.ToString();
        if (job.Parsed.GetValue(_format) != ListFormat.Json)
            return string.Join('\n', [$"{process}\n", .. inputs.Where(input => input.Count > 0).Select(Table)]);
        var json = new JsonObject { ["process"] = process };
        foreach (InputBasis input in inputs)
            json[input.Name] = Slots(input);
        return Json.Of(json);
    }

    protected override Needs NeedsOf(Job job) => new(Needs.UpTo(job.Request.Loop), Nc: false);

    private static JsonArray Slots(InputBasis input) =>
        Json.List(Enumerable.Range(0, input.Count).Select(slot => input.Describe(slot, [])));

    private static string Table(InputBasis input) =>
        $"{input.Name}: {input.Count} {(input.Count == 1 ? "slot" : "slots")}\n" + TextTable.Of(
            [.. Enumerable.Range(0, input.Count)
                .Select(slot => (string[])[$"{slot}", input.Ordering(slot), input.Structure(slot)])],
            isNumber: column => column == 0);
}

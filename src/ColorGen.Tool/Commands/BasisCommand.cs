using System.CommandLine;
using System.Text.Json.Nodes;
using ColorGen.Core.Bases;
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
        return job.Parsed.GetValue(_format) == ListFormat.Json
            ? Json.Of(new JsonObject(inputs.Select(input => KeyValuePair.Create(input.Name, (JsonNode?)Slots(input)))))
            : string.Join('\n', inputs.Where(input => input.Count > 0).Select(Table));
    }

    private static JsonArray Slots(InputBasis input) =>
        Json.List(Enumerable.Range(0, input.Count).Select(slot => input.Describe(slot, [])));

    private static string Table(InputBasis input) =>
        $"{input.Name}: {input.Count} {(input.Count == 1 ? "slot" : "slots")}\n" + TextTable.Of(
            [.. Enumerable.Range(0, input.Count)
                .Select(slot => (string[])[$"{slot}", input.Ordering(slot), input.Structure(slot)])],
            isNumber: column => column == 0);
}

using System.Text.Json.Nodes;
using ColorGen.Tool.MadGraph.Writing;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.MadGraph;

/// <summary>What the command has to say: lines as it goes, or one JSON object at the end.</summary>
internal sealed class Report(TextWriter output, bool isJson)
{
    private readonly JsonObject _json = new() { ["version"] = Banner.Version };

    public static string Count(int count, string one, string many) => $"{count} {(count == 1 ? one : many)}";

    /// <summary>A path as the lines show it.</summary>
    public static string Short(string path) =>
        path.StartsWith("SubProcesses/P", StringComparison.Ordinal) ? path.Split('/', 2)[1] : path;

    /// <summary>Names the lists that the JSON object has even if they stay empty.</summary>
    public void Open(params string[] lists)
    {
        foreach (string list in lists)
            _json[list] = new JsonArray();
    }

    /// <summary>Adds an item to a list. A line that is null is not printed.</summary>
    public void Add(string list, JsonNode item, string? line)
    {
        _json[list]!.AsArray().Add(item);
        if (!isJson && line is not null)
        {
            output.WriteLine(line);
            output.Flush();
        }
    }

    public void Note(string note) => Add("notes", note, note);

    public void Set(string name, JsonNode? value) => _json[name] = value;

    public void Close(string summary)
    {
        _json["summary"] = summary;
        output.Write(isJson ? Json.Of(_json) : summary + output.NewLine);
        output.Flush();
    }
}

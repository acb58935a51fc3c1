using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ColorGen.Tool.Shell;

internal static partial class Json
{
    private static JsonSerializerOptions Options { get; } = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>It takes nodes, since a native executable cannot serialize other objects by reflection.</summary>
    public static string Of(JsonNode value) => value.ToJsonString(Options) + "\n";

    public static JsonArray List(IEnumerable<JsonNode?> items) => new([.. items]);

    public static JsonArray List(IEnumerable<int> numbers) => List(numbers.Select(number => (JsonNode)number));

    public static JsonArray List(IEnumerable<string> texts) => List(texts.Select(text => (JsonNode)text));

    /// <summary>A formula with its products written out, so that an algebra system reads it.</summary>
    public static string Formula(string text) => ImpliedProduct().Replace(text, "*");

    [GeneratedRegex(@"(?<=[\dNI)]) (?=[NI(])")]
    private static partial Regex ImpliedProduct();
}

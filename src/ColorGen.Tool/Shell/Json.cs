using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ColorGen.Tool.Shell;

internal static partial class Json
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Of(object value) => JsonSerializer.Serialize(value, Options) + "\n";

    /// <summary>A formula with its products written out, so that an algebra system reads it.</summary>
    public static string Formula(string text) => ImpliedProduct().Replace(text, "*");

    [GeneratedRegex(@"(?<=[\dNI)]) (?=[NI(])")]
    private static partial Regex ImpliedProduct();
}

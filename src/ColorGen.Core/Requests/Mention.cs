using System.Text.RegularExpressions;
using static System.FormattableString;

namespace ColorGen.Core.Requests;

/// <summary>
/// Parts of a message that depend on its reader: <c>Basis = Trace</c> for a user of the attribute is <c>--basis trace</c> for
/// a user of the tool. Both wordings travel in the message, between control characters, and <see cref="Problem"/> picks one.
/// </summary>
public static class Mention
{
    private static readonly Regex s_wordings = new("\u0002(?<attribute>[^\u001F]*)\u001F(?<tool>[^\u0003]*)\u0003");
    private static readonly Regex s_wordStart = new("(?<=[a-z])(?=[A-Z])");

    /// <summary>A property of <see cref="SumRequest"/>: <c>TreeStructures</c>, or <c>--tree-structures</c>.</summary>
    public static string Option(string property) => Either(property, Flag(property));

    /// <summary>A property with a value: <c>Loop = 1</c>, or <c>--loop 1</c>. True is the bare flag.</summary>
    public static string Option(string property, object value) => value is true
        ? Either($"{property} = true", Flag(property))
        : Either(Invariant($"{property} = {value}"), $"{Flag(property)} {Hyphenated(Invariant($"{value}"))}");

    /// <summary>Any two wordings. They may hold other mentions.</summary>
    public static string Either(string attribute, string tool) => $"\u0002{ForAttribute(attribute)}\u001F{ForTool(tool)}\u0003";

    /// <summary>A name as the tool spells it: <c>LoopSquared</c> as <c>loop-squared</c>.</summary>
    internal static string Hyphenated(string name) => s_wordStart.Replace(name, "-").ToLowerInvariant();

    internal static string ForAttribute(string message) => s_wordings.Replace(message, "${attribute}");

    internal static string ForTool(string message) => s_wordings.Replace(message, "${tool}");

    private static string Flag(string property) => "--" + Hyphenated(property);
}

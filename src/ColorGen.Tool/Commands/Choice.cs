using System.CommandLine;
using System.Text.Json;

namespace ColorGen.Tool.Commands;

/// <summary>An option that takes one of some values, each by its name.</summary>
internal class NamedChoice<T> : Option<T>
{
    public NamedChoice(string name, string description, IReadOnlyList<T> values, Func<T, string> spelling)
        : base(name)
    {
        string[] names = [.. values.Select(spelling)];
        Description = description;
        HelpName = string.Join('|', names);
        CustomParser = result =>
        {
            string typed = result.Tokens[0].Value;
            int index = Array.FindIndex(names, known => known.Equals(typed, StringComparison.OrdinalIgnoreCase));
            if (index < 0)
                result.AddError($"{name} is '{typed}'; it must be one of {string.Join(", ", names)}.");
            return values[Math.Max(index, 0)];
        };
    }
}

/// <summary>An option whose values are an enum's names, in lower case with hyphens.</summary>
internal sealed class Choice<T>(string name, string description)
    : NamedChoice<T>(name, description, Enum.GetValues<T>(), Spelling)
    where T : struct, Enum
{
    public static string Spelling(T value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>The value that was typed, or null if the option was left out.</summary>
    public T? Stated(ParseResult parsed) => parsed.GetResult(this) is { Implicit: false } ? parsed.GetValue(this) : null;
}

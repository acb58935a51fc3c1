using System.CommandLine;
using System.Text.Json;

namespace ColorGen.Tool.Commands;

/// <summary>An option whose values are an enum's names, in lower case with hyphens.</summary>
internal sealed class Choice<T> : Option<T>
    where T : struct, Enum
{
    public Choice(string name, string description)
        : base(name)
    {
        T[] values = Enum.GetValues<T>();
        Description = description;
        HelpName = string.Join('|', values.Select(Spelling));
        CustomParser = result =>
        {
            string typed = result.Tokens[0].Value;
            int index = Array.FindIndex(values, value => Spelling(value).Equals(typed, StringComparison.OrdinalIgnoreCase));
            if (index < 0)
                result.AddError($"{name} is '{typed}'; it must be one of {string.Join(", ", values.Select(Spelling))}.");
            return values[Math.Max(index, 0)];
        };
    }

    public static string Spelling(T value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}

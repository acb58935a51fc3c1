using System.Reflection;
using System.Text.RegularExpressions;

namespace ColorGen.Core.Requests;

/// <summary>Links into the manual. The build says where it lies, and brings the page whose headings are the anchors.</summary>
public static class Manual
{
    private const string Page = "diagnostics.md";

    private static readonly string _folder = typeof(Manual).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(attribute => attribute.Key == "ManualUrl").Value.TrimEnd('/');

    private static readonly string _text = ReadPage();

    /// <summary>The address of a diagnostic's entry.</summary>
    /// <param name="id">Such as CG0001.</param>
    public static string Entry(string id)
    {
        string heading = Regex.Match(_text, $"(?<=^## ){id}:.*", RegexOptions.Multiline).Value;
        return $"{_folder}/{Page}#{Regex.Replace(heading.ToLowerInvariant(), "[^-a-z0-9 ]", "").Replace(' ', '-')}";
    }

    private static string ReadPage()
    {
        using var reader = new StreamReader(typeof(Manual).Assembly.GetManifestResourceStream(Page));
        return reader.ReadToEnd();
    }
}

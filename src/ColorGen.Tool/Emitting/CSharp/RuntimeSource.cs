using System.Text;
using System.Text.RegularExpressions;

namespace ColorGen.Tool.Emitting.CSharp;

/// <summary>The runtime's source files, which this assembly carries, and how to join them into one.</summary>
internal static partial class RuntimeSource
{
    private const string ImplicitUsings = "using System;\nusing System.Collections.Generic;\nusing System.Linq;\n";

    /// <summary>Appends the files that some code needs, and moves them from the namespace ColorGen to another.</summary>
    public static string AppendTo(string code, string space)
    {
        var text = new StringBuilder(RootName().Replace(code, space)).Append("\n#nullable enable\n");
        foreach (string file in NeededBy(code))
        {
            // Only one namespace of a file can be file-scoped, and using directives must not reach the other files.
            Match line = NamespaceLine().Match(file);
            string usings = RootName().Replace(ImplicitUsings + file[..line.Index], space);
            string body = usings + file[(line.Index + line.Length)..].TrimStart('\n');
            text.Append($"\nnamespace {space}{line.Groups[1]}\n{{\n{LineStart().Replace(body, "    ")}}}\n");
        }
        return text.ToString();
    }

    private static IEnumerable<string> NeededBy(string code)
    {
        string[] files =
            [.. typeof(RuntimeSource).Assembly.GetManifestResourceNames().Where(name => name.StartsWith("Runtime/", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal).Select(Read)];
        ILookup<string, string> declaring = files
            .SelectMany(file => TypeDeclaration().Matches(file), (file, type) => (Type: type.Groups[1].Value, File: file))
            .ToLookup(entry => entry.Type, entry => entry.File);
        var needed = new HashSet<string>();
        for (var open = new Stack<string>([code]); open.TryPop(out string? next);)
        {
            foreach (string file in TypeName().Matches(next).SelectMany(word => declaring[word.Value]).Where(needed.Add))
                open.Push(file);
        }
        return files.Where(needed.Contains);
    }

    private static string Read(string resource)
    {
        using var reader = new StreamReader(typeof(RuntimeSource).Assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    [GeneratedRegex(@"^namespace ColorGen([.\w]*);\n", RegexOptions.Multiline)]
    private static partial Regex NamespaceLine();

    [GeneratedRegex(@"(?<=\b(global::|namespace |using |using static ))ColorGen\b")]
    private static partial Regex RootName();

    [GeneratedRegex("^(?=.)", RegexOptions.Multiline)]
    private static partial Regex LineStart();

    [GeneratedRegex(@"^(?:public|internal) [a-z ]+ ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex TypeDeclaration();

    [GeneratedRegex(@"\b[A-Z]\w*")]
    private static partial Regex TypeName();
}

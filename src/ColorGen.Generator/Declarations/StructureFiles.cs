using ColorGen.Core.Requests;
using ColorGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ColorGen.Generator.Declarations;

/// <summary>A file that an attribute names for one of its lists of structures.</summary>
internal sealed record NamedFile(string List, string Name);

/// <summary>A file that has been read, with the text into which its diagnostics point.</summary>
internal sealed record ReadFile(StructureFile File, SourceText Text);

/// <summary>Finds the files that a declaration names among the project's <c>AdditionalFiles</c>. It reads no others.</summary>
internal static class StructureFiles
{
    private const int MostNearMatches = 5;

    /// <summary>The declaration with its files read into its request, or with the reason why not as an obstacle.</summary>
    /// <param name="declaration">As the attribute gives it.</param>
    /// <param name="texts">The additional files.</param>
    /// <param name="project">The project's folder, if the build says.</param>
    /// <param name="token">Stops the work.</param>
    public static Declaration Read(
        Declaration declaration, IReadOnlyList<AdditionalText> texts, string? project, CancellationToken token)
    {
        try
        {
            foreach (NamedFile named in declaration.NamedFiles)
            {
                AdditionalText text = Find(named, texts, project);
                SourceText content = text.GetText(token)
                    ?? throw Refuse(named, $"'{text.Path}' cannot be read. It must exist, and be text.");
                var file = StructureFile.Parse(named.List, text.Path, content.Lines.Select(line => line.ToString()));
                declaration = declaration with
                {
                    Input = declaration.Input with { Request = file.AddTo(declaration.Input.Request) },
                    Files = new([.. declaration.Files, new(file, content)]),
                };
            }
            return declaration;
        }
        catch (RequestException refusal)
        {
            Diagnostic obstacle = ProblemReport.Of(refusal.Problem, declaration);
            return declaration with { Obstacles = new([.. declaration.Obstacles, obstacle]) };
        }
    }

    /// <summary>A name is a full path, or a path from the project's folder. A namesake elsewhere may be an old copy.</summary>
    private static AdditionalText Find(NamedFile named, IReadOnlyList<AdditionalText> texts, string? project)
    {
        string full = Normal(Path.IsPathRooted(named.Name) ? named.Name : $"{project}/{named.Name}");
        if (texts.FirstOrDefault(text => Normal(text.Path) == full) is { } exact)
            return exact;

        string folder = Normal($"{project}").TrimEnd('/') + "/", fileName = full.Substring(full.LastIndexOf('/'));
        string[] near =
        [
            .. texts.Select(text => Normal(text.Path)).Where(path => path.EndsWith(fileName, StringComparison.OrdinalIgnoreCase))
                .Select(path => path.StartsWith(folder, StringComparison.Ordinal) ? path.Substring(folder.Length) : path)
                .Distinct().Take(MostNearMatches),
        ];
        string hint = near.Length == 0 ? "" : $" If you mean '{string.Join("' or '", near)}', write that path.";
        throw Refuse(named, $"'{named.Name}', from the project's folder, is not one of the project's additional files. "
            + $"Add <AdditionalFiles Include=\"{named.Name}\" /> to an ItemGroup of the project.{hint}");
    }

    /// <summary>A path with one kind of slash, also in front, and without <c>.</c> and <c>..</c>.</summary>
    private static string Normal(string path)
    {
        var parts = new List<string>();
        foreach (string part in path.Split('/', '\\'))
        {
            if (part is not ("" or "." or ".."))
                parts.Add(part);
            else if (part == ".." && parts.Count > 0)
                parts.RemoveAt(parts.Count - 1);
        }
        return "/" + string.Join("/", parts);
    }

    private static RequestException Refuse(NamedFile named, string message) =>
        new(ProblemKind.BadOption, message, new Place(StructureFile.PropertyOf(named.List)));
}

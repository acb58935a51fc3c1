using ColorGen.Core.Requests;

namespace ColorGen.Tool.Shell;

/// <summary>Writes one of the generator's problems as a compiler would, with the offending text underlined.</summary>
internal static class ProblemText
{
    private const int Context = 40;

    /// <param name="error">Where to write.</param>
    /// <param name="severity">"error" or "warning".</param>
    /// <param name="problem">The problem.</param>
    /// <param name="typed">The string that it points into, if any.</param>
    /// <param name="files">The files that such a string may have come from.</param>
    public static void Write(TextWriter error, string severity, Problem problem, string? typed, IEnumerable<StructureFile> files)
    {
        string where = "", id = $"CG{(int)problem.Kind:0000}";
        foreach (StructureFile file in files)
        {
            problem = file.Adopt(problem);
            if (file.Find(problem.Place) is { } position)
                where = $"{file.Path}:{position.Line + 1}:{position.Column + 1}: ";
        }
        error.WriteLine($"colorgen: {severity} {id}: {where}{problem.ToolMessage}");
        if (!string.IsNullOrEmpty(typed) && problem.Place is not { Length: 0, Element: < 0 })
            Underline(error, problem, typed);
        // The Python package is built with a relative address, since it has the manual beside the executable.
        // Against a bare path, and not its file URL, the anchor would be escaped as a part of the name.
        var here = new Uri(new Uri(AppContext.BaseDirectory).AbsoluteUri);
        error.WriteLine($"  See {new Uri(here, Manual.Entry(id)).AbsoluteUri}");
    }

    public static string OneLine(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) ? ' ' : c));

    private static void Underline(TextWriter error, Problem problem, string typed)
    {
        int start = Math.Min(problem.Place.Start, typed.Length), length = Math.Min(problem.Place.Length, Context);
        int from = Math.Max(0, start - Context), to = Math.Min(typed.Length, start + length + Context);
        error.WriteLine($"  {OneLine(typed[from..to])}");
        if (length > 0)
            error.WriteLine($"  {new string(' ', start - from)}{new string('^', length)}");
    }
}

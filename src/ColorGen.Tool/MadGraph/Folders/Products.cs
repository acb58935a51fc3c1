using System.Text.RegularExpressions;

namespace ColorGen.Tool.MadGraph.Folders;

/// <summary>
/// What make and MadGraph's helicity recycler make of a source, and would go on using after that source changed.
/// </summary>
internal static partial class Products
{
    // As long as this file stays the same, MadGraph does not recycle again.
    private const string Selection = "Hel/selection";

    public static bool Is(string path) => Product().IsMatch(path);

    /// <summary>The products that are there, in an order in which the folder builds after each one is removed.</summary>
    public static string[] Of(ProcessFolder folder, IEnumerable<string> sources) => InOrder(
        sources.Where(source => source.EndsWith(".f", StringComparison.Ordinal)).SelectMany(source => Candidates(folder, source))
            .Distinct().Where(path => File.Exists(folder[path]) || folder.IsLink(path)));

    public static string[] InOrder(IEnumerable<string> products) =>
        [.. products.OrderBy(path => !path.EndsWith(Selection, StringComparison.Ordinal)).ThenBy(IsRecycled)];

    /// <summary>Whether it is a source that the recycler wrote. Users edit those.</summary>
    public static bool IsRecycled(string path) => path.EndsWith("_optim.f", StringComparison.Ordinal);

    /// <summary>The matrix file and the template that a recycled source is made from.</summary>
    public static (string Matrix, string Template) Ingredients(string recycled)
    {
        string stem = Path.GetFileName(recycled)[..^"_optim.f".Length], parent = ProcessFolder.Parent(recycled);
        return ($"{parent}/{stem}_orig.f", $"{parent}/template_{stem}.f");
    }

    /// <summary>
    /// Whether a text is a template with something in each of its ${holes}. The recycler breaks long lines, and drops an empty
    /// comment, so blanks, continuation marks and exclamation marks do not count.
    /// </summary>
    public static bool Fills(string template, string text)
    {
        string[] pieces = [.. Hole().Split(template).Select(piece => Layout().Replace(piece, ""))];
        ReadOnlySpan<char> rest = Layout().Replace(text, "");
        if (!rest.StartsWith(pieces[0]) || !rest.EndsWith(pieces[^1]))
            return false;
        foreach (string piece in pieces)
        {
            if (rest.IndexOf(piece) is not (>= 0 and int start))
                return false;
            rest = rest[(start + piece.Length)..];
        }
        return true;
    }

    private static string[] Candidates(ProcessFolder folder, string source)
    {
        string parent = ProcessFolder.Parent(source);
        string[] compiled = [$"{source[..^2]}.o"];

        // An NLO subprocess packs the objects of its V folders once, and never again.
        if (Path.GetFileName(parent).StartsWith('V'))
            return [.. compiled, $"{ProcessFolder.Parent(parent)}/libMadLoop.a"];
        return Ingredient().IsMatch(source)
            ? [.. compiled, $"{parent}/{Selection}", .. folder.Entries(parent).Where(path => Recycled().IsMatch(path))]
            : compiled;
    }

    [GeneratedRegex(@"^SubProcesses/.*(\.o|/matrix[0-9]*_optim\.f|/Hel/selection|/libMadLoop\.a)$")]
    private static partial Regex Product();

    [GeneratedRegex(@"/matrix[0-9]*_optim\.[fo]$")]
    private static partial Regex Recycled();

    [GeneratedRegex(@"/(matrix[0-9]*_orig|template_matrix[0-9]*)\.f$")]
    private static partial Regex Ingredient();

    [GeneratedRegex(@"\$\{\w+\}")]
    private static partial Regex Hole();

    [GeneratedRegex(@"[\s$!]+")]
    private static partial Regex Layout();
}

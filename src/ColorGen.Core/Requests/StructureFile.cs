using System.Globalization;

namespace ColorGen.Core.Requests;

/// <summary>Where a piece of a file starts.</summary>
/// <param name="Line">Counted from 0.</param>
/// <param name="Column">Counted from 0.</param>
public readonly record struct FilePosition(int Line, int Column);

/// <summary>
/// A file with one structure a line. Only the structures go into a request, so an edit to a comment computes nothing anew.
/// </summary>
/// <param name="List">The list of <see cref="SumRequest"/> that it gives.</param>
/// <param name="Path">What messages call it.</param>
/// <param name="Structures">Its lines, without blank ones and comments.</param>
/// <param name="Starts">Where each structure stands.</param>
public sealed record StructureFile(
    string List, string Path, EquatableList<string> Structures, EquatableList<FilePosition> Starts)
{
    /// <summary>The lists that a file can give.</summary>
    public static IReadOnlyList<string> Lists { get; } =
        [nameof(SumRequest.TreeStructures), nameof(SumRequest.LoopStructures), nameof(SumRequest.TwoLoopStructures)];

    /// <summary>The attribute's property that names the file of a list.</summary>
    public static string PropertyOf(string list) => list + "File";

    /// <summary>Reads the lines of a file, and no more of them than it takes to see that they are too many.</summary>
    /// <exception cref="RequestException">The file is not in an encoding that was recognized, or is past the limit.</exception>
    public static StructureFile Parse(string list, string path, IEnumerable<string> lines)
    {
        var place = new Place(PropertyOf(list));
        var structures = new List<string>();
        var starts = new List<FilePosition>();
        int number = 0;
        foreach (string line in lines)
        {
            Extent content = Content(line);

            // A decoder that expects UTF-8 finds zeros in UTF-16, and marks the bytes of a code page with U+FFFD.
            if (line.IndexOf('\0') >= 0 || line.IndexOf('\uFFFD', content.Start, content.Length) >= 0)
            {
                string message = FormattableString.Invariant($"Line {number + 1} of '{path}' is not UTF-8. ")
                    + "The file may be UTF-16 without a byte order mark, in a code page, or no text. Save it as UTF-8.";
                throw new RequestException(ProblemKind.BadStructure, message, place);
            }
            if (content.Length > 0)
            {
                structures.Add(line.Substring(content.Start, content.Length));
                starts.Add(new FilePosition(number, content.Start));
                Limits.CheckStructureCount(structures.Count, place);
            }
            number++;
        }
        return new(list, path, new(structures), new(starts));
    }

    /// <summary>The request with these structures.</summary>
    /// <exception cref="RequestException">It has that list already, or the file has no structure.</exception>
    public SumRequest AddTo(SumRequest request)
    {
        string property = PropertyOf(List);
        if (Structures.Count == 0)
        {
            string message = $"'{Path}' holds no structure. Write one on each line, or leave out {Mention.Option(property)}.";
            throw new RequestException(ProblemKind.BadStructure, message, new Place(property));
        }
        return (List, request) switch
        {
            (nameof(request.TreeStructures), { TreeStructures: null }) => request with { TreeStructures = Structures },
            (nameof(request.LoopStructures), { LoopStructures: null }) => request with { LoopStructures = Structures },
            (nameof(request.TwoLoopStructures), { TwoLoopStructures: null }) => request with { TwoLoopStructures = Structures },
            _ => throw new RequestException(
                ProblemKind.BadOption,
                $"{Mention.Option(List)} and {Mention.Option(property)} both give that list. Keep one of them.",
                new Place(property)),
        };
    }

    /// <summary>Where a place lies in this file, if it is in one of its structures.</summary>
    public FilePosition? Find(Place place) => place.Argument == List && place.Element >= 0
        ? new(Starts[place.Element].Line, Starts[place.Element].Column + place.Start)
        : null;

    /// <summary>Points a problem of the whole list at the option that named the file. Other problems stay as they are.</summary>
    public Problem Adopt(Problem problem) => problem.Place.Argument != List || problem.Place.Element >= 0 ? problem : problem with
    {
        Wording = problem.Wording.Replace(Mention.Option(List), Mention.Option(PropertyOf(List))),
        Place = new Place(PropertyOf(List)),
    };

    /// <summary>A line without its comment, its margins, and the quotes that a spreadsheet or a list puts round it.</summary>
    private static Extent Content(string text)
    {
        int start = 0, end = text.IndexOf('#') is >= 0 and var comment ? comment : text.Length;
        while (start < end && IsBlank(text[start]))
            start++;
        while (start < end && IsBlank(text[end - 1]))
            end--;
        if (end - start < 3 || text[start] != '"')
            return new(start, end);
        int quote = text[end - 1] == ',' ? end - 2 : end - 1;
        return text[quote] == '"' && quote > start + 1 ? new(start + 1, quote) : new(start, end);
    }

    /// <summary>Joining two files can leave a byte order mark inside, and a DOS file can end in Ctrl-Z. Both are blank.</summary>
    private static bool IsBlank(char c) =>
        char.IsWhiteSpace(c) || c == '\u001A' || char.GetUnicodeCategory(c) == UnicodeCategory.Format;
}

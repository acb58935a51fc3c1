using System.Globalization;

namespace ColorGen.Core.Requests;

/// <summary>Where a piece of a file starts.</summary>
/// <param name="Line">Counted from 0.</param>
/// <param name="Column">Counted from 0.</param>
/// <param name="Offset">In characters from the start of the file.</param>
public readonly record struct FilePosition(int Line, int Column, int Offset)
{
    public FilePosition After(int characters) => new(Line, Column + characters, Offset + characters);
}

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
    private static readonly char[] _lineEnds = ['\r', '\n'];

    /// <summary>The lists that a file can give.</summary>
    public static IReadOnlyList<string> Lists { get; } =
        [nameof(SumRequest.TreeStructures), nameof(SumRequest.LoopStructures), nameof(SumRequest.TwoLoopStructures)];

    /// <summary>The attribute's property that names the file of a list.</summary>
    public static string PropertyOf(string list) => list + "File";

    /// <summary>Reads decoded text. Its lines may end in LF, CRLF or CR.</summary>
    public static StructureFile Parse(string list, string path, string text)
    {
        // UTF-16 without a byte order mark has been decoded a byte at a time, so every other character is zero.
        if (text.IndexOf('\0') is 0 or 1)
            text = text.Replace("\0", "");
        var structures = new List<string>();
        var starts = new List<FilePosition>();
        for (int line = 0, start = 0; start < text.Length; line++)
        {
            int end = text.IndexOfAny(_lineEnds, start) is >= 0 and var found ? found : text.Length;
            if (Content(text, start, end) is var (first, last) && last > first)
            {
                structures.Add(text.Substring(first, last - first));
                starts.Add(new FilePosition(line, first - start, first));
            }
            start = end + (string.CompareOrdinal(text, end, "\r\n", 0, 2) == 0 ? 2 : 1);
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
    public FilePosition? Find(Place place) =>
        place.Argument == List && place.Element >= 0 ? Starts[place.Element].After(place.Start) : null;

    /// <summary>A problem of the list as a whole, as one of the option that named the file. Others stay as they are.</summary>
    public Problem Adopt(Problem problem) => problem.Place.Argument != List || problem.Place.Element >= 0 ? problem : problem with
    {
        Wording = problem.Wording.Replace(Mention.Option(List), Mention.Option(PropertyOf(List))),
        Place = new Place(PropertyOf(List)),
    };

    /// <summary>A line without its comment, its margins, and the quotes that a spreadsheet or a list puts round it.</summary>
    private static Extent Content(string text, int start, int end)
    {
        if (text.IndexOf('#', start, end - start) is >= 0 and var comment)
            end = comment;
        while (start < end && IsBlank(text[start]))
            start++;
        while (start < end && IsBlank(text[end - 1]))
            end--;
        if (end - start < 3 || text[start] != '"')
            return new(start, end);
        int quote = text[end - 1] == ',' ? end - 2 : end - 1;
        return text[quote] == '"' && quote > start + 1 ? new(start + 1, quote) : new(start, end);
    }

    /// <summary>Byte order marks count, which joining files leaves inside, and so does the Ctrl-Z that ends a DOS file.</summary>
    private static bool IsBlank(char c) =>
        char.IsWhiteSpace(c) || c == '\u001A' || char.GetUnicodeCategory(c) == UnicodeCategory.Format;
}

using System.Globalization;
using System.Text.RegularExpressions;
using ColorGen.Spellings;

namespace ColorGen.Core.Requests;

/// <summary>A stretch of a string that a user typed.</summary>
internal readonly record struct Extent(int Start, int End)
{
    public int Length => End - Start;

    public static implicit operator Extent(Group match) => new(match.Index, match.Index + match.Length);

    public static implicit operator Extent(Token token) => new(token.Start, token.End);
}

/// <summary>A string that a user typed, and the problems that point into it.</summary>
/// <param name="text">The string.</param>
/// <param name="place">The argument that holds it.</param>
/// <param name="malformed">The kind of problem that a mistake in it is.</param>
internal sealed class TypedText(string text, Place place, ProblemKind malformed)
{
    private const int LongestQuote = 24;

    public string Original => text;

    /// <summary>The text with ASCII in place of its typographic spaces, dashes and signs, at the same offsets.</summary>
    public string Plain { get; } = StructureScanner.Plain(text);

    /// <summary>A short, single-line excerpt for a message.</summary>
    public string Quote(Extent extent)
    {
        int end = Math.Min(extent.End, extent.Start + LongestQuote);
        var excerpt = Enumerable.Range(extent.Start, end - extent.Start).Select(i => Plain[i] switch
        {
            ' ' => " ",
            var c when char.IsControl(c) || char.IsSurrogate(c) => "\\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture),
            _ => text[i].ToString(),
        });
        return $"'{string.Concat(excerpt)}{(end < extent.End ? "..." : "")}'";
    }

    public Place PlaceOf(Extent extent) => place with { Start = extent.Start, Length = extent.Length };

    public RequestException Error(string message, Extent extent = default) =>
        new(malformed, message, PlaceOf(extent));

    public RequestException PastLimit(string message, Extent extent = default) =>
        new(ProblemKind.PastLimit, message, PlaceOf(extent));
}

using System.Text.RegularExpressions;
using static System.FormattableString;

namespace ColorGen.Core.Printing;

/// <summary>Makes any text fit for a comment in any language.</summary>
public static class CommentText
{
    /// <summary>The length of a line, before its indentation and its comment mark.</summary>
    public const int Width = 110;

    /// <summary>The indentation of the rest of an indented line.</summary>
    private const string Hanging = "        ";

    // A user's structure may hold line breaks, any script, a backslash, or what opens or ends a comment.
    private static readonly Regex s_unsafe = new(@"[^ -~]|\\|\*(?=/)|/(?=\*)");

    /// <summary>A paragraph, or an indented item, as lines of plain ASCII.</summary>
    public static IEnumerable<string> Lines(string text)
    {
        string line = Plain(text), indent = "";
        int start = 0;
        for (; line.Length - start > Width - indent.Length; indent = line[0] == ' ' ? Hanging : "")
        {
            int room = Width - indent.Length, space = line.LastIndexOf(' ', start + room, room / 2);
            int end = space < 0 ? start + room : space;
            yield return (indent + line.Substring(start, end - start)).TrimEnd();
            start = space < 0 ? end : end + 1;
        }
        yield return indent + line.Substring(start);
    }

    private static string Plain(string text) => s_unsafe.Replace(text.TrimEnd(), match => match.Value[0] switch
    {
        '*' or '/' => match.Value + " ",
        var c when char.IsWhiteSpace(c) => " ",
        var c => Invariant($"U+{(int)c:X4}"),
    });
}

using System.Globalization;

namespace ColorGen.Spellings;

internal enum TokenKind { Number, Name, Punctuation, End }

/// <summary>A piece of a structure, with the offsets at which it starts and ends.</summary>
internal readonly record struct Token(TokenKind Kind, string Text, int Start, int End);

/// <summary>
/// Splits a structure into numbers, names and punctuation, one token ahead. Core and the tool compile this file too, so that the
/// attribute, a look-up at run time and the reader of MadGraph's files all split text alike.
/// </summary>
internal sealed class StructureScanner
{
    private readonly string _text;

    /// <param name="plain">The structure, from <see cref="Plain(string)"/>.</param>
    public StructureScanner(string plain)
    {
        _text = plain;
        Next = Scan(0);
    }

    public Token Next { get; private set; }

    /// <summary>The token that was taken last.</summary>
    public Token Last { get; private set; }

    /// <summary>A text with ASCII in place of its typographic spaces, dashes and signs, at the same offsets.</summary>
    public static string Plain(string text) => new(Array.ConvertAll(text.ToCharArray(), Plain));

    public Token Take()
    {
        (Last, Next) = (Next, Scan(Next.End));
        return Last;
    }

    public bool TryTake(string text)
    {
        if (Next.Text != text)
            return false;
        Take();
        return true;
    }

    /// <summary>Takes an opening bracket, round or square, and returns the one that will close it.</summary>
    public string? TryOpen() => TryTake("(") ? ")" : TryTake("[") ? "]" : null;

    /// <summary>Takes the C that starts a comment in MadGraph's matrix.f, where a coefficient follows it.</summary>
    public bool TryTakeCommentMark() =>
        Next.Text is "C" or "c" && At(Next.End) == ' ' && Scan(Next.End).Kind == TokenKind.Number && TryTake(Next.Text);

    private static char Plain(char c) => c switch
    {
        >= ' ' and <= '~' => c,
        '\u2212' or '\u207B' or (>= '\u2010' and <= '\u2015') => '-',
        '\u207A' => '+',
        '\u00D7' or '\u00B7' or '\u22C5' => '*',
        '\u02DC' or '\u223C' => '~',
        '\u2019' or '\u2032' => '\'',
        '\u201C' or '\u201D' => '"',
        '\u00B5' => '\u03BC',
        >= '\uFF01' and <= '\uFF5E' => (char)(c - '\uFF01' + '!'),
        _ => char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format ? ' ' : c,
    };

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private char At(int position) => position < _text.Length ? _text[position] : '\0';

    private int Skip(int from, Func<char, bool> belongs)
    {
        while (belongs(At(from)))
            from++;
        return from;
    }

    /// <summary>A number may have an exponent, after an e or Fortran's d.</summary>
    private int NumberEnd(int start)
    {
        int end = Skip(start, c => IsDigit(c) || c == '.');
        int exponent = At(end + 1) is '+' or '-' ? end + 2 : end + 1;
        return At(end) is 'e' or 'E' or 'd' or 'D' && IsDigit(At(exponent)) ? Skip(exponent, IsDigit) : end;
    }

    private Token Scan(int position)
    {
        int start = Skip(position, c => c == ' ');
        var (kind, end) = start == _text.Length ? (TokenKind.End, start) : _text[start] switch
        {
            var first when IsDigit(first) || first == '.' && IsDigit(At(start + 1)) => (TokenKind.Number, NumberEnd(start)),
            var first when char.IsLetter(first) =>
                (TokenKind.Name, Skip(start, c => char.IsLetterOrDigit(c) || c is '_' or '\'')),
            '*' => (TokenKind.Punctuation, Skip(start, c => c == '*')),
            _ => (TokenKind.Punctuation, start + 1),
        };
        return new(kind, _text.Substring(start, end - start), start, end);
    }
}

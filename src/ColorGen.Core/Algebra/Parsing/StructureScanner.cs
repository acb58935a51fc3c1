using ColorGen.Core.Requests;

namespace ColorGen.Core.Algebra.Parsing;

internal enum TokenKind { Number, Name, Punctuation, End }

internal readonly record struct Token(TokenKind Kind, string Text, Extent Extent);

/// <summary>Splits a structure into numbers, names and punctuation, one token ahead.</summary>
internal sealed class StructureScanner
{
    private readonly TypedText _text;

    public StructureScanner(TypedText text)
    {
        _text = text;
        Next = Scan(0);
    }

    public Token Next { get; private set; }

    /// <summary>The token that was taken last.</summary>
    public Token Last { get; private set; }

    public Token Take()
    {
        (Last, Next) = (Next, Scan(Next.Extent.End));
        return Last;
    }

    public bool TryTake(string punctuation)
    {
        if (Next.Text != punctuation)
            return false;
        Take();
        return true;
    }

    /// <summary>Takes an opening bracket, round or square, and returns the one that will close it.</summary>
    public string? TryOpen() => TryTake("(") ? ")" : TryTake("[") ? "]" : null;

    public void Close(string bracket)
    {
        if (!TryTake(bracket))
            throw Expected($"'{bracket}'");
    }

    public RequestException Expected(string what) => Next.Kind == TokenKind.End
        ? _text.Error($"The structure ends too early: {what} must follow {_text.Quote(Last.Extent)}.", Last.Extent)
        : _text.Error($"Expected {what} in place of {_text.Quote(Next.Extent)}.", Next.Extent);

    /// <summary>Takes what matrix.f has before a structure: the C of a comment, which a coefficient follows.</summary>
    public void SkipCommentMark()
    {
        if (Next.Text is "C" or "c" && At(Next.Extent.End) == ' ' && Scan(Next.Extent.End).Kind == TokenKind.Number)
            Take();
    }

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private char At(int position) => position < _text.Plain.Length ? _text.Plain[position] : '\0';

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
        string plain = _text.Plain;
        int start = Skip(position, c => c == ' ');
        var (kind, end) = start == plain.Length ? (TokenKind.End, start) : plain[start] switch
        {
            var first when IsDigit(first) || first == '.' && IsDigit(At(start + 1)) => (TokenKind.Number, NumberEnd(start)),
            var first when char.IsLetter(first) =>
                (TokenKind.Name, Skip(start, c => char.IsLetterOrDigit(c) || c is '_' or '\'')),
            '*' => (TokenKind.Punctuation, Skip(start, c => c == '*')),
            _ => (TokenKind.Punctuation, start + 1),
        };
        return new(kind, plain.Substring(start, end - start), new(start, end));
    }
}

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

    private Token Scan(int position)
    {
        string plain = _text.Plain;
        int Skip(int from, Func<char, bool> belongs)
        {
            while (from < plain.Length && belongs(plain[from]))
                from++;
            return from;
        }

        int start = Skip(position, c => c == ' ');
        var (kind, end) = start == plain.Length ? (TokenKind.End, start) : plain[start] switch
        {
            >= '0' and <= '9' => (TokenKind.Number, Skip(start, c => c is (>= '0' and <= '9') or '.')),
            var first when char.IsLetter(first) =>
                (TokenKind.Name, Skip(start, c => char.IsLetterOrDigit(c) || c is '_' or '\'')),
            '*' => (TokenKind.Punctuation, Skip(start, c => c == '*')),
            _ => (TokenKind.Punctuation, start + 1),
        };
        return new(kind, plain.Substring(start, end - start), new(start, end));
    }
}

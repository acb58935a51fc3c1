using System.Globalization;

namespace ColorGen;

/// <summary>Splits a structure into numbers, names and punctuation, as the generator does.</summary>
internal static class SpellingScanner
{
    public static Queue<string> Tokens(string structure)
    {
        string text = string.Concat(structure.Select(Plain)) + "\0\0\0";
        var tokens = new Queue<string>();
        for (int start = 0, end; start < structure.Length; start = end)
        {
            end = EndOfToken(text, start);
            if (text[start] != ' ')
                tokens.Enqueue(text[start..end]);
        }
        return tokens;
    }

    private static int EndOfToken(string text, int start)
    {
        int Skip(int from, Func<char, bool> belongs)
        {
            while (belongs(text[from]))
                from++;
            return from;
        }

        if (char.IsLetter(text[start]))
            return Skip(start, c => char.IsLetterOrDigit(c) || c is '_' or '\'');
        if (text[start] == '*')
            return Skip(start, c => c == '*');
        int end = Skip(start, c => char.IsAsciiDigit(c) || c == '.');
        if (end == start)
            return start + 1;
        int exponent = text[end + 1] is '+' or '-' ? end + 2 : end + 1;
        bool hasExponent = text[end] is 'e' or 'E' or 'd' or 'D' && char.IsAsciiDigit(text[exponent]);
        return hasExponent ? Skip(exponent, char.IsAsciiDigit) : end;
    }

    private static char Plain(char c) => c switch
    {
        '\u2212' or '\u207B' or (>= '\u2010' and <= '\u2015') => '-',
        '\u207A' => '+',
        '\u00D7' or '\u00B7' or '\u22C5' => '*',
        '\u2019' or '\u2032' => '\'',
        >= '\uFF01' and <= '\uFF5E' => (char)(c - '\uFF01' + '!'),
        _ => char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format ? ' ' : c,
    };
}

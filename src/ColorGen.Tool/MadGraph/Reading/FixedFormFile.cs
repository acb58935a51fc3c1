using System.Text;
using System.Text.RegularExpressions;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>A statement with its continuation lines.</summary>
/// <param name="Text">In upper case, without its label, blanks or comments. Quoted text is as it was written.</param>
/// <param name="FirstLine">Counted from 0.</param>
/// <param name="LastLine">Its last continuation line.</param>
/// <param name="Indent">The blanks that its first line starts with.</param>
/// <param name="IsPlain">
/// Whether it has its lines to itself, and means the same under all compiler flags. It is not plain if it has a label, shares a
/// line through a semicolon, runs past column 72, or is compiled only with OpenMP.
/// </param>
internal sealed record FixedStatement(string Text, int FirstLine, int LastLine, int Indent, bool IsPlain);

/// <summary>Fixed-form Fortran as statements, and edits to it. Lines that no edit touches keep every byte.</summary>
internal sealed partial class FixedFormFile
{
    private const int Margin = 6, Width = 72;

    private readonly string[] _lines;
    private readonly string _lineEnd;
    private readonly List<FixedStatement> _statements = [];
    private readonly HashSet<int> _removed = [];
    private readonly Dictionary<int, string> _inserted = [];

    public FixedFormFile(string text)
    {
        _lines = text.Split('\n');
        _lineEnd = _lines[0].EndsWith('\r') ? "\r\n" : "\n";
        List<int> lines = [];
        for (int line = 0; line < _lines.Length; line++)
        {
            string card = Card(line);
            if (IsComment(card))
                continue;
            if (!IsContinuation(card))
            {
                AddStatements(lines);
                lines.Clear();
            }
            lines.Add(line);
        }
        AddStatements(lines);
    }

    public IReadOnlyList<FixedStatement> Statements => _statements;

    /// <summary>The text of a plain statement. Any other, and any place beyond the file's ends, gives nothing.</summary>
    public string this[int statement] => _statements.ElementAtOrDefault(statement) is { IsPlain: true } plain ? plain.Text : "";

    /// <summary>Where a statement starts, as an editor counts.</summary>
    public int Line(int statement) => _statements[Math.Min(statement, _statements.Count - 1)].FirstLine + 1;

    /// <summary>The comment lines that follow a statement, joined without blanks.</summary>
    public string CommentAfter(int statement)
    {
        int end = statement + 1 < _statements.Count ? _statements[statement + 1].FirstLine : _lines.Length;
        var comment = new StringBuilder();
        for (int line = _statements[statement].LastLine + 1; line < end; line++)
            comment.AppendJoin("", _lines[line].Skip(1).Where(c => !char.IsWhiteSpace(c)));
        return comment.ToString();
    }

    /// <summary>Removes statements, but not the comments between them.</summary>
    public void Remove(int first, int count = 1)
    {
        foreach (FixedStatement statement in _statements.GetRange(first, count))
            _removed.UnionWith(Enumerable.Range(statement.FirstLine, statement.LastLine - statement.FirstLine + 1));
    }

    /// <summary>Adds a statement with the same indentation.</summary>
    public void InsertBefore(int statement, string code)
    {
        FixedStatement next = _statements[statement];
        string indent = new(' ', Math.Clamp(next.Indent, Margin, Width / 2));
        var lines = new StringBuilder(_inserted.GetValueOrDefault(next.FirstLine));
        string rest = indent + code;
        while (rest.Length > Width)
        {
            // Blanks mean nothing, so a line may end anywhere; it reads best at one.
            int cut = rest.LastIndexOf(' ', Width) is var blank && blank > indent.Length ? blank : Width;
            lines.Append(rest, 0, cut).Append(_lineEnd);
            rest = $"     ${indent[Margin..]}{rest[cut..]}";
        }
        _inserted[next.FirstLine] = lines.Append(rest).Append(_lineEnd).ToString();
    }

    public void Replace(int statement, string code)
    {
        InsertBefore(statement, code);
        Remove(statement);
    }

    /// <summary>The file with its edits.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        for (int line = 0; line < _lines.Length; line++)
        {
            text.Append(_inserted.GetValueOrDefault(line));
            if (!_removed.Contains(line))
                text.Append(_lines[line]).Append(line + 1 < _lines.Length ? "\n" : "");
        }
        return text.ToString();
    }

    private static bool IsComment(string card) =>
        !IsContinuation(card) && (card.AsSpan().TrimStart() is [] or ['!', ..] || card[0] is 'C' or 'c' or '*');

    private static bool IsContinuation(string card) =>
        card is [' ', ' ', ' ', ' ', ' ', not (' ' or '0' or '\t' or '\r'), ..];

    /// <summary>A line in its columns, with a leading tab expanded and OpenMP's mark for conditional code taken off.</summary>
    private string Card(int line)
    {
        string text = Conditional().Replace(_lines[line], "  ");
        Match tab = LeadingTab().Match(text);
        return !tab.Success ? text : tab.Groups["label"].Value.PadRight(Margin - 1)
            + (tab.Groups["continues"].Success ? '$' : ' ') + text[tab.Length..];
    }

    /// <summary>Adds the statements of one line and its continuations, which semicolons part.</summary>
    private void AddStatements(List<int> lines)
    {
        List<StringBuilder> parts = [new()];
        bool isPlain = true;
        char quote = default;
        foreach (int line in lines)
        {
            string card = Card(line);
            isPlain &= !Conditional().IsMatch(_lines[line]);
            for (int column = IsContinuation(card) ? Margin : 0; column < card.Length; column++)
            {
                char c = card[column];
                if (quote == default && c == '!')
                    break;
                if (c == '\r' || (quote == default && char.IsWhiteSpace(c)))
                    continue;
                isPlain &= column < Width;
                if (quote == default && c == ';')
                    parts.Add(new());
                else
                    parts[^1].Append(quote == default ? char.ToUpperInvariant(c) : c);
                if (c is '\'' or '"' && (quote == default || quote == c))
                    quote = quote == c ? default : c;
            }
        }
        foreach (string labelled in parts.Where(part => part.Length > 0).Select(part => part.ToString()))
        {
            string text = Label().Replace(labelled, "");
            int indent = _lines[lines[0]].TakeWhile(c => c == ' ').Count();
            _statements.Add(new(text, lines[0], lines[^1], indent, isPlain && parts.Count == 1 && text == labelled));
        }
    }

    [GeneratedRegex(@"^[!*Cc]\$(?=[ \t0-9])")]
    private static partial Regex Conditional();

    [GeneratedRegex(@"^(?<label>[ 0-9]{0,5})\t(?<continues>[1-9])?")]
    private static partial Regex LeadingTab();

    [GeneratedRegex("^[0-9]+")]
    private static partial Regex Label();
}

using System.Text;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>A statement with its continuation lines.</summary>
/// <param name="Text">In upper case, without blanks or comments: all that fixed form gives a meaning to.</param>
/// <param name="FirstLine">Counted from 0.</param>
/// <param name="LastLine">Its last continuation line.</param>
/// <param name="Indent">The blanks that its first line starts with.</param>
internal sealed record FixedStatement(string Text, int FirstLine, int LastLine, int Indent);

/// <summary>Fixed-form Fortran as statements, and edits to it. Lines that no edit touches keep every byte.</summary>
internal sealed class FixedFormFile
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
        var code = new StringBuilder();
        int first = -1, last = -1;
        for (int line = 0; line <= _lines.Length; line++)
        {
            bool isEnd = line == _lines.Length;
            if (!isEnd && IsComment(_lines[line]))
                continue;
            bool continues = !isEnd && first >= 0 && IsContinuation(_lines[line]);
            if (!continues)
            {
                if (first >= 0)
                    _statements.Add(new(code.ToString(), first, last, _lines[first].TakeWhile(c => c == ' ').Count()));
                code.Clear();
                first = line;
            }
            if (!isEnd)
                AppendCode(code, _lines[line].AsSpan(continues ? Margin : 0));
            last = line;
        }
    }

    public IReadOnlyList<FixedStatement> Statements => _statements;

    /// <summary>The text of a statement, or nothing beyond either end of the file.</summary>
    public string this[int statement] => statement >= 0 && statement < _statements.Count ? _statements[statement].Text : "";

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

    /// <summary>The statements of the routine that holds the given one, up to that one.</summary>
    public IEnumerable<int> RoutineUpTo(int statement)
    {
        int first = statement;
        while (first > 0 && this[first - 1] != "END")
            first--;
        return Enumerable.Range(first, statement - first);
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

    private static bool IsComment(string line) =>
        !IsContinuation(line) && (line.AsSpan().TrimStart() is [] or ['!', ..] || line[0] is 'C' or 'c' or '*');

    private static bool IsContinuation(string line) =>
        line is [' ', ' ', ' ', ' ', ' ', not (' ' or '0' or '\t' or '\r'), ..];

    private static void AppendCode(StringBuilder code, ReadOnlySpan<char> line)
    {
        foreach (char c in line)
        {
            if (c == '!')
                return;
            if (!char.IsWhiteSpace(c))
                code.Append(char.ToUpperInvariant(c));
        }
    }
}

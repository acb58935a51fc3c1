using System.Text;

namespace ColorGen.Core.Printing;

/// <summary>Collects indented lines of source text. Lines end in a line feed on every system.</summary>
public sealed class SourceWriter(string indent = "    ")
{
    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _atStart = true, _wantsGap;

    /// <summary>How many characters have been written.</summary>
    public int Length => _text.Length;

    /// <summary>Asks for an empty line, which is left out at the start and the end of a block.</summary>
    public void Gap() => _wantsGap = !_atStart;

    public void Line(string line)
    {
        if (_wantsGap)
            _text.Append('\n');
        (_atStart, _wantsGap) = (false, false);
        for (int level = 0; level < _depth && line.Length > 0; level++)
            _text.Append(indent);
        _text.Append(line).Append('\n');
    }

    public void Lines(params IEnumerable<string> lines)
    {
        foreach (string line in lines)
            Line(line);
    }

    public void Indented(Action body)
    {
        (_depth, _atStart) = (_depth + 1, true);
        body();
        (_depth, _atStart, _wantsGap) = (_depth - 1, false, false);
    }

    /// <summary>A heading, and a body in braces below it.</summary>
    public void Braced(string heading, Action body)
    {
        Lines(heading, "{");
        Indented(body);
        Line("}");
    }

    public override string ToString() => _text.ToString();
}

using System.Text.RegularExpressions;
using ColorGen.Core.Printing;
using ColorGen.Tool.Emitting.Native;

namespace ColorGen.Tool.Emitting.Fortran;

/// <summary>
/// Writes free-form Fortran within its limits: 132 characters a line, and 255 continuation lines a statement. All code is written
/// for <c>real64</c>. For quadruple precision that word is replaced throughout, so that no part can be left behind.
/// </summary>
internal sealed partial class FortranWriter(Precision precision = Precision.Double)
{
    private const int ValuesInAStatement = 480;

    private readonly SourceWriter _writer = new("  ");

    public Precision Precision => precision;

    public void Gap() => _writer.Gap();

    public void Comment(string text) => _writer.Lines(CommentText.Lines(text).Select(line => $"! {line}".TrimEnd()));

    /// <summary>Statements, each continued at its spaces. An ampersand at both ends lets a string be continued too.</summary>
    public void Lines(params IEnumerable<string> statements)
    {
        foreach (string statement in statements)
        {
            string[] lines = [.. NativeText.Wrap(InPrecision(statement))];
            _writer.Lines(lines.Select((line, k) => $"{(k > 0 ? "  &" : "")}{line}{(k < lines.Length - 1 ? " &" : "")}"));
        }
    }

    /// <summary>A statement with a comment, if it has one: behind it where the line has room, and otherwise above it.</summary>
    public void Commented(string statement, string? comment)
    {
        if (comment is not null && $"{InPrecision(statement)} ! {comment}" is { Length: <= NativeText.Width } both)
        {
            _writer.Line(both);
            return;
        }
        if (comment is not null)
            Comment(comment);
        Lines(statement);
    }

    /// <summary>Lines that are laid out already.</summary>
    public void Text(string text)
    {
        _writer.Gap();
        _writer.Lines(InPrecision(text).Split('\n'));
    }

    public void Indented(Action body) => _writer.Indented(body);

    public void Block(string heading, Action body, string ending)
    {
        Lines(heading);
        Indented(body);
        Lines(ending);
    }

    public void Declare(string type, IReadOnlyList<string> names) =>
        Lines(names.Chunk(ValuesInAStatement).Select(run => $"{type} :: {NativeText.List(run)}"));

    /// <summary>
    /// Fills an array with data statements, since a constant expression may not be long enough for a large one.
    /// </summary>
    /// <param name="name">The array.</param>
    /// <param name="first">The lower bound of its last dimension.</param>
    /// <param name="columns">The length of its first dimension, if it has two.</param>
    /// <param name="values">Its elements.</param>
    public void Data(string name, int first, int? columns, IReadOnlyList<string> values)
    {
        int width = columns ?? 1;
        foreach (string[] run in values.Chunk(ValuesInAStatement / width * width))
        {
            int last = first + run.Length / width - 1;
            Lines($"data {name}({(columns is null ? "" : ":, ")}{first}:{last}) / {NativeText.List(run)} /");
            first = last + 1;
        }
    }

    public override string ToString() => _writer.ToString();

    // A user's name may contain real64 too, so the word is replaced only where it is a kind: alone, or behind a number.
    private string InPrecision(string code) => precision == Precision.Quad ? DoubleKind().Replace(code, "real128") : code;

    [GeneratedRegex(@"(?<=\W|(?<![\w.])[\d.]+(e[-+]?\d+)?_)real64\b")]
    private static partial Regex DoubleKind();
}

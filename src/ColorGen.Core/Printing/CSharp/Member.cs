namespace ColorGen.Core.Printing.CSharp;

/// <summary>A parameter of a generated method.</summary>
internal sealed record Argument(string Type, string Name, string Doc)
{
    /// <summary>What the short form, which leaves it out, passes for it; null if that form has it too.</summary>
    public string? Omitted { get; init; }
}

/// <summary>An exception of the namespace System, and when a method throws it.</summary>
internal sealed record ExceptionDoc(string Type, string When);

/// <summary>A member that both the user's type and its evaluator have.</summary>
/// <param name="Summary">What it is. Like all of its doc comment, this is plain text.</param>
/// <param name="Type">What it returns.</param>
/// <param name="Name">Its name.</param>
/// <param name="Arguments">Its parameters, or null for a property.</param>
/// <param name="Body">The evaluator's statements, ending in an expression, all without their semicolons.</param>
internal sealed record Member(string Summary, string Type, string Name, Argument[]? Arguments, params string[] Body)
{
    private const int Width = CommentText.Width;

    public bool IsConstant { get; init; }

    /// <summary>Whether the evaluator has it from its base class.</summary>
    public bool IsInherited { get; init; }

    public string? Remarks { get; init; }
    public IReadOnlyList<ExceptionDoc> Exceptions { get; init; } = [];

    public string Invocation => Arguments is null ? Name : $"{Name}({string.Join(", ", Arguments.Select(a => a.Name))})";

    public static Member Constant(string summary, string name, int value) =>
        new(summary, "int", name, null, Numbers.Whole(value)) { IsConstant = true };

    /// <summary>The overload without quark loops and nf, which calls this one.</summary>
    public Member Shortened() => this with
    {
        Summary = Summary + " This overload is for a basis without separate quark loops.",
        Arguments = [.. Arguments.Where(argument => argument.Omitted is null)],
        Body = [$"{Name}({string.Join(", ", Arguments.Select(argument => argument.Omitted ?? argument.Name))})"],
    };

    public void WriteDoc(SourceWriter writer)
    {
        WriteElement(writer, "summary", "", Summary);
        if (Remarks is not null)
            WriteElement(writer, "remarks", "", Remarks);
        foreach (Argument argument in Arguments ?? [])
            WriteElement(writer, "param", $" name=\"{argument.Name}\"", argument.Doc);
        foreach (ExceptionDoc exception in Exceptions)
            WriteElement(writer, "exception", $" cref=\"global::System.{exception.Type}\"", exception.When);
    }

    public void Write(SourceWriter writer, string modifiers, Func<string, string> spell, string[] body)
    {
        string[] arguments = [.. Arguments?.Select(argument => $"{spell(argument.Type)} {argument.Name}") ?? []];
        string start = $"{modifiers} {spell(Type)} {Name}";
        string heading = Arguments is null ? start : $"{start}({string.Join(", ", arguments)})";
        if (heading.Length > Width && Arguments is not null)
        {
            writer.Line(start + "(");
            writer.Indented(() => writer.Lines(arguments.Take(arguments.Length - 1).Select(argument => argument + ",")));
            heading = $"    {arguments[^1]})";
        }

        if (body is not [string expression])
        {
            string last = Type == "void" ? body[^1] : "return " + body[^1];
            writer.Braced(heading, () => writer.Lines(body.Take(body.Length - 1).Append(last).Select(line => line + ";")));
        }
        else if (heading.Length + expression.Length > Width)
        {
            writer.Lines(heading + " =>", $"    {expression};");
        }
        else
        {
            writer.Line($"{heading} => {expression};");
        }
    }

    private static void WriteElement(SourceWriter writer, string tag, string attribute, string text)
    {
        text = text.Replace("&", "&amp;").Replace("<", "&lt;");
        string open = $"<{tag}{attribute}>", close = $"</{tag}>";
        if (open.Length + text.Length + close.Length <= Width)
        {
            writer.Line($"/// {open}{text}{close}");
            return;
        }
        writer.Lines(CommentText.Lines(text).Prepend(open).Append(close).Select(line => "/// " + line));
    }
}

namespace ColorGen.Core.Printing.CSharp;

/// <summary>A parameter of a generated method.</summary>
internal sealed record Argument(string Type, string Name);

/// <summary>A member that both the user's type and its evaluator have.</summary>
/// <param name="Summary">Its doc comment.</param>
/// <param name="Type">What it returns.</param>
/// <param name="Name">Its name.</param>
/// <param name="Arguments">Its parameters, or null for a property.</param>
/// <param name="Body">The evaluator's statements, ending in an expression, all without their semicolons.</param>
internal sealed record Member(string Summary, string Type, string Name, Argument[]? Arguments, params string[] Body)
{
    private const int Width = 110;

    public bool IsConstant { get; init; }

    /// <summary>Whether the evaluator has it from its base class.</summary>
    public bool IsInherited { get; init; }

    public string Invocation => Arguments is null ? Name : $"{Name}({string.Join(", ", Arguments.Select(a => a.Name))})";

    public static Member Constant(string summary, string name, int value) =>
        new(summary, "int", name, null, Numbers.Whole(value)) { IsConstant = true };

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
}

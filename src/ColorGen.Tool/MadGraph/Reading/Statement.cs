using System.Text.RegularExpressions;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>
/// A statement taken apart far enough to tell which variables it names, and whether it only reads them. Fixed form has no blank
/// between a keyword and a name, so DOI=1,3 is a loop over I while DOI=1.3 sets DOI. Where the kind of a statement is unknown,
/// every variable that its first word ends with counts as named.
/// </summary>
internal sealed partial class Statement
{
    private const string Assignment = "=", Unknown = "?";

    private static readonly HashSet<string> s_intrinsics =
        ["", "ABS", "AIMAG", "CONJG", "DABS", "DBLE", "DCMPLX", "DCONJG", "DIMAG", "MAX", "MIN", "REAL", "SUM"];

    // The condition of a logical IF, with its brackets.
    private readonly string _condition = "";

    /// <param name="text">As <see cref="FixedStatement.Text"/> has it.</param>
    /// <param name="place">Where it stands, for messages.</param>
    public Statement(string text, string place)
    {
        (Text, Place) = (text, place);
        string rest = text.AsSpan().ContainsAny('\'', '"') ? Quoted().Replace(text, "''") : text;
        if (!IsAssignment(rest) && rest.StartsWith("IF(", StringComparison.Ordinal) && AfterBrackets(rest, 2) is var end)
            (_condition, rest) = (rest[2..end], rest[end..]);
        (Keyword, Body) = IsAssignment(rest) ? (Assignment, rest)
            : KnownKeyword().Match(rest) is { Success: true } keyword ? (keyword.Value, rest[keyword.Length..])
            : (Unknown, rest);
    }

    public string Text { get; }

    /// <summary>Such as "line 12", or "line 3 of coupl.inc".</summary>
    public string Place { get; }

    /// <summary>Such as CALL or REAL*8. Behind a logical IF, it is that of the action.</summary>
    public string Keyword { get; }

    /// <summary>What follows the keyword, with quoted text emptied.</summary>
    public string Body { get; }

    /// <summary>Whether it gives names their type.</summary>
    public bool IsDeclaration => TypeKeyword().IsMatch(Keyword) && !Body.AsSpan().ContainsAny('=', '\'');

    /// <summary>Whether it describes the routine, and does nothing when that runs.</summary>
    public bool IsSpecification => IsDeclaration
        || Keyword is "COMMON" or "DATA" or "EXTERNAL" or "IMPLICIT" or "INCLUDE" or "PARAMETER" or "SAVE" or "USE";

    /// <summary>The variable of a loop that an ENDDO ends, or null.</summary>
    public string? LoopVariable => Keyword == "DO" && Counter().Match(Body) is { Success: true } loop ? loop.Value : null;

    /// <summary>The variable that it assigns to, or null.</summary>
    public string? Target => Keyword == Assignment ? Word().Match(Body).Value : null;

    /// <summary>The parts of a list, whose commas inside brackets part nothing.</summary>
    public static IEnumerable<string> Items(string list)
    {
        int start = 0;
        for (int at = 0; at <= list.Length; at = at < list.Length && list[at] == '(' ? AfterBrackets(list, at) : at + 1)
        {
            if (at < list.Length && list[at] != ',')
                continue;
            yield return list[start..at];
            start = at + 1;
        }
    }

    /// <summary>How often it names a variable.</summary>
    public int Mentions(string name)
    {
        if (!Text.Contains(name))
            return 0;
        bool isGlued = Keyword == Unknown && Word().Match(Body).Value is var first
            && first != name && first.EndsWith(name, StringComparison.Ordinal);
        return Callers(_condition, name).Count() + Callers(Body, name).Count() + (isGlued ? 1 : 0);
    }

    /// <summary>Whether it cannot change a variable. A function that is not intrinsic could change its argument.</summary>
    public bool OnlyReads(string name)
    {
        bool reads = Keyword switch
        {
            Assignment => Target != name,
            "WRITE" or "PRINT" => !Body.Contains('='),
            "THEN" or "ELSEIF" or "DOWHILE" => true,
            _ => false,
        };
        return reads && Callers(_condition, name).Concat(Callers(Body, name)).All(callers => callers.All(s_intrinsics.Contains));
    }

    /// <summary>For each time that a name stands in a text, the names before the brackets around it.</summary>
    private static IEnumerable<string[]> Callers(string text, string name)
    {
        var open = new Stack<string>();
        string word = "";
        foreach (Match token in Token().Matches(text))
        {
            if (token.Value == name)
                yield return [.. open];
            if (token.Value == "(")
                open.Push(word);
            else if (token.Value == ")")
                open.TryPop(out _);
            word = token.Groups["word"].Value;
        }
    }

    private static bool IsAssignment(string text)
    {
        int at = Word().Match(text).Length;
        while (at > 0 && at < text.Length && text[at] == '(')
            at = AfterBrackets(text, at);
        return at > 0 && text.AsSpan(at) is ['=', ..] && Items(text).Count() == 1;
    }

    /// <summary>The place behind the bracket that closes the one at a place, or the end of the text.</summary>
    private static int AfterBrackets(string text, int at)
    {
        int depth = 0;
        do
            depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
        while (++at < text.Length && depth > 0);
        return at;
    }

    [GeneratedRegex("""
        ^( (INTEGER|LOGICAL|REAL|COMPLEX)(\*[0-9]+)? | DOUBLEPRECISION | DOUBLECOMPLEX | DOWHILE(?=\() | DO[0-9]* | CALL | COMMON
        | CONTINUE$ | DATA | ELSEIF(?=\() | ELSE$ | ENDDO | ENDIF | EXTERNAL | IMPLICIT | INCLUDE | PARAMETER | PRINT | RETURN$
        | SAVE | STOP | THEN$ | USE | WRITE(?=\() )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex KnownKeyword();

    [GeneratedRegex("^(INTEGER|LOGICAL|REAL|COMPLEX|DOUBLE)")]
    private static partial Regex TypeKeyword();

    [GeneratedRegex("'[^']*'|\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^\w+(?==)")]
    private static partial Regex Counter();

    [GeneratedRegex(@"^\w*")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<word>[A-Z]\w*)|.")]
    private static partial Regex Token();
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>
/// One routine, with the files that it includes written out. Its variables are its own unless a statement says otherwise, and
/// any such statement names them. So a proof knows all that can happen to a variable once it has understood each statement that
/// names it. <see cref="RequireUnderstood"/> asks for just that.
/// </summary>
internal sealed partial class Routine
{
    public const string Integer = "INTEGER", Real = "REAL*8", Complex = "COMPLEX*16";

    private const int DeepestInclude = 10;

    private readonly List<Statement> _statements = [];

    // For each statement, its number in the file, or -1 if it is included from another.
    private readonly List<int> _numbers = [];
    private readonly int _firstDeclaration;

    /// <param name="source">The file that holds it.</param>
    /// <param name="span">Its statements in that file.</param>
    public Routine(SourceFile source, Range span)
    {
        Source = source;
        for (int k = span.Start.Value; k < span.End.Value; k++)
            Add(new(source.Code.Statements[k].Text, $"line {source.Code.Line(k)}"), k, depth: 0);
        if (Header().Match(_statements[0].Text) is not { Success: true } header)
            throw new UnprovenException($"{_statements[0].Place} does not start a routine");
        (Name, Arguments) = (header.Groups["name"].Value, header.Groups["arguments"].Value.Split(','));
        if (_statements.Find(statement => statement.Target is null && OtherScope().IsMatch(statement.Text)) is { } other)
            throw new UnprovenException($"{other.Place} can give a variable a second name, or a name a second variable");
        _firstDeclaration = All.FirstOrDefault(at => at > 0 && _statements[at].IsDeclaration && this[at] != "");
    }

    public SourceFile Source { get; }

    public string Name { get; }

    public IReadOnlyList<string> Arguments { get; }

    /// <summary>From its first line to its END.</summary>
    public IReadOnlyList<Statement> Statements => _statements;

    /// <summary>The places of all statements.</summary>
    public IEnumerable<int> All => Enumerable.Range(0, _statements.Count);

    /// <summary>The text of a statement that can be edited: a plain one of the file itself. Any other gives nothing.</summary>
    public string this[int at] => at >= 0 && at < _numbers.Count ? Source.Code[_numbers[at]] : "";

    /// <summary>The value of a named constant, which must be a plain number.</summary>
    public int Parameter(string name)
    {
        string value = _statements.Where(statement => statement.Keyword == "PARAMETER" && statement.Body is ['(', .., ')'])
            .SelectMany(statement => Statement.Items(statement.Body[1..^1]))
            .FirstOrDefault(setting => setting.StartsWith($"{name}=", StringComparison.Ordinal))?[(name.Length + 1)..]
            ?? throw new UnprovenException($"{name} is not set");
        return int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number > 0
            ? number
            : throw new UnprovenException($"{name} is not a plain number");
    }

    /// <summary>How a variable is declared, or null if it is not. A function's first line declares its result.</summary>
    public Declaration? Declared(string name)
    {
        foreach (int at in All.Where(at => _statements[at].IsDeclaration))
        {
            Statement statement = _statements[at];
            IEnumerable<string> items = at == 0 ? [Name] : Statement.Items(statement.Body.TrimStart(':'));
            if (items.FirstOrDefault(item => item.Split('(')[0] == name) is not { } declared)
                continue;
            string type = statement.Keyword switch
            {
                "DOUBLEPRECISION" => Real,
                "DOUBLECOMPLEX" => Complex,
                var other => other,
            };
            return new(at, type, declared[name.Length..]);
        }
        return null;
    }

    /// <summary>Requires that a variable, such as JAMP(NCOLOR), has just that type and shape.</summary>
    public void RequireDeclared(string type, string variable)
    {
        string name = variable.Split('(')[0];
        if (Declared(name) is not { } declared || declared.Type != type || name + declared.Shape != variable)
            throw new UnprovenException($"{variable} is not declared as {type}");
    }

    /// <summary>The statements that name a variable, but for the one that declares it.</summary>
    public IEnumerable<int> Uses(string name)
    {
        int? declaration = Declared(name)?.At;
        return All.Where(at => _statements[at].Mentions(name) > (at == declaration ? 1 : 0));
    }

    /// <summary>Requires that each statement which names a variable passes a test.</summary>
    public void RequireUnderstood(string name, Func<int, bool> isUnderstood)
    {
        foreach (int at in Uses(name).Where(at => !isUnderstood(at)))
            throw new UnprovenException($"{_statements[at].Place} uses {name} in a way that is not understood");
    }

    /// <summary>Requires that the routine gives the name of an intrinsic function no meaning of its own.</summary>
    public void RequireIntrinsic(string name) => RequireUnderstood(
        name, at => _statements[at] is { Keyword: not "EXTERNAL", IsDeclaration: false } use && use.Target != name);

    /// <summary>Requires that nothing reads the value that a loop leaves in its variable.</summary>
    public void RequireOnlyCounts(string name)
    {
        RequireDeclared(Integer, name);
        var counted = new HashSet<int>();
        var loops = new Stack<string?>();
        foreach (int at in All)
        {
            // A loop that ends at a label is not entered here. Its ENDDO, if it has one, can only make the rule stricter.
            Statement statement = _statements[at];
            bool starts = statement.LoopVariable == name && statement.Mentions(name) == 1;
            if (starts || loops.Contains(name) || statement.Keyword == "DATA")
                counted.Add(at);
            if (statement.Keyword is "DO" or "DOWHILE")
                loops.Push(statement.LoopVariable);
            else if (statement.Keyword == "ENDDO")
                loops.TryPop(out _);
        }
        RequireUnderstood(name, counted.Contains);
    }

    /// <summary>Requires a place for <see cref="Declare"/>, so that editing cannot fail.</summary>
    public void RequireRoomToDeclare()
    {
        if (_firstDeclaration == 0)
            throw new UnprovenException($"{Name} has no declaration on a line of its own");
    }

    /// <summary>Adds specifications before the first declaration that can be edited.</summary>
    public void Declare(params IEnumerable<string> specifications)
    {
        foreach (string specification in specifications)
            InsertBefore(_firstDeclaration, specification);
    }

    public void InsertBefore(int at, string code) => Source.Code.InsertBefore(_numbers[at], code);

    public void Remove(int first, int count = 1) => Source.Code.Remove(_numbers[first], count);

    public void Replace(int at, string code) => Source.Code.Replace(_numbers[at], code);

    private void Add(Statement statement, int number, int depth)
    {
        _statements.Add(statement);
        _numbers.Add(number);
        if (statement.Keyword != "INCLUDE")
            return;
        if (depth == DeepestInclude || Included().Match(statement.Text) is not { Success: true } included)
            throw new UnprovenException($"the INCLUDE at {statement.Place} cannot be followed");
        string name = included.Groups[1].Value;
        FixedFormFile file = Source.Include(name);
        for (int k = 0; k < file.Statements.Count; k++)
            Add(new(file.Statements[k].Text, $"line {file.Line(k)} of {name}"), number: -1, depth + 1);
    }

    [GeneratedRegex(@"^(SUBROUTINE|PROGRAM|BLOCKDATA|[A-Z*0-9]*?FUNCTION)(?<name>\w*)(\((?<arguments>[\w,]*)\))?$")]
    private static partial Regex Header();

    [GeneratedRegex(@"^(#|CONTAINS$|ENTRY|EQUIVALENCE|INTERFACE|POINTER|(\w+:)?BLOCK$)")]
    private static partial Regex OtherScope();

    [GeneratedRegex("^INCLUDE['\"]([^'\"\\0]+)['\"]$")]
    private static partial Regex Included();

    /// <param name="At">The place of the statement.</param>
    /// <param name="Type">As the constants of <see cref="Routine"/> spell it.</param>
    /// <param name="Shape">Its dimensions in brackets, or nothing.</param>
    public sealed record Declaration(int At, string Type, string Shape);
}

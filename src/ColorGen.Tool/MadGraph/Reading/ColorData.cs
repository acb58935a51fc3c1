using System.Globalization;
using System.Text.RegularExpressions;
using ColorGen.Core.Algebra;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>
/// The DATA statements of the colour matrix, once it is proved that nothing else sets it. If it lies in a common block, that
/// proof covers each routine that has the block, and the DATA may stand in any of them.
/// </summary>
internal sealed partial class ColorData
{
    private readonly List<(Routine Routine, int At)> _statements = [];
    private readonly List<Rational> _entries = [];
    private readonly Dictionary<string, Rational> _numbers = [];

    /// <param name="routine">The routine with the loops.</param>
    /// <param name="loops">Its colour loops, which all read this matrix.</param>
    public ColorData(Routine routine, IReadOnlyList<ColorLoop> loops)
    {
        ColorLoop loop = loops[0];
        (Rows, Columns, IsPacked) = (routine.Parameter(loop.Rows), routine.Parameter(loop.Columns), loop.IsPacked);
        string matrix = $"{loop.Prefix}CF", divisor = $"{loop.Prefix}DENOM";
        Routine.Declaration? declared = routine.Declared(matrix);
        IsWhole = declared?.Type == Routine.Integer;
        string shape = IsPacked && declared is { Shape: var line } && !line.AsSpan().ContainsAny(',', ':')
            ? line
            : $"({loop.Columns},{loop.Rows})";
        routine.RequireDeclared(IsWhole || IsPacked ? Routine.Integer : Routine.Real, matrix + shape);

        bool InLoops(Routine user, int at) => user == routine && loops.Any(each => each.Holds(at));
        foreach (Routine user in Users(routine, matrix))
            user.RequireUnderstood(matrix, at => InLoops(user, at) || ReadEntries(user, at) || IsOtherReader(user, at, matrix));
        long needed = IsPacked ? (long)Rows * (Rows + 1) / 2 : (long)Rows * Columns;
        if (_entries.Count != needed)
            throw new UnprovenException($"CF has {_entries.Count} entries where {loop.Rows} = {Rows} needs {needed}");
        Denominator = IsWhole || loop.Divides ? ReadDenominator(routine, divisor) : 1;
    }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>Whether CF is the upper triangle, row by row, with the entries off the diagonal doubled.</summary>
    public bool IsPacked { get; }

    /// <summary>Whether CF is an array of integers, which holds the matrix times <see cref="Denominator"/>.</summary>
    public bool IsWhole { get; }

    /// <summary>The value of DENOM, or 1 if the loops do without.</summary>
    public long Denominator { get; }

    /// <summary>Whether anything but the colour loops reads CF.</summary>
    public bool HasOtherReaders { get; private set; }

    /// <summary>The number of JAMPs that a statement gives NCOLOR, or 0.</summary>
    public static int StatedSize(string statement) => Size().Match(statement) is { Success: true } size
        ? int.Parse(size.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
        : 0;

    /// <summary>The comment after each row names the structure of that JAMP. They are given without blanks.</summary>
    public static string[] Structures(FixedFormFile file) => [.. Enumerable.Range(0, file.Statements.Count)
        .Where(k => Entries().IsMatch(file[k]))
        .Select(k => Structure().Match(file.CommentAfter(k)))
        .Where(structure => structure.Success)
        .Select(structure => structure.Groups[1].Value)];

    /// <summary>The entries of a row, as CF has them. A row of a triangle starts on the diagonal.</summary>
    public IReadOnlyList<Rational> Row(int row) => IsPacked
        ? _entries.GetRange((int)((long)row * (2 * Rows - row + 1) / 2), Rows - row)
        : _entries.GetRange(row * Columns, Columns);

    /// <summary>Removes the numbers, which are slow to compile.</summary>
    public void Remove() => _statements.ForEach(data => data.Routine.Remove(data.At));

    /// <summary>The routines that can reach a variable. All of them must lay its common block out alike.</summary>
    private static Routine[] Users(Routine routine, string name)
    {
        Statement? common = routine.Uses(name).Select(at => routine.Statements[at]).FirstOrDefault(IsNamedCommon);
        if (common is null)
            return [routine];
        Match block = Common().Match(common.Text);
        string slashed = $"/{block.Groups["block"]}/";
        routine.Source.RequireOnlyOwnerOf(block.Groups["block"].Value);
        Routine[] users = [.. routine.Source.RoutinesWith(text => text.Contains(slashed))];
        foreach (Routine user in users)
        {
            bool isAlike = user.Statements.Where(use => use.Text.Contains(slashed)).ToArray() is [var only]
                && only.Text == common.Text && block.Groups["members"].Value.Split(',').All(member =>
                    user.Declared(member)?.Type == routine.Declared(member)?.Type && Member().IsMatch(member));
            if (!isAlike)
                throw new UnprovenException($"{user.Name} lays out the common block {block.Groups["block"]} in its own way");
        }
        return users;
    }

    private static bool IsNamedCommon(Statement statement) => Common().IsMatch(statement.Text);

    private static bool CannotSet(Statement statement, string name) =>
        statement.OnlyReads(name) || IsNamedCommon(statement) || statement.Keyword == "SAVE";

    private static long ReadDenominator(Routine routine, string name)
    {
        routine.RequireDeclared(Routine.Integer, name);
        long value = 0;
        foreach (Routine user in Users(routine, name))
        {
            user.RequireUnderstood(name, at => CannotSet(user.Statements[at], name) || (value == 0
                && Divisor().Match(user[at]) is { Success: true } data && long.TryParse(data.Groups[1].ValueSpan, out value)));
        }
        return value != 0 ? value : throw new UnprovenException("DENOM is not set");
    }

    private bool IsOtherReader(Routine user, int at, string name)
    {
        HasOtherReaders = true;
        return CannotSet(user.Statements[at], name);
    }

    private bool ReadEntries(Routine user, int at)
    {
        if (Entries().Match(user[at]) is not { Success: true } row)
            return false;
        long Number(string group) => long.Parse(row.Groups[group].ValueSpan, CultureInfo.InvariantCulture);
        long start = Number("first") - 1 + (row.Groups["row"].Success ? (Number("row") - 1) * Columns : 0);
        string[] values = row.Groups["values"].Value.Split(',');
        long count = Number("last") - Number("first") + 1;
        string place = user.Statements[at].Place;
        if (row.Groups["row"].Success == IsPacked || start != _entries.Count || values.Length != count)
            throw new UnprovenException($"the entries of CF are out of order at {place}");
        foreach (string value in values)
        {
            if (!_numbers.TryGetValue(value, out Rational? entry))
                _numbers[value] = entry = Entry(value) ?? throw new UnprovenException($"'{value}' at {place} is no entry of CF");
            _entries.Add(entry);
        }
        _statements.Add((user, at));
        return true;
    }

    private Rational? Entry(string value)
    {
        if (int.TryParse(value, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int whole))
            return whole;
        int start = value is ['-' or '+', ..] ? 1 : 0;
        return !IsWhole && Printed.Read(value, start) is ({ } number, int length) && start + length == value.Length
            ? value[0] == '-' ? -number : number
            : null;
    }

    [GeneratedRegex("""
        ^DATA\( \w*CF\(I (,(?<row>[0-9]{1,9}))? \), I=(?<first>[0-9]{1,9}),(?<last>[0-9]{1,9}) \) /(?<values>[^/]*)/$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Entries();

    [GeneratedRegex(@"^PARAMETER\((?:.*,)?NCOLOR=([0-9]{1,9})[,)]")]
    private static partial Regex Size();

    [GeneratedRegex(@"^DATA\w*DENOM/([0-9]{1,9})/$")]
    private static partial Regex Divisor();

    [GeneratedRegex(@"^COMMON/(?<block>\w+)/(?<members>[\w,]+)$")]
    private static partial Regex Common();

    [GeneratedRegex(@"^\w*(CF|DENOM)$")]
    private static partial Regex Member();

    [GeneratedRegex(@"^1((?:[A-Za-z][A-Za-z0-9]*\(-?[0-9]{1,9}(?:,-?[0-9]{1,9})*\))+)")]
    private static partial Regex Structure();
}

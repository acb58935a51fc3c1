using System.Globalization;
using System.Text.RegularExpressions;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>The DATA statements of the colour matrix, and the comment after each row that names its structure.</summary>
internal sealed partial class ColorData
{
    private readonly FixedFormFile _file;
    private readonly List<int> _statements = [];
    private readonly List<string> _structures = [];
    private readonly List<double> _entries = [];
    private readonly bool _hasOtherReaders;

    public ColorData(FixedFormFile file, ColorLoop loop, int size)
    {
        (_file, Size, IsPacked) = (file, size, loop.IsPacked);
        for (int statement = 0; statement < file.Statements.Count; statement++)
        {
            string text = file[statement];
            if (Row().Match(text) is { Success: true } row && row.Groups["prefix"].Value == loop.Prefix)
                ReadEntries(statement, row);
            else if (Divisor().Match(text) is { Success: true } divisor && divisor.Groups["prefix"].Value == loop.Prefix)
                Denominator = long.Parse(divisor.Groups["value"].ValueSpan, CultureInfo.InvariantCulture);
            else if (Assignment().IsMatch(text))
                throw new UnprovenException($"line {_file.Line(statement)} sets the colour matrix at run time");
            else if (!loop.Holds(statement) && !Declaration().IsMatch(text) && Mention().IsMatch(text))
                _hasOtherReaders = true;
        }

        long needed = IsPacked ? (long)size * (size + 1) / 2 : (long)size * size;
        if (_entries.Count != needed)
            throw new UnprovenException($"CF has {_entries.Count} entries where NCOLOR = {size} needs {needed}");
        if (_structures.Count != size)
            throw new UnprovenException($"the comments list {_structures.Count} colour structures for NCOLOR = {size}");
        if (IsPacked && Denominator == 0)
            throw new UnprovenException("DENOM is not set");
    }

    public int Size { get; }

    /// <summary>Whether the entries are the upper triangle times <see cref="Denominator"/>, doubled off the diagonal.</summary>
    public bool IsPacked { get; }

    public long Denominator { get; }

    /// <summary>Row by row.</summary>
    public IReadOnlyList<double> Entries => _entries;

    /// <summary>In the order of the JAMPs, without blanks.</summary>
    public IReadOnlyList<string> Structures => _structures;

    /// <summary>Removes the numbers unless something besides the colour loop reads them: they are slow to compile.</summary>
    public void RemoveIfUnused()
    {
        if (!_hasOtherReaders)
            _statements.ForEach(statement => _file.Remove(statement));
    }

    private void ReadEntries(int statement, Match row)
    {
        long Number(string group) => long.Parse(row.Groups[group].ValueSpan, CultureInfo.InvariantCulture);
        long start = Number("first") - 1 + (row.Groups["row"].Success ? (Number("row") - 1) * Size : 0);
        string[] values = row.Groups["values"].Value.Split(',');
        long count = Number("last") - Number("first") + 1;
        if (row.Groups["row"].Success == IsPacked || start != _entries.Count || values.Length != count)
            throw new UnprovenException($"the entries of CF are out of order at line {_file.Line(statement)}");
        foreach (string value in values)
        {
            NumberStyles style = IsPacked ? NumberStyles.AllowLeadingSign : NumberStyles.Float;
            bool isNumber = double.TryParse(value.Replace('D', 'E'), style, CultureInfo.InvariantCulture, out double entry);
            if (!isNumber || !double.IsFinite(entry))
                throw new UnprovenException($"'{value}' at line {_file.Line(statement)} is no entry of CF");
            _entries.Add(entry);
        }
        _statements.Add(statement);
        if (Structure().Match(_file.CommentAfter(statement)) is { Success: true } structure)
            _structures.Add(structure.Groups[1].Value);
    }

    [GeneratedRegex("""
        ^DATA\( (?<prefix>\w*)CF\(I (,(?<row>[0-9]{1,9}))? \), I=(?<first>[0-9]{1,9}),(?<last>[0-9]{1,9}) \) /(?<values>[^/]*)/$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Row();

    [GeneratedRegex(@"^DATA(?<prefix>\w*)DENOM/(?<value>[0-9]{1,15})/$")]
    private static partial Regex Divisor();

    [GeneratedRegex(@"(^|\))(\w+_)?(CF|DENOM)(\([^=]*\))?=")]
    private static partial Regex Assignment();

    [GeneratedRegex(@"^(INTEGER|REAL\*8|DOUBLEPRECISION)")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"CF\b")]
    private static partial Regex Mention();

    [GeneratedRegex(@"^1((?:[A-Za-z][A-Za-z0-9]*\(-?[0-9]{1,9}(?:,-?[0-9]{1,9})*\))+)")]
    private static partial Regex Structure();
}

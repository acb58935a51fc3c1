using System.Numerics;
using System.Text.RegularExpressions;
using ColorGen.Core;
using ColorGen.Core.Printing;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Tool.Tests.Reading;

/// <summary>A header, read back from its text as a person would read it.</summary>
internal sealed partial class ReadHeader
{
    public ReadHeader(SumRequest request)
    {
        Program = SumCompiler.Compile(request, CancellationToken.None);
        Text = string.Join('\n', Header.Lines(Program));
    }

    public SumProgram Program { get; }

    public string Text { get; }

    /// <summary>The lines, with each long item on one again.</summary>
    public string[] Lines => ContinuedLine().Replace(Text, " ").Split('\n');

    public IEnumerable<ReadMatrix> Matrices => string.Join('\n', Lines).Split("\n\n")
        .Where(block => block.StartsWith("C(", StringComparison.Ordinal))
        .Select(block => new ReadMatrix(block));

    [GeneratedRegex(@"\n {8}(?! )")]
    private static partial Regex ContinuedLine();
}

/// <summary>One matrix of a header, or those of all pairs of legs.</summary>
internal sealed partial class ReadMatrix
{
    private readonly Dictionary<string, string[]> _letters = new() { ["0"] = ["0"], ["K"] = ["1"] };
    private readonly Dictionary<(string Pair, int Row), List<string>> _rows = [];
    private readonly Dictionary<string, Complex> _values = [];

    public ReadMatrix(string block)
    {
        Match title = Title().Match(block);
        (Bra, Ket, HasPairs) = (title.Groups[1].Value, title.Groups[2].Value, block.Contains("Ti.Tj"));
        string[] pairs = [""];
        foreach (string line in block.Split('\n').Skip(1))
        {
            if (line is [' ', ' ', 'T' or '(' or 'f', .., ':'])
                pairs = line.Trim(' ', ':').Split(" and ");
            else if (line.Split(" = ") is [var letter, _, ..] sides)
                _letters[letter.Trim()] = sides[1..];
            Match row = Row().Match(line);
            foreach (string pair in row.Success ? pairs : [])
            {
                (string, int) key = (pair, int.Parse(row.Groups[1].Value, null));
                _rows[key] = [.. _rows.GetValueOrDefault(key, []), .. row.Groups[2].Captures.Select(cell => cell.Value)];
            }
        }
    }

    public string Bra { get; }
    public string Ket { get; }
    public bool HasPairs { get; }

    public string[] Operators => [.. _rows.Keys.Select(key => key.Pair).Distinct()];

    public int[] Rows => [.. _rows.Keys.Select(key => key.Row).Distinct()];

    /// <summary>A row from the polynomials, or with no N from the numbers that follow them.</summary>
    public Complex[] Row(int row, int? n, string pair = "") => [.. _rows[(pair, row)].Select(cell =>
        cell[0] == '-' ? -Value(cell[1..], n) : Value(cell, n))];

    private Complex Value(string letter, int? n)
    {
        string text = n is null ? _letters[letter][^1] : _letters[letter][0].Replace("K", $"({_letters["K"][0]})");
        string key = $"{letter} at {n}";
        if (!_values.TryGetValue(key, out Complex value))
            _values[key] = value = Formula.At(Product().Replace(text, "*"), n ?? 0);
        return value;
    }

    [GeneratedRegex(@"^C\((\w+), (\w+)\)")]
    private static partial Regex Title();

    [GeneratedRegex(@"^  row +(\d+)[^:]*:(?: +(\S+))+$")]
    private static partial Regex Row();

    [GeneratedRegex(@"(?<=[\dNI)]) (?=[N(])")]
    private static partial Regex Product();
}

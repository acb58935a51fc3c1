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

    [GeneratedRegex(@"\n {8}(?! |\[|\(\d)")]
    private static partial Regex ContinuedLine();
}

/// <summary>One matrix of a header, or those of all pairs of legs.</summary>
internal sealed partial class ReadMatrix
{
    private readonly Dictionary<(string Pair, int Row), SortedList<int, string>> _rows = [];
    private readonly Dictionary<string, string> _named = [], _numbers = [];
    private readonly Dictionary<(string, int), Complex> _values = [];
    private readonly string _factor;

    public ReadMatrix(string block)
    {
        Match title = Title().Match(block.Replace('\n', ' '));
        (Bra, Ket, HasPairs) = (title.Groups["bra"].Value, title.Groups["ket"].Value, block.Contains("Ti.Tj"));
        _factor = title.Groups["factor"] is { Success: true } factor ? factor.Value : "1";
        string[] parts = block.Split("\n  At N = ");
        ReadEntries(parts[0].Split('\n').Where(line => line.StartsWith(' ')));
        foreach (Match line in parts[1..].SelectMany(legend => Legend().Matches(legend)))
        {
            _named[line.Groups["name"].Value] = line.Groups["entry"].Value;
            if (line.Groups["number"].Success)
                _numbers[line.Groups["entry"].Value] = line.Groups["number"].Value;
        }
    }

    public string Bra { get; }
    public string Ket { get; }
    public bool HasPairs { get; }

    /// <summary>The ordering that stands with each column, where one does.</summary>
    public Dictionary<int, string> Labels { get; } = [];

    public string[] Operators => [.. _rows.Keys.Select(key => key.Pair).Distinct()];

    public int[] Rows => [.. _rows.Keys.Select(key => key.Row).Distinct()];

    /// <summary>A row in slot order, from the polynomials. With no N, it is from the legend's numbers.</summary>
    public Complex[] Row(int row, int? n, string pair = "") => [.. _rows[(pair, row)].Values.Select(cell => Value(cell, n))];

    private void ReadEntries(IEnumerable<string> lines)
    {
        string[] pairs = [""];
        int[] columns = [];
        int listedRow = -1;
        foreach (string line in lines)
        {
            string[] cells = line.Split("  ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            if (line is [' ', ' ', 'T' or '(' or 'f', .., ':'])
                pairs = line.Trim(' ', ':').Split(" and ");
            else if (line is [' ', ' ', 'R', .., ':'])
                listedRow = Slot(cells[0].Split(' ')[1]);
            else if (line is [' ', ' ', 'p', .., ':'])
                continue;
            else if (listedRow >= 0)
                ReadList(listedRow, cells);
            else if (cells[0][0] == '[')
                columns = [.. cells.Select(Slot)];
            else if (cells[0][0] == '(')
                columns.Zip(cells).ToList().ForEach(label => Labels[label.First] = label.Second);
            else
                columns.Zip(cells[^columns.Length..]).ToList().ForEach(cell => Set(Slot(cells[0]), cell.First, cell.Second));
        }

        void ReadList(int row, string[] cells)
        {
            foreach (string[] item in cells.Chunk(cells.Length / cells.Count(cell => cell[0] == '[')))
            {
                Labels[Slot(item[0])] = item[1];
                Set(row, Slot(item[0]), item[^1]);
            }
        }

        void Set(int row, int column, string cell)
        {
            foreach (string pair in pairs)
            {
                _rows.TryAdd((pair, row), []);
                _rows[(pair, row)].Add(column, cell);
            }
        }
    }

    private static int Slot(string text) => int.Parse(text.Trim('[', ']', ','), null);

    private Complex Value(string cell, int? n)
    {
        if (cell is ['-', 'v', ..])
            return -Value(cell[1..], n);
        string entry = _named.GetValueOrDefault(cell, cell);
        if (n is { } colors)
            return At($"({_factor}) ({entry})", colors);

        // The legend has each entry with one of its two signs, unless the entry is its own number.
        foreach ((string listed, string number) in _numbers)
        {
            if ((At(entry, 17) / At(listed, 17)) is var ratio && (ratio * ratio - 1).Magnitude < 1e-14)
                return Math.Sign(ratio.Real) * At(number, 0);
        }
        return At(entry, 0);
    }

    private Complex At(string formula, int n) => _values.TryGetValue((formula, n), out Complex value)
        ? value
        : _values[(formula, n)] = Formula.At(Product().Replace(formula, "*"), n);

    [GeneratedRegex(@"^C\((?<bra>\w+), (?<ket>\w+)\)(.*?, is (?<factor>.*?) times the)?")]
    private static partial Regex Title();

    [GeneratedRegex(@"(?m)^    ((?<name>v\d+) = )?(?<entry>.*?)( gives (?<number>.*))?$")]
    private static partial Regex Legend();

    [GeneratedRegex(@"(?<=[\dNI)]) (?=[N(])")]
    private static partial Regex Product();
}

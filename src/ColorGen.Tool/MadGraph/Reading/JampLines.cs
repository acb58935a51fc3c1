using System.Globalization;
using System.Text.RegularExpressions;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>The statements that add diagram amplitudes into JAMPs, run in order on exact forms.</summary>
internal sealed partial class JampLines
{
    private readonly FixedFormFile _file;
    private readonly Dictionary<string, LinearForm> _values = [];

    public JampLines(FixedFormFile file, int size, int orders)
    {
        _file = file;
        int[] lines = [.. Enumerable.Range(0, file.Statements.Count).Where(k => Assignment().IsMatch(file[k]))];
        if (lines.Length == 0 || lines[^1] - lines[0] + 1 != lines.Length)
            throw new UnprovenException("they are not one run of assignments");
        (First, Count) = (lines[0], lines.Length);
        Amplitudes = file.Parameter("NGRAPHS") ?? throw new UnprovenException("NGRAPHS is not set");
        file.ComplexDeclaration("AMP(NGRAPHS)", First);
        bool hasOrders = file.RoutineUpTo(First).Any(k => file[k].Contains("JAMP(NCOLOR,NAMPSO)"));
        file.ComplexDeclaration(hasOrders ? "JAMP(NCOLOR,NAMPSO)" : "JAMP(NCOLOR)", First);
        if (file.RoutineUpTo(First).Any(k => file[k] == "PARAMETER(IMAG1=(0D0,1D0))"))
            _values["IMAG1"] = LinearForm.Number(0, 1);
        for (int k = First + Count; k < file.Statements.Count && file[k] != "END"; k++)
        {
            if (file[k].Contains("TMP_JAMP"))
                throw new UnprovenException($"line {file.Line(k)} reads TMP_JAMP");
        }

        // In the order of memory.
        string[] jamps = [.. Enumerable.Range(0, size * orders)
            .Select(k => hasOrders ? $"JAMP({k % size + 1},{k / size + 1})" : $"JAMP({k + 1})")];
        foreach (int line in lines)
            Run(line, jamps);
        Jamps = [.. jamps.Select(jamp => _values.GetValueOrDefault(jamp) is { HasConstant: false } form
            ? form
            : throw new UnprovenException($"{jamp} is not set to a sum of amplitudes"))];
    }

    public int First { get; }

    public int Count { get; }

    public int Amplitudes { get; }

    /// <summary>The JAMPs of the first split order, then those of the second, and so on.</summary>
    public IReadOnlyList<LinearForm> Jamps { get; }

    /// <summary>How many terms the file adds up.</summary>
    public int Terms { get; private set; }

    private void Run(int line, string[] jamps)
    {
        Match assignment = Assignment().Match(_file[line]);
        string target = assignment.Groups["target"].Value;
        var expression = new SumExpression(_file[line][assignment.Length..], Value);
        try
        {
            LinearForm value = expression.Evaluate();
            Terms += expression.Reads;
            if (target is "JAMP" or "JAMP(:)" or "JAMP(:,:)")
                Array.ForEach(jamps, jamp => _values[jamp] = value);
            else if (Temporary().IsMatch(target) || jamps.Contains(target))
                _values[target] = value;
            else
                throw new FormatException($"at '{target}'");
        }
        catch (FormatException exception)
        {
            throw new UnprovenException($"line {_file.Line(line)} is not understood {exception.Message}");
        }
    }

    private LinearForm? Value(string name)
    {
        if (Amplitude().Match(name) is not { Success: true } amplitude)
            return _values.GetValueOrDefault(name);
        int number = int.Parse(amplitude.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
        return number <= Amplitudes ? LinearForm.Of(new(number - 1, 1, 0)) : null;
    }

    [GeneratedRegex(@"^(?<target>(TMP_)?JAMP(\([^=]*\))?)=")]
    private static partial Regex Assignment();

    [GeneratedRegex(@"^TMP_JAMP\([1-9][0-9]*\)$")]
    private static partial Regex Temporary();

    [GeneratedRegex(@"^AMP\(([1-9][0-9]{0,8})\)$")]
    private static partial Regex Amplitude();
}

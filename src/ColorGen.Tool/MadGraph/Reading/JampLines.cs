using System.Globalization;
using System.Text.RegularExpressions;

namespace ColorGen.Tool.MadGraph.Reading;

/// <summary>The run of statements that add diagram amplitudes into JAMPs, carried out in order on exact forms.</summary>
internal sealed partial class JampLines
{
    private const string Temporaries = "TMP_JAMP";

    // Far more than MadGraph can write, and few enough to list.
    private const int MostJamps = 1_000_000;

    private readonly Dictionary<string, LinearForm> _values = [];

    // The elements of each array of JAMPs, in the order of memory.
    private readonly Dictionary<string, string[]> _elements;

    /// <param name="routine">The routine that has them.</param>
    /// <param name="arrays">The arrays that they fill.</param>
    public JampLines(Routine routine, params string[] arrays)
    {
        Routine = routine;
        int[] lines = [.. routine.All.Where(at => Target(at) == Temporaries || arrays.Contains(Target(at)))];

        // NLO output clears the JAMPs long before it sets them.
        while (lines is [int clearing, int next, ..] && next > clearing + 1 && Clears(clearing))
            lines = lines[1..];
        if (lines.Length == 0 || lines[^1] - lines[0] + 1 != lines.Length)
            throw new UnprovenException("they are not one run of assignments");
        (First, End) = (lines[0], lines[^1] + 1);

        Amplitudes = routine.Parameter("NGRAPHS");
        routine.RequireDeclared(Routine.Complex, "AMP(NGRAPHS)");
        _elements = arrays.ToDictionary(array => array, Elements);
        routine.RequireUnderstood(Temporaries, Holds);
        if (routine.Uses(Temporaries).Any() && routine.Declared(Temporaries)?.Type != Routine.Complex)
            throw new UnprovenException($"{Temporaries} is not declared as {Routine.Complex}");
        if (HasImaginaryUnit(routine))
            _values["IMAG1"] = LinearForm.Number(0, 1);
        foreach (int line in lines)
            Run(line);
    }

    public Routine Routine { get; }

    public int First { get; }

    /// <summary>The place behind the last of them.</summary>
    public int End { get; }

    public int Amplitudes { get; }

    /// <summary>How many terms the file adds up.</summary>
    public int Terms { get; private set; }

    public bool SetsEveryJamp => _elements.Values.SelectMany(jamps => jamps).All(_values.ContainsKey);

    /// <summary>Those of the one routine of a file that fills JAMP.</summary>
    public static JampLines Find(SourceFile source) => source.RoutinesWith(SetsOneJamp().IsMatch).ToArray() is [Routine routine]
        ? new(routine, "JAMP")
        : throw new UnprovenException("they are not one run of assignments");

    /// <summary>Whether IMAG1 is the constant i.</summary>
    public static bool HasImaginaryUnit(Routine routine) => routine.Declared("IMAG1")?.Type == Routine.Complex
        && routine.Statements.Any(statement => statement.Text == "PARAMETER(IMAG1=(0D0,1D0))");

    public bool Holds(int at) => at >= First && at < End;

    /// <summary>The JAMPs of the first split order, then those of the second, and so on.</summary>
    /// <param name="array">Their array.</param>
    /// <param name="startsAtZero">Whether it is zero when the program starts, even if no statement clears it.</param>
    public IReadOnlyList<LinearForm> Jamps(string array = "JAMP", bool startsAtZero = false)
    {
        // MadGraph leaves out some JAMPs that are zero. They stay zero if nothing else can set them.
        int[] others = [.. Routine.Uses(array).Where(at => !Holds(at))];
        bool restAreZero = (startsAtZero || others.Any(at => at < First && Clears(at)))
            && others.All(at => Clears(at) || Routine.Statements[at].OnlyReads(array));
        return [.. _elements[array].Select(jamp => _values.GetValueOrDefault(jamp) switch
        {
            { HasConstant: false } form => form,
            null when restAreZero => new LinearForm(),
            _ => throw new UnprovenException($"{jamp} is not set to a sum of amplitudes"),
        })];
    }

    private string Target(int at) => Assignment().Match(Routine[at]).Groups["array"].Value;

    private bool Clears(int at) => Clearing().IsMatch(Routine[at]);

    private string[] Elements(string array)
    {
        Routine.Declaration? declared = Routine.Declared(array);
        if (declared?.Type != Routine.Complex || Shape().Match(declared.Shape) is not { Success: true } shape)
            throw new UnprovenException($"{array}(NCOLOR) is not declared as {Routine.Complex}");
        bool hasOrders = shape.Groups["orders"].Success;
        int size = Routine.Parameter(shape.Groups["size"].Value), orders = hasOrders ? Routine.Parameter("NAMPSO") : 1;
        if ((long)size * orders > MostJamps)
            throw new UnprovenException($"{array} has more than {MostJamps} elements");
        return [.. Enumerable.Range(0, size * orders)
            .Select(k => hasOrders ? $"{array}({k % size + 1},{k / size + 1})" : $"{array}({k + 1})")];
    }

    private void Run(int line)
    {
        Match assignment = Assignment().Match(Routine[line]);
        string array = assignment.Groups["array"].Value, index = assignment.Groups["index"].Value;
        var expression = new SumExpression(Routine[line][assignment.Length..], Value);
        try
        {
            LinearForm value = expression.Evaluate();
            Terms += expression.Reads;
            if (array != Temporaries && index is "" or "(:)" or "(:,:)")
                Array.ForEach(_elements[array], jamp => _values[jamp] = value);
            else if (array == Temporaries ? PlainIndex().IsMatch(index) : _elements[array].Contains(array + index))
                _values[array + index] = value;
            else
                throw new FormatException($"at '{array}{index}'");
        }
        catch (FormatException exception)
        {
            throw new UnprovenException($"{Routine.Statements[line].Place} is not understood {exception.Message}");
        }
    }

    private LinearForm? Value(string name)
    {
        if (Amplitude().Match(name) is not { Success: true } amplitude)
            return _values.GetValueOrDefault(name);
        int number = int.Parse(amplitude.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
        return number <= Amplitudes ? LinearForm.Of(new(number - 1, 1, 0)) : null;
    }

    [GeneratedRegex(@"^(?<array>\w+)(?<index>\([^=()]*\))?=")]
    private static partial Regex Assignment();

    [GeneratedRegex(@"^JAMP\([0-9,]+\)=")]
    private static partial Regex SetsOneJamp();

    [GeneratedRegex(@"^JAMP[12]?(\(:(,:)?\))?=(0\.?D0|\(0\.?D0,0\.?D0\))$")]
    private static partial Regex Clearing();

    [GeneratedRegex(@"^\((?<size>NCOLOR[12]?)(?<orders>,NAMPSO)?\)$")]
    private static partial Regex Shape();

    [GeneratedRegex(@"^\([1-9][0-9]*\)$")]
    private static partial Regex PlainIndex();

    [GeneratedRegex(@"^AMP\(([1-9][0-9]{0,8})\)$")]
    private static partial Regex Amplitude();
}

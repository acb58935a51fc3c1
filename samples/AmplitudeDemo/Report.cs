namespace AmplitudeDemo;

/// <summary>Prints the demo's tables, and keeps count of the comparisons in them.</summary>
internal sealed class Report
{
    private const double Tolerance = 1e-9;
    private int _comparisons, _failures;

    public static void Heading(string title, string explanation) =>
        Console.WriteLine($"\n{title}\n{new string('=', title.Length)}\n{explanation}\n");

    public static void Row(string label, params object[] cells)
    {
        IEnumerable<string> columns = cells.Select(cell => cell is double number ? $"{number,18:0.000000000e+00}" : $"{cell,18}");
        Console.WriteLine($"  {label,-32}{string.Concat(columns)}".TrimEnd());
    }

    /// <summary>
    /// Whether a channel gets a row. Those that start with g g or u, and have no other flavour than d, stand for all.
    /// </summary>
    public static bool Shows(Channel channel) =>
        channel.Pdg is [2, ..] or [21, 21, ..] && channel.Pdg.All(code => Math.Abs(code) is 1 or 2 or 21);

    /// <summary>Compares two numbers that have to agree. They are printed if they are to be shown, or do not agree.</summary>
    public void Compare(string label, double found, double expected, bool shown = true)
    {
        bool agree = Agree(found, expected);
        string verdict = Verdict(agree);
        if (shown || !agree)
            Row(label, found, expected, verdict);
    }

    public static bool Agree(Complex found, Complex expected) => (found - expected).Magnitude < Tolerance * expected.Magnitude;

    /// <summary>Counts a comparison, and returns the word for its outcome.</summary>
    public string Verdict(bool holds)
    {
        _comparisons++;
        _failures += holds ? 0 : 1;
        return holds ? "ok" : "FAILED";
    }

    /// <summary>Prints the tally, and returns the exit code.</summary>
    public int Conclude()
    {
        Console.WriteLine(_failures == 0
            ? $"\nAll {_comparisons} comparisons hold, the equalities to {Tolerance:0e0}."
            : $"\n{_failures} of {_comparisons} comparisons FAILED.");
        return _failures == 0 ? 0 : 1;
    }
}

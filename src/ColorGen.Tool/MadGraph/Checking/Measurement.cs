using System.Globalization;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.MadGraph.Checking;

/// <summary>What a probe printed.</summary>
internal sealed class Measurement
{
    public const double Tolerance = 1e-12;

    // MadLoop takes its accuracy from the spread of two evaluations, and so is often off by a digit or two.
    private const double Allowance = 100;

    private readonly List<Value> _values = [];

    public Measurement(string subject, string printed)
    {
        foreach (string[] words in printed.Split('\n').Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)))
        {
            if (words is ["colorgen-value", string group, string value, string accuracy])
                _values.Add(new(group, Number(value), Number(accuracy)));
            else if (words is ["colorgen-time", string seconds])
                Seconds = Number(seconds);
        }

        // Fortran's STOP, by which MadGraph gives up, counts as a success.
        if (Seconds == 0)
            throw new ToolException($"The check stopped, since {subject} ended early:\n{Workshop.LastLines(printed)}");
    }

    /// <summary>The processor time of one evaluation.</summary>
    public double Seconds { get; }

    /// <summary>Whether there is anything to compare.</summary>
    public bool IsTelling => _values.All(value => double.IsFinite(value.Number)) && _values.Any(value => value.Number != 0);

    /// <summary>
    /// The largest difference from another run, relative to the largest value of its group, and whether every difference is
    /// within <see cref="Tolerance"/> or the accuracy that the two runs claim.
    /// </summary>
    public (double Difference, bool Agrees) Compare(Measurement other)
    {
        double largest = 0;
        bool agrees = _values.Count == other._values.Count;
        foreach (IEnumerable<(Value Mine, Value Theirs)> group in _values.Zip(other._values).GroupBy(pair => pair.First.Group))
        {
            double scale = group.Max(pair => Math.Max(Math.Abs(pair.Mine.Number), Math.Abs(pair.Theirs.Number)));
            foreach ((Value mine, Value theirs) in group.Where(pair => pair.Mine.Number != pair.Theirs.Number))
            {
                double difference = Math.Abs(mine.Number - theirs.Number) / scale;
                largest = Math.Max(largest, difference);
                agrees &= difference <= Math.Max(Tolerance, Allowance * Math.Max(mine.Accuracy, theirs.Accuracy));
            }
        }
        return (largest, agrees);
    }

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;

    private sealed record Value(string Group, double Number, double Accuracy);
}

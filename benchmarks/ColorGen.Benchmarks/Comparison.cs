using ColorGen.Benchmarks.Report;
using ColorGen.Benchmarks.Timing;

namespace ColorGen.Benchmarks;

/// <summary>A generated sum beside the fastest of its rivals.</summary>
/// <param name="Sum">What is summed, as the table calls it.</param>
/// <param name="Process">For which process.</param>
/// <param name="Ours">The generated code.</param>
/// <param name="Target">What the ratio should be.</param>
/// <param name="Rivals">What it is set beside.</param>
internal sealed record Comparison(string Sum, Subprocess Process, Workload Ours, Target Target, params Workload[] Rivals)
{
    /// <summary>How often a rival has to run to do the same job.</summary>
    public int RivalRuns { get; init; } = 1;

    public Case Case => new(Sum, Process.Name, Process.Slots);

    public IEnumerable<Workload> Workloads => [.. Rivals, Ours];

    /// <param name="times">Seconds a point, by the name of the workload.</param>
    public Row Judge(IReadOnlyDictionary<string, double> times)
    {
        Workload best = Rivals.MinBy(rival => times[rival.Name])!;
        double ours = times[Ours.Name], theirs = RivalRuns * times[best.Name];
        string rival = RivalRuns > 1 ? $"{RivalRuns} × {best.Method}" : best.Method == Ours.Method ? best.Subject : best.Method;
        string beside = $"{rival}: {Units.Time(theirs)}";
        return new Row(Case, Units.Time(ours), beside, Target.Ratio(ours, theirs), Target.Text, Target.Met(ours, theirs));
    }
}

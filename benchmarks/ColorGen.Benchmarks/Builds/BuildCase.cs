using ColorGen.Benchmarks.Report;

namespace ColorGen.Benchmarks.Builds;

/// <summary>A project whose build is timed.</summary>
/// <param name="Name">What the table calls it.</param>
/// <param name="LimitSeconds">The most that it may add to a warm build.</param>
/// <param name="Attributes">The arguments of each of its attributes.</param>
internal sealed record BuildCase(string Name, double LimitSeconds, params string[] Attributes)
{
    private const double LimitBytes = 2e9;
    private const int SettlingBuilds = 10;

    private static string[] TwoJets { get; } =
    [
        "g g > g g", "g g > u u~", "u u~ > g g", "u g > u g", "u~ g > u~ g",
        "u u~ > d d~", "u u~ > u u~", "u u > u u", "u d > u d", "u d~ > u d~",
    ];

    private static string[] SixQuarks { get; } =
        ["u u~ > d d~ s s~", "u u~ > d d~ d d~", "u u~ > u u~ u u~", "u d > u d s s~", "u u > u u d d~"];

    private static string[] Nnlo { get; } = ["Loop = 1, LoopCorrelators = true", "DoubleCorrelators = true", "Exchange = true"];

    public static IReadOnlyList<BuildCase> All { get; } =
    [
        One("7g", 1),
        One("qbq 5g", 1),
        One("g g > t t~ g g g", 1, "Basis = ColorBasis.Trace"),
        One("g g > g g g g g", 1, "Basis = ColorBasis.Trace"),
        One("7g", 1, "Loop = 1"),
        One("qbq 5g", 1, "Loop = 1"),
        One("qbq 5g", 1, "Correlators = true"),
        One("qbq qbq 3g h", 5, "Loop = 1"),
        One("qbq qbq qbq g h", 5, "Loop = 1"),
        .. from process in (string[])["6g", "qbq 4g", "qbq QbQ gg"] from option in Nnlo select One(process, 5, option),
        .. from process in (string[])["7g", "qbq 5g", "qbq QbQ ggg"] from option in Nnlo select One(process, 60, option),
        One("9g", 10),
        One("8g", 30, "Loop = 1"),
        One("qbq 6g", 30, "Loop = 1"),
        One("8g h", 60, "Loop = 1"),
        One("qbq qbq 4g h", 60, "Loop = 1"),
        One("qbq qbq qbq qbq h", 60, "Loop = 1"),
        One("10g", 60),
        One("qbq 8g", 60),
        One("10g", 60, "Flows = true"),
        One("9g", 60, "Loop = 1"),
        One("qbq 7g", 60, "Correlators = true"),
        One("11g", 60),
        One("12g", 60),
        One("qbq 10g", 60),
        One("p p > 4j", 10),
        One("p p > 5j", 30),
        new("50 subprocesses", 30, [.. WithGluons(TwoJets, upTo: 3), .. WithGluons(SixQuarks, upTo: 1)]),
    ];

    public Case Case => new("Build time", Name);

    /// <summary>The time over that of the same project without attributes, and the compiler's peak memory.</summary>
    public Row[] Measure()
    {
        Console.Error.WriteLine(Case);
        using var project = new ScratchProject();
        project.Build(["\"qbq ggg\", Loop = 1"]);
        project.Build(["\"6g\""]);
        List<Row> rows = [Added(Case, project)];
        if (LimitSeconds <= 1)
        {
            // A young compiler server is still compiling itself, which shows in short builds.
            for (int build = 0; build < SettlingBuilds; build++)
                project.Build(Attributes);
            rows.Add(Added(Case with { Sum = "Build time, settled" }, project));
        }
        return [.. rows, Row.Limited(Case with { Sum = "Build memory" }, project.PeakCompilerBytes, LimitBytes, Units.Memory)];
    }

    private Row Added(Case subject, ScratchProject project)
    {
        double empty = Fastest(project, []), full = Fastest(project, Attributes);
        return Row.Limited(subject, full - empty, LimitSeconds, Units.Time) with { Rival = $"added to {Units.Time(empty)}" };
    }

    // Short builds are noisy, and cheap to repeat.
    private static double Fastest(ScratchProject project, string[] attributes)
    {
        List<double> seconds = [];
        while (seconds.Count < 3 && seconds.Sum() < 8)
            seconds.Add(project.Build(attributes));
        return seconds.Min();
    }

    private static BuildCase One(string process, double limitSeconds, params string[] options) =>
        new(string.Join(", ", [process, .. options]), limitSeconds, string.Join(", ", [$"\"{process}\"", .. options]));

    private static IEnumerable<string> WithGluons(string[] processes, int upTo) =>
        from process in processes
        from gluons in Enumerable.Range(0, upTo + 1)
        select $"\"{process}{string.Concat(Enumerable.Repeat(" g", gluons))}\"";
}

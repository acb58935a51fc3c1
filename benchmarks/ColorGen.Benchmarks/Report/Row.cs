namespace ColorGen.Benchmarks.Report;

/// <summary>What a row of the table is about.</summary>
internal sealed record Case(string Sum, string Process, int? Slots = null)
{
    /// <summary>The text that a filter is matched against.</summary>
    public override string ToString() => $"{Sum}; {Process}; {Slots}";
}

/// <summary>A row of the table. <see cref="Met"/> is null where there is no target.</summary>
internal sealed record Row(Case Case, string Measured, string Rival, string Ratio, string Target, bool? Met)
{
    /// <summary>A quantity that has to stay within a limit.</summary>
    public static Row Limited(Case subject, double value, double limit, Func<double, string> unit) =>
        new(subject, unit(value), Rival: "", Ratio: "", $"≤ {unit(limit)}", value <= limit);
}

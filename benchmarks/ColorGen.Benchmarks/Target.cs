using ColorGen.Benchmarks.Report;

namespace ColorGen.Benchmarks;

/// <summary>How a time should compare with a rival's: as a least speed-up, or as a greatest share of the rival's time.</summary>
internal sealed record Target(bool IsSpeedUp, double? Bound)
{
    /// <summary>Shows the ratio of the times, and asks nothing of it.</summary>
    public static Target None { get; } = new(IsSpeedUp: false, Bound: null);

    /// <summary>In place of a bound on the ratio: the most seconds that it may take, or that it may add to the rival's.</summary>
    public double? MostTime { get; init; }

    public double? MostExtra { get; init; }

    public string Text => this switch
    {
        { MostTime: { } most } => $"≤ {Units.Time(most)}",
        { MostExtra: { } extra } => $"≤ {Units.Time(extra)} more",
        { Bound: null } => "",
        _ => $"{(IsSpeedUp ? '≥' : '≤')} {Bound}×",
    };

    public static Target Faster(double? factor) => new(IsSpeedUp: true, factor);

    public static Target Within(double factor) => new(IsSpeedUp: false, factor);

    public string Ratio(double ours, double theirs) =>
        IsSpeedUp ? $"{Units.Digits(theirs / ours)}× as fast" : $"{Units.Digits(ours / theirs)}× the time";

    public bool? Met(double ours, double theirs) => (MostTime ?? theirs + MostExtra) is { } most ? ours <= most
        : Bound is null ? null
        : IsSpeedUp ? theirs / ours >= Bound
        : ours / theirs <= Bound;
}

namespace ColorGen.Benchmarks.Report;

internal static class Units
{
    /// <summary>About three significant digits.</summary>
    public static string Digits(double value) => Math.Abs(value) switch
    {
        < 10 => $"{value:0.##}",
        < 100 => $"{value:0.#}",
        _ => $"{value:N0}",
    };

    public static string Time(double seconds) => Math.Abs(seconds) switch
    {
        < 1e-6 => $"{Digits(seconds * 1e9)} ns",
        < 1e-3 => $"{Digits(seconds * 1e6)} µs",
        < 1 => $"{Digits(seconds * 1e3)} ms",
        _ => $"{Digits(seconds)} s",
    };

    public static string Memory(double bytes) => $"{Digits(bytes / 1e9)} GB";
}

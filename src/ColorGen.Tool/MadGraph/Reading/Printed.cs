namespace ColorGen.Tool.MadGraph.Reading;

internal static class Printed
{
    /// <summary>How far 16 printed digits may lie from their fraction: their last place, and rounding to doubles.</summary>
    public const double Precision = 1e-15;
}

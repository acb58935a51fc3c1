namespace ColorGen.Core.Maps;

internal static class MapCosts
{
    public const int Store = 2;
    public const double WorthSharing = 0.9;
    public const long SearchSteps = 300_000_000;
    public const long MultipliedOut = 20_000;
}

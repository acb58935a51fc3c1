namespace Library;

public static class CrossSection
{
    public static double Born() => FourGluons.Born([1, 0]);
}

[ColorGen.ColorSum("gggg")]
internal static partial class FourGluons;

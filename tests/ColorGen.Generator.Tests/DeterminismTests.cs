using System.Globalization;

namespace ColorGen.Generator.Tests;

public class DeterminismTests
{
    // These cultures differ in the decimal point, the minus sign and the case of I.
    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void Code_and_messages_are_the_same_in_any_culture_and_run(string name)
    {
        Assert.SkipWhen(CultureInfo.GetCultures(CultureTypes.SpecificCultures).Length == 0, "This machine has no culture data.");

        Assert.Equal(s_invariant.Value, Generate(new(name)));
    }

    private static readonly Lazy<string[]> s_invariant = new(() => Generate(CultureInfo.InvariantCulture));

    private static string[] Generate(CultureInfo culture)
    {
        var before = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);
        (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = (culture, culture);
        try
        {
            Build build = Build.Of("""
                [ColorSum("qbq gg a", Loop = 1, Correlators = true, Flows = true, Expansion = true)] partial class Photon;
                [ColorSum("7g")] partial class Tables;
                [ColorSum("U U~ > U U~ HIGGS", Loop = 2, Basis = ColorBasis.Trace, Correlators = true, Expansion = true,
                    Normalization = ColorNormalization.Half)] partial class Identical;
                [ColorSum("ggg", TreeStructures = ["-0.25 I f(1,2,3)", "Tr(1,2,3)/Nc^3"], Expansion = true)] partial class Own;
                [ColorSum("ggg", Nc = -3)] partial class NegativeNc;
                [ColorSum("ggg", Loop = -1)] partial class NegativeLoop;
                [ColorSum("ggg", Basis = (ColorBasis)(-1))] partial class NegativeBasis;
                [ColorSum("14g")] partial class TooLarge;
                """);

            // Four errors, and the notice on the Higgs boson.
            Assert.Equal((4, 5), (build.Files.Count, build.Diagnostics.Count));
            return
            [
                .. build.Files.SelectMany(file => $"{file.HintName}\n{file.SourceText}".Split('\n')),
                .. build.Diagnostics.Select(Build.Describe),
            ];
        }
        finally
        {
            (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = before;
        }
    }
}

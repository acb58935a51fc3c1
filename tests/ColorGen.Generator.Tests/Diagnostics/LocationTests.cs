using Microsoft.CodeAnalysis;

namespace ColorGen.Generator.Tests.Diagnostics;

/// <summary>A problem that Core finds in a string or an option is shown on the source text that spells it.</summary>
public class LocationTests
{
    [Theory]
    [InlineData(""" "g g > «j» g" """)]
    [InlineData(""" process: "g g > «j» g" """)]
    [InlineData(""" "g\tg\u00A0\x3E\U00000020«j» g" """)]
    [InlineData(""" "g g > «\u006A» g" """)]
    [InlineData(""" "# \U0001F600 \\ \ng g > «j» g" """)]
    [InlineData(""" @"generate ""g g > «j» g" """)]
    [InlineData(""" "g g " + /* two jets */ ("> " + "«j» g") """)]
    [InlineData("""" """g g > «j» g""" """")]
    [InlineData("\"\"\"\n    g g\n\n      > «j» g\n    \"\"\"")]
    [InlineData("\"\"\"\r\n\tg g\r\n\t> «j» g\r\n\t\"\"\"")]
    [InlineData("@\"g g\r\n > «j» g\"")]
    [InlineData(""" «Jets» """)]
    [InlineData(""" «$"{Jets} g"» """)]
    [InlineData(""" «"g " + Jets» """)]
    public void In_any_kind_of_string(string marked) =>
        Marked.AssertRefused("CG0001", $$"""[ColorSum({{marked}})] partial class Sums { const string Jets = "g > j"; }""", "'j'");

    [Theory]
    [InlineData("""["Tr(1,2,3)", "f(1,2,«4»)"]""")]
    [InlineData("""new[] { "Tr(1,2,3)", "f(1,2,«4»)" }""")]
    [InlineData("""new string[] { "f(1,2,«4»)", "Tr(1,2,3)" }""")]
    public void In_any_kind_of_array(string marked) =>
        Marked.AssertRefused("CG0007", $"""[ColorSum("ggg", TreeStructures = {marked})] partial class Sums;""", "no leg");

    [Theory]
    [InlineData("CG0001", """ «""» """)]
    [InlineData("CG0001", """ «null» """)]
    [InlineData("CG0001", """ "«q» gg" """)]
    [InlineData("CG0003", """ "ggg", Loop = «3» """)]
    [InlineData("CG0003", """ "ggg", Nc = 4, Loop = «-1» """)]
    [InlineData("CG0004", """ "ggg", Nc = «1» """)]
    [InlineData("CG0004", """ "ggg", Nc = «int.MinValue» """)]
    [InlineData("CG0005", """ "qbq «40g»" """)]
    [InlineData("CG0007", """ "ggg", TreeStructures = ["f(1,2,3)", «null»] """)]
    [InlineData("CG0007", """ "ggg", Loop = 1, LoopStructures = ["f(1,2,«x») f(3,y,y)"] """)]
    [InlineData("CG0007", """ "qbq g", Loop = 2, TwoLoopStructures = ["T(3,«1»,2)"] """)]
    [InlineData("CG0009", """ "ggg", Basis = «(ColorBasis)7» """)]
    [InlineData("CG0009", """ "ggg", Normalization = «(ColorNormalization)(-1)» """)]
    [InlineData("CG0009", """ "ggg", LoopStructures = «["Tr(1,2,3)"]» """)]
    [InlineData("CG0007", """ "ggg", TreeStructures = «[]» """)]
    public void On_the_argument_at_fault(string id, string marked) =>
        Marked.AssertRefused(id, $"[ColorSum({marked})] partial class Sums;");

    [Fact]
    public void A_warning_leaves_the_code_in_place_and_heeds_a_pragma()
    {
        const string Type = """[ColorSum("u u~ > d d~ QCD=0", Basis = ColorBasis.Trace)] partial class Sums;""";
        Build build = Build.Of(Type);

        Diagnostic warning = Assert.Single(build.Diagnostics);
        Assert.Equal(("CG0008", DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
        Assert.Equal(Type.Replace("QCD=0", "«QCD=0»"), Marked.At(warning.Location));
        Assert.Single(build.Files);
        Assert.All(Build.Of($"#pragma warning disable CG0008\n{Type}").Diagnostics, hidden => Assert.True(hidden.IsSuppressed));
    }
}

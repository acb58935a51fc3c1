using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ColorGen.Generator.Tests.Declarations;

public class RefusedDeclarationTests
{
    [Theory]
    [InlineData("CG0002", "# static class «Sums»;")]
    [InlineData("CG0002", "partial class Outer { # record struct «Sums»; }")]
    [InlineData("CG0010", "class «Outer» { # partial class Sums; }")]
    [InlineData("CG0010", "interface «IOuter»<T> { partial class Middle { # partial class Sums; } }")]
    [InlineData("CG0011", "# «file» static partial class Sums;")]
    [InlineData("CG0011", "«file» partial class Outer { # partial class Sums; }")]
    [InlineData("CG0011", "# partial class Sums; «file» partial class Sums;")]
    public void The_error_points_at_what_must_change(string id, string marked) =>
        Marked.AssertRefused(id, marked.Replace("#", """[ColorSum("gggg")]"""));

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, "CG0014")]
    [InlineData(LanguageVersion.CSharp13, "CG0014")]
    [InlineData(LanguageVersion.Latest, null)]
    [InlineData(LanguageVersion.Preview, null)]
    public void A_language_before_CSharp_14_is_refused(LanguageVersion version, string? id)
    {
        SyntaxTree file = CSharpSyntaxTree.ParseText("""[ColorGen.ColorSum("gggg")] partial class Sums { }""", new(version));

        GeneratorDriver driver = UserProject.Driver().RunGenerators(UserProject.Exactly().AddSyntaxTrees(file));

        Assert.Equal(id, driver.GetRunResult().Diagnostics.SingleOrDefault()?.Id);
    }
}

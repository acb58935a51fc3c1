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
    [InlineData("CG0012", "# partial class Sums { int «Born»; }")]
    [InlineData("CG0012", "# partial class Sums; partial class Sums { class «Instance»; }")]
    [InlineData("CG0012", "# partial class Sums { static int «TreeSize»() => 0; }")]
    [InlineData("CG0012", "# partial class Sums { int «Born»(System.ReadOnlySpan<System.Numerics.Complex> mine) => 0; }")]
    [InlineData("CG0012", "# partial record Sums(int «Nc»);")]
    [InlineData("CG0012", "# partial class Sums<«Loop»>;")]
    [InlineData("CG0012", "# partial class «Born»;")]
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

    [Fact]
    public void A_name_is_free_where_the_attribute_does_not_ask_for_that_member()
    {
        const string Type = "partial class Sums { public const int FlowCount = 0; }";

        Assert.Equal(2, Build.Of($"""[ColorSum("gggg")] {Type}""").Load().Sums().TreeSize);
        Assert.Equal("CG0012", Assert.Single(Build.Of($"""[ColorSum("gggg", Flows = true)] {Type}""").Diagnostics).Id);
    }

    [Theory]
    [InlineData("\"qbq g a\", Loop = 1, Correlators = true, Flows = true, Expansion = true")]
    [InlineData("\"ggg\", Loop = 2, Basis = ColorBasis.Trace, Correlators = true")]
    public void Every_name_that_generated_code_adds_to_the_type_is_guarded(string arguments)
    {
        string[] added = [.. Build.OfAttribute(arguments).TypeNamed("Sums").GetMembers()
            .Where(member => member.CanBeReferencedByName).Select(member => member.Name).Distinct()];

        Build Declaring(string[] names) =>
            Build.Of($"[ColorSum({arguments})] public partial class Sums {{ public int {string.Join(", ", names)}; }}");

        string[] refused = [.. Declaring(added).Diagnostics.Select(clash => Marked.At(clash.Location).Split('«', '»')[1])];

        Assert.Contains("Born", refused);
        Assert.Contains("CorrelateSum", added.Except(refused));
        Declaring([.. added.Except(refused)]).Load();
    }
}

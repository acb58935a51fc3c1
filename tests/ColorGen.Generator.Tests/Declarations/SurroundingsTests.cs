using Microsoft.CodeAnalysis;

namespace ColorGen.Generator.Tests.Declarations;

/// <summary>Declarations that the compiler would take, but that a generator cannot serve.</summary>
public class SurroundingsTests
{
    [Theory]
    [InlineData("Nc", """ "gggg", Nc = A.Nc """)]
    [InlineData("Loop", """ "gggg", Loop = 1 + A.Loop """)]
    public void A_generated_constant_as_an_argument_gets_one_diagnostic(string name, string arguments)
    {
        var build = Build.Of($"""[ColorSum("ggg")] static partial class A; [ColorSum({arguments})] static partial class B;""");

        Assert.Contains($"CG0016: ColorGen cannot see '{name}'", Build.Describe(Assert.Single(build.Diagnostics)));
        Assert.Equal("A.g.cs", Assert.Single(build.Files).HintName);
    }

    [Fact]
    public void An_extern_alias_gets_one_diagnostic() =>
        Assert.Equal("CG0017", Assert.Single(WithAliases("cg").Diagnostics).Id);

    [Fact]
    public void An_extern_alias_beside_the_global_one_gets_members() =>
        Assert.Equal(2, WithAliases("cg", "global").Load().Sums().TreeSize);

    private static Build WithAliases(params string[] aliases)
    {
        Compilation project = UserProject.Exactly("""extern alias cg; [cg::ColorGen.ColorSum("gggg")] partial class Sums;""");
        MetadataReference runtime = project.References.Single(reference => reference.Display!.Contains("ColorGen.Runtime"));
        return new(project.ReplaceReference(runtime, runtime.WithAliases(aliases)));
    }
}

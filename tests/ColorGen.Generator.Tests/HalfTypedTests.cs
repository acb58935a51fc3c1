using Microsoft.CodeAnalysis;

namespace ColorGen.Generator.Tests;

/// <summary>In an editor most runs of the generator see code that does not compile.</summary>
public class HalfTypedTests
{
    private const string Good = """[ColorSum("qbq")] static partial class Good;""";

    private const string Whole = """
        namespace A; partial class Outer<T> {
        [ColorSum("qbq g", Loop = 1, Basis = ColorBasis.Trace, TreeStructures = ["T(3,2,1)", "1/2 T(3,2,1)"])]
        static partial class Sums { const int N = 3; } }
        """;

    [Fact]
    public void Typing_a_declaration_or_deleting_any_of_its_characters_disturbs_no_other_type()
    {
        int attributeEnd = Whole.IndexOf("\nstatic", StringComparison.Ordinal);
        IEnumerable<string> texts = Enumerable.Range(0, Whole.Length).SelectMany(i => (string[])
            [Whole[..i], Whole.Remove(i, 1), Whole[..i] + Whole[Math.Max(i, attributeEnd)..]]);

        GeneratorDriver driver = UserProject.Driver();
        foreach (string text in texts.Distinct())
        {
            driver = driver.RunGenerators(UserProject.Of(text, Good));
            AssertGoodSurvives(driver, text);
        }
    }

    [Theory]
    [InlineData("[ColorSum] partial class Sums;")]
    [InlineData("[ColorSum(4)] partial class Sums;")]
    [InlineData("[ColorSum(Unknown)] partial class Sums;")]
    [InlineData("""[ColorSum("ggg", "ggg")] partial class Sums;""")]
    [InlineData("""[ColorSum("ggg", Loop = "1", Flows = 1, Nc = 3.0, Colors = 3)] partial class Sums;""")]
    [InlineData("""[ColorSum("ggg", Loop = 1, Loop = 7)] partial class Sums;""")]
    [InlineData("""[ColorSum("ggg", TreeStructures = "Tr(1,2,3)")] partial class Sums;""")]
    [InlineData("""[ColorSum("ggg", TreeStructures = [1, Unknown, .. Others])] partial class Sums;""")]
    [InlineData("""[ColorSum("ggg", TreeStructures = new string[2])] partial class Sums;""")]
    [InlineData("""[ColorSum("ggg", Nc = Sums.TreeSize)] partial class Sums;""")]
    [InlineData("""[ColorSum("ggg"), ColorSum("qbq")] partial class Sums;""")]
    [InlineData("""[ColorSum("ggg")] partial class Sums; [ColorSum("qbq")] partial class Sums;""")]
    [InlineData("""[ColorSum("ggg")] partial class Sums; [ColorSum("qbq")] partial struct Sums;""")]
    [InlineData("""[ColorSum("ggg")] class Sums; [ColorSum("qbq")] class Sums;""")]
    [InlineData("""[ColorSum("ggg")] partial class Sums; [ColorSum("qbq")] file partial class Sums;""")]
    [InlineData("""namespace A { [ColorSum("ggg")] partial class B; } partial class A { [ColorSum("qbq")] partial class B; }""")]
    [InlineData("""[ColorSum("ggg")] partial interface ISums; [ColorSum("ggg")] enum Kind;""")]
    [InlineData("""class Sums { [ColorSum("ggg")] void Method() { } }""")]
    [InlineData("""static partial class Sums { extension(int x) { [ColorSum("ggg")] partial class Inner; } }""")]
    [InlineData("""namespace ; [ColorSum("ggg")] partial class Sums;""")]
    [InlineData("""partial class Outer { [ColorSum("ggg")] file partial class Sums; }""")]
    [InlineData("""[ColorSum("q gg")] partial class Sums;""")]
    public void One_bad_type_stops_no_other(string text) => AssertGoodSurvives(Build.Of(text, Good).Driver, text);

    [Fact]
    public void A_fault_in_the_compiler_becomes_a_message_and_cancellation_passes()
    {
        Assert.Equal("InvalidOperationException: lost", Output.Guarded(() => throw new InvalidOperationException("lost")).Fault);
        Assert.Throws<OperationCanceledException>(() => Output.Guarded(() => throw new OperationCanceledException()));
    }

    private static void AssertGoodSurvives(GeneratorDriver driver, string text)
    {
        GeneratorRunResult result = driver.GetRunResult().Results.Single();
        Assert.True(result.GeneratedSources.Any(file => file.HintName == "Good.g.cs"), $"{text}\n{result.Exception}");
        Assert.DoesNotContain(result.Diagnostics, diagnostic => diagnostic.Id == "CG0013");
    }
}

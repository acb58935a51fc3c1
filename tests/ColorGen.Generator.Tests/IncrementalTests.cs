using Microsoft.CodeAnalysis;
using static Microsoft.CodeAnalysis.IncrementalStepRunReason;

namespace ColorGen.Generator.Tests;

/// <summary>What an edit makes the generator do again.</summary>
public class IncrementalTests
{
    private const string Sums = """
        [ColorSum("gggg", TreeStructures = ["f(1,2,x) f(x,3,4)"])] partial class Gluons { }
        [ColorSum("u u~ > d d~ QCD=0", Basis = ColorBasis.Trace, Nc = Options.Nc)] partial class Quarks;
        """;

    private const string Options = "static class Options { public const int Nc = 3; /* more */ }";

    private Compilation _project = UserProject.Of(Sums, Options);
    private GeneratorDriver _driver;

    public IncrementalTests() => _driver = UserProject.Driver().RunGenerators(_project);

    private GeneratorRunResult Result => _driver.GetRunResult().Results.Single();

    [Fact]
    public void An_edit_in_another_file_reruns_no_step()
    {
        Edit("/* more */", "public static int Twice(int x) => 2 * x;");

        Assert.Equal([Cached, Cached], Reasons(Result.TrackedSteps[nameof(Outcome)]));
        Assert.Equal([Cached, Cached, Cached], Reasons(Result.TrackedOutputSteps.Values.SelectMany(steps => steps)));
    }

    [Theory]
    [InlineData("{ }", "{ int _calls; }")]
    [InlineData("[ColorSum(\"gggg\"", "// A comment moves all that follows.\n[ColorSum(\"gggg\"")]
    [InlineData("Options.Nc", "1 + 2")]
    public void An_edit_in_the_same_file_computes_nothing_and_keeps_the_warning_in_place(string before, string after)
    {
        Assert.Empty(Edit(before, after));
        Assert.Contains("«QCD=0»", Marked.At(Assert.Single(Result.Diagnostics).Location));
        Assert.Contains(Result.Diagnostics[0].Location.SourceTree, _project.SyntaxTrees);
    }

    [Theory]
    [InlineData("Nc = 3", "Nc = 4", "Quarks.g.cs")]
    [InlineData("f(x,3,4)", "f(x,4,3)", "Gluons.g.cs")]
    [InlineData("[ColorSum(\"gggg\"", "[ColorSum(\"ggg\")] partial class First; [ColorSum(\"gggg\"", "First.g.cs")]
    public void A_change_to_one_type_computes_only_that_type(string before, string after, string file) =>
        Assert.Equal([file], Edit(before, after));

    [Fact]
    public void A_clash_comes_and_goes_without_computing()
    {
        Assert.Empty(Edit("{ }", "{ int Born; }"));
        Assert.Equal(1, FilesWithBorn());
        Assert.Empty(Edit("int Born;", "int Borne;"));
        Assert.Equal(2, FilesWithBorn());

        int FilesWithBorn() => Result.GeneratedSources.Count(file => file.SourceText.ToString().Contains("static double Born("));
    }

    /// <returns>The files whose code was computed anew.</returns>
    private string[] Edit(string before, string after)
    {
        Output?[] known = [.. Outcomes().Select(outcome => outcome.Output)];
        SyntaxTree tree = _project.SyntaxTrees.Single(tree => tree.ToString().Contains(before));
        _project = _project.ReplaceSyntaxTree(tree, UserProject.Parse(tree.ToString().Replace(before, after), tree.FilePath));
        _driver = _driver.RunGenerators(_project);
        return [.. Outcomes().Where(outcome => !known.Contains(outcome.Output)).Select(outcome => outcome.FileName)];
    }

    private IEnumerable<Outcome> Outcomes() =>
        Result.TrackedSteps[nameof(Outcome)].SelectMany(step => step.Outputs).Select(output => (Outcome)output.Value);

    private static IEnumerable<IncrementalStepRunReason> Reasons(IEnumerable<IncrementalGeneratorRunStep> steps) =>
        steps.SelectMany(step => step.Outputs).Select(output => output.Reason);
}

using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ColorGen.Generator.Tests;

public class StructureFileTests
{
    private const string S = "f(1,2,x) f(x,3,4)", T = "f(1,3,x) f(x,4,2)", Graphs = "/project/color/graphs.txt";

    [Theory]
    [InlineData("Tree", Graphs)]
    [InlineData("Loop", "color/graphs.txt")]
    [InlineData("TwoLoop", @".\\color\\graphs.txt")]
    [InlineData("Tree", "../project/color/graphs.txt")]
    public void A_file_gives_the_code_that_its_list_does(string order, string name)
    {
        AdditionalFile unread = new("/project/photographs.txt", null), file = new(Graphs, $"# s, t\r\n{S}\r\n\r\n{T}\r\n");

        GeneratorRunResult found = ResultOf(Run($"Loop = 2, {order}StructuresFile = \"{name}\"", unread, file));

        Assert.Equal(Source(ResultOf(Run($"Loop = 2, {order}Structures = [\"{S}\", \"{T}\"]"))), Source(found));
        Assert.Equal(0, unread.Reads);
    }

    [Fact]
    public void A_path_from_the_project_decides_between_namesakes()
    {
        GeneratorDriver driver = Run("TreeStructuresFile = \"graphs.txt\"", new(Graphs, S), new("/project/graphs.txt", T));
        Assert.Contains(T, Source(ResultOf(driver)));
    }

    [Fact]
    public void A_mistake_is_marked_in_the_file()
    {
        const string Content = $"# s\r\n\r\n{S}\r\n  f(1,2,x) f(x,3,55)\r\n";

        GeneratorDriver driver = Run("TreeStructuresFile = \"color/graphs.txt\"", new AdditionalFile(Graphs, Content));

        Diagnostic error = Assert.Single(ResultOf(driver).Diagnostics);
        Assert.StartsWith($"{Graphs}(4,18): error CG0007: There is no leg '55'", Build.Describe(error));
        Assert.Equal("55", Content.Substring(error.Location.SourceSpan.Start, error.Location.SourceSpan.Length));
    }

    [Theory]
    [InlineData("TreeStructuresFile = «\"other.txt\"»", "CG0009", "<AdditionalFiles Include=\"other.txt\" />")]
    [InlineData("TreeStructuresFile = «\"\"»", "CG0009", "is not one of the project's additional files")]
    [InlineData("TreeStructuresFile = «\"graphs.txt\"»", "CG0009", "If you mean 'color/graphs.txt' or '/old/graphs.txt'")]
    [InlineData("TreeStructuresFile = «\"Blank.txt\"»", "CG0009", "If you mean 'blank.txt'")]
    [InlineData("TreeStructuresFile = «\"wide.txt\"»", "CG0007", "UTF-16 without a byte order mark")]
    [InlineData("TreeStructuresFile = «\"gone.txt\"»", "CG0009", "cannot be read")]
    [InlineData("TreeStructuresFile = «\"blank.txt\"»", "CG0007", "holds no structure")]
    [InlineData("LoopStructuresFile = «\"color/graphs.txt\"»", "CG0009", "LoopStructuresFile needs Loop = 1")]
    [InlineData($"TreeStructures = [\"{S}\"], TreeStructuresFile = «\"color/graphs.txt\"»", "CG0009", "Keep one")]
    public void A_file_that_cannot_serve_is_marked_in_the_attribute(string marked, string id, string cause)
    {
        AdditionalFile[] files =
        [
            new(Graphs, S), new("/old/graphs.txt", S), new("/project/gone.txt", null), new("/project/blank.txt", "\n# \n"),
            new("/project/wide.txt", string.Join('\0', S.ToCharArray())),
        ];

        GeneratorRunResult result = ResultOf(Run(marked.Replace("«", "").Replace("»", ""), files));

        Diagnostic error = Assert.Single(result.Diagnostics);
        Assert.Equal(id, error.Id);
        Assert.Contains(cause, error.GetMessage(CultureInfo.InvariantCulture));
        Assert.Contains(marked, Marked.At(error.Location));
        Assert.Empty(result.GeneratedSources);
    }

    [Theory]
    [InlineData($"# A comment moves all that follows.\n{S}", false)]
    [InlineData(T, true)]
    public void An_edit_computes_anew_only_if_it_changes_a_structure(string edited, bool computes)
    {
        AdditionalFile file = new(Graphs, S), other = new("/project/notes.txt", "");
        CSharpCompilation project = Project("TreeStructuresFile = \"color/graphs.txt\"");
        GeneratorDriver driver = Driver(file, other).RunGenerators(project);
        Output? before = OutputOf(driver);

        driver = driver.ReplaceAdditionalText(other, new AdditionalFile(other.Path, "More.")).RunGenerators(project);
        Assert.Same(before, OutputOf(driver));
        driver = driver.ReplaceAdditionalText(file, new AdditionalFile(Graphs, edited)).RunGenerators(project);
        Assert.Equal(computes, before != OutputOf(driver));
        Assert.Contains(computes ? T : S, Source(ResultOf(driver)));
    }

    private static CSharpCompilation Project(string arguments) =>
        UserProject.Of($"[ColorSum(\"gggg\", {arguments})] partial class Sums;");

    private static GeneratorDriver Driver(params AdditionalFile[] files) =>
        UserProject.Driver().AddAdditionalTexts([.. files]).WithUpdatedAnalyzerConfigOptions(new ProjectOptions());

    private static GeneratorDriver Run(string arguments, params AdditionalFile[] files) =>
        Driver(files).RunGenerators(Project(arguments));

    private static GeneratorRunResult ResultOf(GeneratorDriver driver) => driver.GetRunResult().Results.Single();

    private static string Source(GeneratorRunResult result) => Assert.Single(result.GeneratedSources).SourceText.ToString();

    private static Output? OutputOf(GeneratorDriver driver) =>
        ((Outcome)ResultOf(driver).TrackedSteps[nameof(Outcome)].Single().Outputs.Single().Value).Output;

    /// <summary>What the SDK tells every generator: the project's folder.</summary>
    private sealed class ProjectOptions : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Folder();

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

        private sealed class Folder : AnalyzerConfigOptions
        {
            public override bool TryGetValue(string key, out string value)
            {
                value = "/project/";
                return key == "build_property.ProjectDir";
            }
        }
    }
}

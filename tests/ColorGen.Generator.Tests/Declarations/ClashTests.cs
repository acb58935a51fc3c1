using Microsoft.CodeAnalysis;

namespace ColorGen.Generator.Tests.Declarations;

/// <summary>A static member is left out if the user's type declares one that clashes with it.</summary>
public class ClashTests
{
    private const string Attribute = """[ColorSum("gggg")]""";
    private const string Tree = "System.ReadOnlySpan<System.Numerics.Complex> mine";

    [Theory]
    [InlineData("# partial class Sums { public const int «Born» = 1; }")]
    [InlineData("# partial class Sums; partial class Sums { class «Instance»; }")]
    [InlineData("# partial class Sums { static int «TreeSize»() => 0; }")]
    [InlineData($"# partial class Sums {{ int «Born»({Tree}) => 0; }}")]
    [InlineData($"# partial class Sums {{ int «TreeOfOrdering»({Tree}, System.ReadOnlySpan<int> legs) => 0; }}")]
    [InlineData("# partial record Sums(int «Nc»);")]
    [InlineData("# partial class Sums<«Loop»>;")]
    [InlineData("# partial class «Born»;")]
    public void The_type_builds_and_a_notice_points_at_the_clash(string marked)
    {
        marked = marked.Replace("#", Attribute);
        Build build = Build.Of(marked.Replace("«", "").Replace("»", ""));

        Diagnostic notice = Assert.Single(build.Diagnostics);
        Assert.Equal(("CG0012", DiagnosticSeverity.Info, marked), (notice.Id, notice.Severity, Marked.At(notice.Location)));
        build.Load();
    }

    [Fact]
    public void Only_the_overload_that_clashes_is_left_out_and_the_evaluator_keeps_it()
    {
        Build build = Build.Of($$"""
            {{Attribute}} public partial class Sums
            {
                public static int BornBatch({{Tree}}, System.Span<double> results) => 7;
                public static int Use() => BornBatch([1, 0], new double[1]);
            }
            """);
        System.Reflection.Assembly assembly = build.Load();
        var results = new double[1];

        assembly.Sums().BornBatch([1, 0], results);

        Assert.Equal(7, assembly.GetType("Sums")!.GetMethod("Use")!.Invoke(null, null));
        Assert.Equal(288, results[0], 1e-10);
        Assert.Equal(6, build.TypeNamed("Sums").GetMembers("BornBatch").Length);
    }

    [Theory]
    [InlineData("int Born(int mine) => 0;")]
    [InlineData($"int Born<T>({Tree}) => 0;")]
    [InlineData($"int Born(ref {Tree}) => 0;")]
    [InlineData("public const int FlowCount = 0;")]
    public void An_overload_or_a_name_that_is_not_generated_is_no_clash(string member)
    {
        Build build = Build.Of($"{Attribute} partial class Sums {{ {member} }}");

        Assert.Empty(build.Diagnostics);
        Assert.Contains(build.TypeNamed("Sums").GetMembers("Born"), born => born.IsStatic);
    }

    [Theory]
    [InlineData("\"qbq g a\", Loop = 1, Correlators = true, Flows = true, Expansion = true")]
    [InlineData("\"ggg\", Loop = 2, Basis = ColorBasis.Trace, Exchange = true")]
    public void No_name_that_generated_code_adds_can_stop_a_build(string arguments)
    {
        string[] added = [.. Build.OfAttribute(arguments).TypeNamed("Sums").GetMembers()
            .Where(member => member.CanBeReferencedByName).Select(member => member.Name).Distinct()];

        Build build = Build.Of($"[ColorSum({arguments})] public partial class Sums {{ public int {string.Join(", ", added)}; }}");

        Assert.Equal(added, build.Diagnostics.Select(clash => Marked.At(clash.Location).Split('«', '»')[1]));
        build.Load();
    }
}

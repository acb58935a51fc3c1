using Microsoft.CodeAnalysis;

namespace ColorGen.Generator.Tests;

public class CancellationTests
{
    [Fact]
    public void Long_work_stops_when_cancelled()
    {
        // Uncancelled, these take minutes.
        Compilation project = UserProject.Of(
            [.. Enumerable.Range(2, 200).Select(nc => $"""[ColorSum("qbq 8g", Nc = {nc})] partial class Sums{nc};""")]);
        Assert.Empty(project.GetDeclarationDiagnostics());
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(300));

        Assert.ThrowsAny<OperationCanceledException>(() => UserProject.Driver().RunGenerators(project, source.Token));
    }

    [Fact]
    public void Cancelled_work_leaves_nothing_in_the_cache()
    {
        var cache = new OutputCache();
        var input = new Input(new("gggg"), new(null, new(["partial class Sums"])));

        Assert.ThrowsAny<OperationCanceledException>(() => cache.Get(input, new(canceled: true)));
        Assert.Contains("Born", cache.Get(input, default).MemberNames);
    }
}

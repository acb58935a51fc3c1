using ColorGen.Core.Sums;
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

    [Theory]
    [InlineData("10g", 0)]
    [InlineData("qbq 6g", 2)]
    [InlineData("4q 4qb gg", 0)]
    public void One_large_sum_stops_midway(string process, int loop)
    {
        using var source = new CancellationTokenSource();
        var timer = new Thread(() =>
        {
            Thread.Sleep(30);
            source.Cancel();
        });
        timer.Start();

        Assert.ThrowsAny<OperationCanceledException>(() => SumCompiler.Compile(new(process) { Loop = loop }, source.Token));
        timer.Join();
    }

    [Fact]
    public void Cancelled_work_leaves_nothing_in_the_cache()
    {
        var cache = new OutputCache();
        var input = new Input(new("gggg"), new(null, new(["partial class Sums"])));

        Assert.ThrowsAny<OperationCanceledException>(() => cache.Get(input, new(canceled: true)));
        Assert.True(cache.Get(input, default).File?.Insists("Born"));
    }
}

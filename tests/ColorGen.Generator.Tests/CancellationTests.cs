using ColorGen.Core;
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

        AssertStopsIfCancelledAfter(milliseconds: 300, token => UserProject.Driver().RunGenerators(project, token));
    }

    // The bytes that a thread allocates measure its work, however busy the machine is.
    [Theory]
    [Trait("Suite", "Full")]
    [InlineData("10g", 0)]
    [InlineData("qbq 6g", 2)]
    [InlineData("4q 4qb gg", 0)]
    public void One_large_sum_stops_midway(string process, int loop)
    {
        void Compile(CancellationToken token) => SumCompiler.Compile(new(process) { Loop = loop }, token);

        long start = GC.GetAllocatedBytesForCurrentThread();
        AssertStopsIfCancelledAfter(milliseconds: 30, Compile);
        long stopped = GC.GetAllocatedBytesForCurrentThread();
        Compile(default);

        Assert.InRange(stopped - start, 0, (GC.GetAllocatedBytesForCurrentThread() - stopped) / 4);
    }

    [Fact]
    public void Cancelled_work_leaves_nothing_in_the_cache()
    {
        var cache = new OutputCache();
        var input = new Input(new("gggg"), new(null, new(["partial class Sums"])));

        Assert.ThrowsAny<OperationCanceledException>(() => cache.Get(input, new(canceled: true)));
        Assert.Contains("double Born(", cache.Get(input, default).File?.Text);
    }

    private static void AssertStopsIfCancelledAfter(int milliseconds, Action<CancellationToken> work)
    {
        // The source's own timer would wait for the thread pool, which the other tests keep busy.
        using var source = new CancellationTokenSource();
        var timer = new Thread(() =>
        {
            Thread.Sleep(milliseconds);
            source.Cancel();
        });
        timer.Start();

        Exception? thrown = Record.Exception(() => work(source.Token));
        timer.Join();
        Assert.IsAssignableFrom<OperationCanceledException>(thrown);
    }
}

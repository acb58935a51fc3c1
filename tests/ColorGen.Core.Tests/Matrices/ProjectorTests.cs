using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Tests.Matrices;

public class ProjectorTests
{
    [Fact]
    public void Many_long_traces_meet_the_limit()
    {
        Basis basis = Tree(new SumRequest("16g") { TreeStructures = new([string.Join(" + ", LongTraces(100))]) });
        var refusal = Assert.Throws<RequestException>(() => Projector.Apply(basis.Expand(0).Real, basis.Context));
        Assert.Equal(ProblemKind.PastLimit, refusal.Problem.Kind);
    }

    [Fact]
    public void So_do_hundreds_of_them_as_separate_structures()
    {
        var request = new SumRequest("16g") { TreeStructures = new(LongTraces(400)) };
        var refusal = Assert.Throws<RequestException>(() => SumCompiler.Compile(request, default));
        Assert.Contains("products of traces", refusal.Message);
    }

    [Fact]
    public void It_heeds_cancellation()
    {
        Basis basis = Tree(new SumRequest("4g"));
        TraceSum tensor = basis.Expand(0).Real;
        BasisContext cancelled = basis.Context with { Cancellation = new(canceled: true) };
        Assert.Throws<OperationCanceledException>(() => Projector.Apply(tensor, cancelled));
    }

    private static string[] LongTraces(int count)
    {
        var random = new Random(1);
        return Arrays.Of(count, _ => $"Tr({string.Join(",", Enumerable.Range(1, 16).OrderBy(_ => random.Next()))})");
    }

    private static Basis Tree(SumRequest request) => BasisSet.For(request, [], default).Tree;
}

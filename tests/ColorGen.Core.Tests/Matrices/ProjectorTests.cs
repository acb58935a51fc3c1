using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Tests.Matrices;

public class ProjectorTests
{
    [Fact]
    public void Many_long_traces_meet_the_limit()
    {
        var random = new Random(1);
        string[] traces = Arrays.Of(100, _ => $"Tr({string.Join(",", Enumerable.Range(1, 16).OrderBy(_ => random.Next()))})");
        Basis basis = Tree(new SumRequest("16g") { TreeStructures = new([string.Join(" + ", traces)]) });
        var refusal = Assert.Throws<RequestException>(() => Projector.Apply(basis.Expand(0).Real, basis.Context));
        Assert.Equal(ProblemKind.PastLimit, refusal.Problem.Kind);
    }

    [Fact]
    public void It_heeds_cancellation()
    {
        Basis basis = Tree(new SumRequest("4g"));
        TraceSum tensor = basis.Expand(0).Real;
        BasisContext cancelled = basis.Context with { Cancellation = new(canceled: true) };
        Assert.Throws<OperationCanceledException>(() => Projector.Apply(tensor, cancelled));
    }

    private static Basis Tree(SumRequest request) => BasisSet.For(request, [], default).Tree;
}

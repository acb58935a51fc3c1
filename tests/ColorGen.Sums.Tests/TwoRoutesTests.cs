namespace ColorGen.Sums.Tests;

/// <summary>A minimal class, and the trace class of the same legs that its amplitudes are converted for.</summary>
public class TwoRoutesTests
{
    public static TheoryData<string> WithTraceClass => SumClass.Where(g => g.IsMinimal && TraceClass(g) is not null);

    [Theory, MemberData(nameof(WithTraceClass))]
    public void Ladders_and_rings_give_the_sums_of_their_traces(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var (trace, half) = (TraceClass(g)!.Sums, TraceClass(g)!.Half);
        double factor = Math.Pow(2, g.Gluons.Length * ((half ? 1 : 0) - (g.Half ? 1 : 0)));
        Complex[] tree = random.NextVector(sums.TreeSize), jamps = sums.ToTraceBasis(tree);
        Assert.Equal(trace.TreeBasis.Select(slot => slot.Structure), sums.TraceBasis.Select(slot => slot.Structure));
        Expect.Relative(factor * trace.Born(jamps), sums.Born(tree));
        if (sums.Loop == 0)
            return;

        var (loop, quarkLoop) = (random.NextVector(sums.LoopSize), random.NextVector(sums.QuarkLoopSize));
        var traces = sums.LoopToTraceBasis(loop, quarkLoop, 5);
        Assert.Equal(trace.LoopBasis.Select(slot => slot.Structure), sums.TraceLoopBasis.Select(slot => slot.Structure));
        Expect.Relative(factor * trace.TreeLoopInterference(jamps, traces), sums.TreeLoopInterference(tree, loop, quarkLoop, 5));
        Expect.Relative(factor * trace.LoopSquared(traces), sums.LoopSquared(loop, quarkLoop, 5));
    }

    private static SumClass? TraceClass(SumClass g) => SumClass.All.FirstOrDefault(other =>
        other.IsTrace && other.IsLike(g) && other.Request.Loop >= Math.Min(1, g.Request.Loop));
}

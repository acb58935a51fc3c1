using ColorGen.Core.Amplitudes;
using ColorGen.Core.Bases;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Tests.Amplitudes;

public class AmplitudeTests
{
    [Fact]
    public void Work_on_terms_that_are_already_written_out_heeds_cancellation()
    {
        using var source = new CancellationTokenSource();
        BasisSet bases = BasisSet.For(new SumRequest("qbq qbq g"), [], source.Token);
        var amplitude = new Amplitude(3, bases.Tree);
        Basis traces = bases.Trace(0);
        Assert.NotNull(amplitude.MapOf(traces));
        source.Cancel();
        Assert.Throws<OperationCanceledException>(() => amplitude.MapOf(traces));
        Assert.Throws<OperationCanceledException>(() => amplitude.Operands(keepsN: false));
    }
}

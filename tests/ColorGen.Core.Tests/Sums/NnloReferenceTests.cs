using System.Numerics;
using System.Text.Json;
using ColorGen.Core.Bases;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Tests.Sums;

/// <summary>The plans against sums over explicit SU(3) matrices.</summary>
public class NnloReferenceTests
{
    public static TheoryData<string> Files => NnloFile.Names;

    [Theory, MemberData(nameof(Files))]
    public void Correlators_and_exchange_match_the_reference(string name)
    {
        var file = new NnloFile(name);
        var sums = new PlannedSums(RequestOf(file));
        Amplitudes[] helicities = [.. file.Helicities.Select(helicity => new Amplitudes(sums, helicity))];
        Complex[] Total(Func<Amplitudes, Complex[]> of) => [.. of(helicities[0]).Zip(of(helicities[1]), Complex.Add)];

        file.Check("treeLoop", Total(x => sums.Run("TreeLoopInterference", x.Tree, x.Loop, x.QuarkLoop)));
        file.Check("treeLoop", Total(x => [ByDuals(sums, x)]));
        file.Check("treeTwoLoop", Total(x => sums.Run("TreeTwoLoopInterference", x.Tree, x.TwoLoop)));
        file.Check("correlations", Total(x => sums.Run("Correlate", x.Tree)));
        file.Check("treeLoopCorrelations", Total(x => sums.Run("CorrelateTreeLoop", x.Tree, x.Loop, x.QuarkLoop)));
        file.Check("loopCorrelations", Total(x => sums.Run("CorrelateLoop", x.Loop, x.QuarkLoop)));
        file.CheckDoubles(sums.Pairs, Total(x => sums.Run("CorrelateDouble", x.Tree)));
        file.Check("tripoles", sums.Triples, Total(x => sums.Run("CorrelateTripole", x.Tree)));
        Complex[] tripoles = Total(x => sums.Run("CorrelateTreeLoopTripole", x.Tree, x.Loop, x.QuarkLoop));
        file.Check("treeLoopTripoles", sums.Triples, tripoles);

        Complex[] weights = file.Values("weights", sums.Pairs);
        Complex[] W(Complex[] full) => sums.Exchange(weights, full);
        file.Check("born", Total(x => [sums.Overlap(x.FullTree, x.FullTree)]));
        file.Check("loopSquared", Total(x => [sums.Overlap(x.FullLoop, x.FullLoop)]));
        file.Check("twoLoopWLoop", Total(x => [sums.Overlap(x.FullTwoLoop, W(x.FullLoop))]));
        file.Check("twoLoopWWTree", Total(x => [sums.Overlap(x.FullTwoLoop, W(W(x.FullTree)))]));
        file.Check("evolved", Total(x => Exponential(W, x.FullTree) is var evolved ? [sums.Overlap(evolved, evolved)] : []));
    }

    private static SumRequest RequestOf(NnloFile file)
    {
        var request = new SumRequest(file.Text("process"))
        {
            Loop = 2,
            Basis = Enum.Parse<BasisKind>(file.Text("basis")),
            Normalization = Enum.Parse<Normalization>(file.Text("normalization")),
        };
        string[] loops = [.. file.Helicities[0].Root.GetProperty("loop").EnumerateObject().Select(slot => slot.Name)];
        bool loopsInTraces = request.Basis == BasisKind.Minimal && loops[0].Contains('(');
        return loopsInTraces ? request with { LoopStructures = new(loops) } : request;
    }

    private static Complex ByDuals(PlannedSums sums, Amplitudes x) => sums.Run("ApplyLoopMatrix", x.Tree)
        .Zip([.. x.Loop, .. x.QuarkLoop.Select(slot => PlannedSums.Nf * slot)], (dual, loop) => Complex.Conjugate(dual) * loop)
        .Aggregate(Complex.Add);

    private static Complex[] Exponential(Func<Complex[], Complex[]> apply, Complex[] vector)
    {
        Complex[] total = vector, term = vector;
        for (int order = 1; order <= 30; order++)
        {
            term = [.. apply(term).Select(slot => slot / order)];
            total = [.. total.Zip(term, Complex.Add)];
        }
        return total;
    }

    private sealed class Amplitudes(PlannedSums sums, ReferenceHelicity helicity)
    {
        public Complex[] Tree => Read(SumSpan.Tree);
        public Complex[] Loop => Read(SumSpan.Loop);
        public Complex[] QuarkLoop => Read(SumSpan.QuarkLoop);
        public Complex[] TwoLoop => Read(SumSpan.TwoLoop);
        public Complex[] FullTree => sums.Run("ToFullBasis", Tree);
        public Complex[] FullLoop => sums.Run("LoopToFullBasis", Loop, QuarkLoop);
        public Complex[] FullTwoLoop => sums.Run("TwoLoopToFullBasis", TwoLoop);

        private Complex[] Read(SumSpan span)
        {
            Basis basis = sums.BasisOf(span);
            int count = helicity.Root.TryGetProperty(span.Name, out JsonElement table) ? table.GetPropertyCount() : 0;
            Assert.Equal(count, basis.Count);
            return helicity.Table(span.Name, Arrays.Of(count, Key));

            string Key(int slot) => basis.IsMinimal ? string.Join(' ', basis.Legs(slot)) : basis.Text(slot);
        }
    }
}

using System.Numerics;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Tests.Sums;

/// <summary>
/// Six and seven partons, which have no reference values. The correlators use colour conservation and symmetry; ApplyExchange
/// uses neither. Random weights for the pairs hold every entry of a correlator to it in one number.
/// </summary>
public class NnloIdentityTests
{
    private readonly Random _random = new(1);

    [Theory, Trait("Suite", "Full")]
    [InlineData("6g", 3), InlineData("qbq 4g", 4), InlineData("qbq qbq gg", 2), InlineData("u u~ > d d~ s s~", 3)]
    [InlineData("7g", 3), InlineData("qbq 5g", 3), InlineData("qbq QbQ ggg", 3)]
    public void Correlators_agree_with_exchange_and_with_the_trace_basis(string process, int nc)
    {
        var request = new SumRequest(process) { Loop = 1, Nc = nc };
        PlannedSums sums = new(request), traces = new(request with { Basis = BasisKind.Trace });
        Complex[] tree = Vector(sums, SumSpan.Tree);
        Complex[] loop = Vector(sums, SumSpan.Loop), quarkLoop = Vector(sums, SumSpan.QuarkLoop);
        var found = new Correlators(sums, tree, loop, quarkLoop);
        Complex[] m0 = sums.Run("ToFullBasis", tree), m1 = sums.Run("LoopToFullBasis", loop, quarkLoop);

        CheckConservation(sums, m1);
        CheckCasimirs(sums, found, sums.Overlap(m0, m1), sums.Overlap(m1, m1));
        CheckPairs(sums, found, m0, m1);

        var other = new Correlators(traces, sums.Run("ToTraceBasis", tree), sums.Run("LoopToTraceBasis", loop, quarkLoop), []);
        foreach ((Complex[] first, Complex[] second) in found.All.Zip(other.All))
            Programs.AssertClose(first, second);
    }

    /// <summary>The exchanges of one leg with all others give minus its Casimir.</summary>
    private static void CheckConservation(PlannedSums sums, Complex[] full)
    {
        foreach (Leg leg in sums.Program.Process.Partons)
        {
            Complex[] exchanged = sums.Exchange(sums.Pairs.Select(pair => pair.Contains(leg.Number) ? Complex.One : 0), full);
            Programs.AssertClose([.. full.Select(slot => -Casimir(sums, leg) * slot)], exchanged);
        }
    }

    private static void CheckCasimirs(PlannedSums sums, Correlators found, Complex treeLoop, Complex loopSquared)
    {
        foreach (Leg leg in sums.Program.Process.Partons)
        {
            Programs.AssertClose([Casimir(sums, leg) * treeLoop], [found.TreeLoop[sums.Entry(leg.Number, leg.Number)]]);
            Programs.AssertClose([Casimir(sums, leg) * loopSquared], [found.Loop[sums.Entry(leg.Number, leg.Number)]]);
        }
    }

    private static double Casimir(PlannedSums sums, Leg leg) =>
        sums.Program.Request.Nc is var n && leg.Kind == LegKind.Gluon ? n : (n * n - 1) / (2.0 * n);

    private static void Close(Complex expected, Complex found) => Programs.AssertClose([expected], [found]);

    private static Complex Dot(IEnumerable<double> weights, IEnumerable<Complex> values) =>
        weights.Zip(values, (weight, value) => weight * value).Aggregate(Complex.Add);

    /// <summary>With U = Σ u_p T_p and V likewise: ⟨U⟩, ⟨UV⟩ and the commutator ⟨[U, V]⟩.</summary>
    private void CheckPairs(PlannedSums sums, Correlators found, Complex[] m0, Complex[] m1)
    {
        int[][] pairs = sums.Pairs;
        double[] u = [.. pairs.Select(_ => _random.NextDouble() - 0.5)], v = [.. pairs.Select(_ => _random.NextDouble() - 0.5)];
        Complex[] Apply(double[] weights, Complex[] full) => sums.Exchange(weights.Select(weight => (Complex)weight), full);
        Complex[] u0 = Apply(u, m0), v0 = Apply(v, m0), u1 = Apply(u, m1), v1 = Apply(v, m1);

        // The lower triangle for one, so that the mirrored entries are held too.
        Close(sums.Overlap(m0, u1), Dot(u, pairs.Select(pair => found.TreeLoop[sums.Entry(pair[1], pair[0])])));
        Close(sums.Overlap(m1, u1), Dot(u, pairs.Select(pair => found.Loop[sums.Entry(pair[0], pair[1])])));
        Complex product = sums.Overlap(u0, v0);
        Programs.AssertClose([product.Real], [Dot(u.SelectMany(_ => v, (a, b) => a * b), found.Double)]);

        // [T_i·T_j, T_j·T_k] is −i times the tripole, and so is each cyclic shift of it.
        double[] cross = [.. sums.Triples.Select(legs => Cross(legs[0], legs[1], legs[2]))];
        Programs.AssertClose([2 * product.Imaginary], [-Dot(cross, found.Tripole)]);
        Close(sums.Overlap(u0, v1) - sums.Overlap(v0, u1), -Complex.ImaginaryOne * Dot(cross, found.LoopTripole));

        double Cross(int i, int j, int k)
        {
            int a = IndexOf(i, j), b = IndexOf(j, k), c = IndexOf(i, k);
            return u[a] * (v[b] - v[c]) + u[b] * (v[c] - v[a]) + u[c] * (v[a] - v[b]);
        }

        int IndexOf(int i, int j) => Array.FindIndex(pairs, pair => pair[0] == i && pair[1] == j);
    }

    private Complex[] Vector(PlannedSums sums, SumSpan span) =>
        Arrays.Of(sums.BasisOf(span).Count, _ => new Complex(_random.NextDouble() - 0.5, _random.NextDouble() - 0.5));

    private sealed class Correlators(PlannedSums sums, Complex[] tree, Complex[] loop, Complex[] quarkLoop)
    {
        public Complex[] TreeLoop { get; } = sums.Run("CorrelateTreeLoop", tree, loop, quarkLoop);
        public Complex[] Loop { get; } = sums.Run("CorrelateLoop", loop, quarkLoop);
        public Complex[] Double { get; } = sums.Run("CorrelateDouble", tree);
        public Complex[] Tripole { get; } = sums.Run("CorrelateTripole", tree);
        public Complex[] LoopTripole { get; } = sums.Run("CorrelateTreeLoopTripole", tree, loop, quarkLoop);

        public Complex[][] All => [TreeLoop, Loop, Double, Tripole, LoopTripole];
    }
}

namespace ColorGen.Sums.Tests;

/// <summary>The identities that make the poles of primitive amplitudes add up to Catani's operator.</summary>
public class PoleTests
{
    private const double Nf = 5;

    public static TheoryData<string> WithPrimitives => SumClass.Where(g => g.HasMinimalLoop);
    public static TheoryData<string> WithCorrelators => SumClass.Where(g => g.HasMinimalLoop && g.Request.Correlators);

    /// <summary>With m outermost lines of k, the sums over slots of m and of m − 1 give 2k C_F, and (k − 1)(N + nf).</summary>
    [Theory, MemberData(nameof(WithPrimitives))]
    public void Single_poles_add_up_to_multiples_of_Born(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var tree = random.NextVector(sums.TreeSize);
        double Ratio(Func<Subamplitude, Complex> mixed, Func<Subamplitude, Complex> closed)
        {
            var loop = Poles.OfSlots(sums, sums.LoopBasis, tree, mixed);
            return sums.Virtual(tree, loop, Poles.OfSlots(sums, sums.QuarkLoopBasis, tree, closed), Nf) / (2 * sums.Born(tree));
        }

        int k = g.Quarks.Length;
        Expect.Close(k * (g.N - 1 / g.N), Ratio(slot => slot.OutermostLines, _ => 0), 1e-12 * g.N);
        Expect.Close((k - 1) * g.N, Ratio(slot => slot.OutermostLines - 1, _ => 0), 1e-12 * g.N);
        Expect.Close((k - 1) * Nf, Ratio(_ => 0, slot => slot.OutermostLines - 1), 1e-12 * Nf);
    }

    [Theory, MemberData(nameof(WithCorrelators))]
    public void Soft_poles_of_Virtual_are_those_of_Correlate(string name)
    {
        var (_, sums, random) = SumClass.Open(name);
        var tree = random.NextVector(sums.TreeSize);
        int n = sums.LegCount;
        double[] logs = [.. Enumerable.Range(0, n * n).Select(_ => random.NextDouble())], matrix = sums.Correlate(tree);
        double Log((int I, int J) pair) => logs[(Math.Min(pair.I, pair.J) - 1) * n + Math.Max(pair.I, pair.J) - 1];

        var loop = Poles.OfSlots(sums, sums.LoopBasis, tree, slot => slot.SoftPairs.Sum(Log));
        double expected = -4 * Enumerable.Range(0, n * n).Where(k => k / n < k % n).Sum(k => logs[k] * matrix[k]);
        Expect.Relative(expected, sums.Virtual(tree, loop, new Complex[sums.QuarkLoopSize], Nf));
    }
}

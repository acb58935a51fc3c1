namespace ColorGen.Sums.Tests;

/// <summary>The identities that make the poles of primitive amplitudes add up to Catani's operator.</summary>
public class PoleTests
{
    public static TheoryData<string> WithPrimitives => SumClass.Where(g => g.HasPrimitives);
    public static TheoryData<string> WithCorrelators => SumClass.Where(g => g.HasPrimitives && g.Request.Correlators);

    [Theory, MemberData(nameof(WithPrimitives))]
    public void Primitives_equal_to_their_trees_give_a_multiple_of_Born(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var tree = random.NextVector(sums.TreeSize);
        var loop = Poles.Primitives(sums, sums.LoopBasis, tree, _ => 1);
        var quarkLoop = Poles.Primitives(sums, sums.QuarkLoopBasis, tree, _ => g.Quarks is [] ? 1 : 0);
        double ratio = g.Quarks is [] ? 2 * g.N + 2 * 5 : 2 * (g.N - 1 / g.N);
        Expect.Relative(ratio * sums.Born(tree), sums.Virtual(tree, loop, quarkLoop, nf: 5));
    }

    [Theory, MemberData(nameof(WithCorrelators))]
    public void Soft_poles_of_Virtual_are_those_of_Correlate(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var tree = random.NextVector(sums.TreeSize);
        int n = sums.LegCount;
        double[] logs = [.. Enumerable.Range(0, n * n).Select(_ => random.NextDouble())], matrix = sums.Correlate(tree);
        double Log((int I, int J) pair) => logs[(Math.Min(pair.I, pair.J) - 1) * n + Math.Max(pair.I, pair.J) - 1];

        var loop = Poles.Primitives(sums, sums.LoopBasis, tree, legs => Poles.Neighbors(g, legs).Sum(Log));
        double expected = -4 * Enumerable.Range(0, n * n).Where(k => k / n < k % n).Sum(k => logs[k] * matrix[k]);
        Expect.Relative(expected, sums.Virtual(tree, loop, new Complex[sums.QuarkLoopSize], nf: 5));
    }
}

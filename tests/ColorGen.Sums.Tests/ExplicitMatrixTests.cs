namespace ColorGen.Sums.Tests;

/// <summary>The sums by brute force over explicit SU(N) matrices, with no Fierz identity.</summary>
public class ExplicitMatrixTests
{
    public static TheoryData<string> Small => SumClass.Where(IsSmall);
    public static TheoryData<string> Loops => SumClass.Where(g => IsSmall(g) && g.Request.Loop > 0);
    public static TheoryData<string> Correlators =>
        SumClass.Where(g => IsSmall(g) && g.Request.Correlators && g.Partons.Length < 5);

    [Theory, MemberData(nameof(Small))]
    public void Trees_match(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        Complex[] bra = random.NextVector(sums.TreeSize), ket = random.NextVector(sums.TreeSize);
        var (left, right) = (g.Tree(bra).Explicit, g.Tree(ket).Explicit);
        Expect.Relative(right.Overlap(right), sums.Born(ket), 1e-11);
        Expect.Relative(left.Overlap(right), sums.Interference(bra, ket), 1e-11);
    }

    [Theory, MemberData(nameof(Loops))]
    public void Loops_match(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var (tree, twoLoop) = (random.NextVector(sums.TreeSize), random.NextVector(sums.TwoLoopSize));
        var (loop, quarkLoop) = (random.NextVector(sums.LoopSize), random.NextVector(sums.QuarkLoopSize));
        var (born, one) = (g.Tree(tree).Explicit, g.Loop(loop, quarkLoop, 5).Explicit);
        Expect.Relative(born.Overlap(one), sums.TreeLoopInterference(tree, loop, quarkLoop, 5), 1e-11);
        Expect.Relative(one.Overlap(one), sums.LoopSquared(loop, quarkLoop, 5), 1e-11);
        if (sums.Loop < 2)
            return;
        var two = g.Amplitude(sums.TwoLoopBasis, twoLoop).Explicit;
        Expect.Relative(2 * born.Overlap(two).Real, sums.TwoLoopVirtual(tree, twoLoop), 1e-11);
    }

    [Theory, MemberData(nameof(Correlators))]
    public void Correlators_match(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var tree = random.NextVector(sums.TreeSize);
        var amplitude = g.Tree(tree);
        var correlated = sums.Legs.SelectMany(i => sums.Legs.Select(j => amplitude.Correlated(i, j).Explicit));
        Expect.Entries([.. correlated.Select(ket => amplitude.Explicit.Overlap(ket).Real)], sums.Correlate(tree), 1e-11);
    }

    private static bool IsSmall(SumClass g) =>
        Math.Pow(g.N * g.N - 1, g.Gluons.Length) * Math.Pow(g.N, 2 * g.Quarks.Length) < 6000;
}

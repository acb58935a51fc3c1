namespace ColorGen.Sums.Tests;

/// <summary>The closed forms of Del Duca, Dixon and Maltoni (hep-ph/9910563), by their labels there.</summary>
public class PaperTests
{
    private const double Nf = 5;

    public static TheoryData<string> FewGluons =>
        SumClass.Where(g => g is { IsMinimal: true, Quarks: [], Gluons.Length: > 0 and < 6 });

    [Theory, MemberData(nameof(FewGluons))]
    public void Square1largeN_is_exact_up_to_five_gluons(string name)
    {
        var (_, sums, random) = SumClass.Open(name);
        var tree = random.NextVector(sums.TreeSize);
        Expect.Relative(sums.Born(tree), sums.LeadingColorBorn(tree));
    }

    [Theory, InlineData(nameof(Gluons5)), InlineData(nameof(Gluons5Nc2))]
    public void Virtual_of_five_gluons_is_nlo5final(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var trees = new GraphSum(50, random, new CubicGraphs(g.Partons, [], random).Tree);
        var (loop, quarkLoop) = (random.NextVector(12), random.NextVector(12));
        Complex[] twisted = [.. sums.LoopBasis.Select(slot => slot.Legs).Select(s => trees[[s[1], s[3], s[0], s[2], s[4]]])];
        Complex[] direct = trees.In(sums.LoopBasis);

        var sum = loop.Dot(direct) + Nf / g.N * quarkLoop.Dot(direct)
            + (12 * loop.Dot(twisted) + 2 * Nf / g.N * quarkLoop.Dot(twisted)) / (g.N * g.N);
        Expect.Relative(4 * C(6, g.N) * sum.Real, sums.Virtual(trees.In(sums.TreeBasis), loop, quarkLoop, Nf));
    }

    [Theory, InlineData(nameof(Gluons4)), InlineData(nameof(Gluons4Nc5))]
    public void LoopSquared_of_four_gluons_is_nnlo4final_with_the_true_nf_squared_term(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var (loop, quarkLoop) = (random.NextVector(3), random.NextVector(3));
        double n2 = g.N * g.N, x = Nf / g.N, a = 24 / n2, b = 2 / n2, d = -1 / n2 + 3 / (n2 * n2);
        static double Form(Complex[] u, Complex[] v, double diagonal, double all) =>
            (diagonal * u.Dot(v) + all * Complex.Conjugate(u.Sum()) * v.Sum()).Real;

        // The paper has 1 − b for the last 1/2: it squares 2 tr(σ), where the structure is tr(σ) + tr(σ reversed).
        double sum = Form(loop, loop, 2, a) + 4 * x * Form(loop, quarkLoop, 1, b)
            + 4 * x * x * Form(quarkLoop, quarkLoop, 0.5, d);
        Expect.Relative(C(6, g.N) * sum / (g.Half ? 16 : 1), sums.LoopSquared(loop, quarkLoop, Nf));
    }

    private static double C(int n, double colors) => Math.Pow(colors, n - 2) * (colors * colors - 1);
}

namespace ColorGen.Sums.Tests;

/// <summary>The terms of an expansion give the oracle's sum at every N, not only at the class's own.</summary>
public class ExpansionTests
{
    private static double[] Colors { get; } = [2, 3, 4.5, 50];

    public static TheoryData<string> Trees => SumClass.Where(g => g.Request.Expansion);
    public static TheoryData<string> Loops => SumClass.Where(g => g.Request is { Expansion: true, Loop: > 0 });
    public static TheoryData<string> TwoLoops => SumClass.Where(g => g.Request is { Expansion: true, Loop: 2 });

    [Theory, MemberData(nameof(Trees))]
    public void BornExpansion_adds_up_to_Born_at_every_N(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var tree = g.Input(sums.TreeBasis, random);
        double[] byPower = Outputs.Written<double>(sums.BornPowers.Length, terms => sums.BornExpansion(tree, terms));
        Assert.Equal(sums.BornPowers.Distinct().OrderDescending(), sums.BornPowers);
        foreach (double n in Colors)
        {
            double[] terms = [.. byPower.Zip(sums.BornPowers, (term, power) => term * Math.Pow(n, power))];
            double expected = (g with { N = n }).Tree(tree).Vector.Squared;
            Expect.Close(expected, terms.Sum(), 1e-12 * terms.Sum(Math.Abs), $"BornExpansion at N = {n}");
        }
    }

    [Theory, MemberData(nameof(Loops))]
    public void VirtualExpansion_adds_up_to_Virtual_at_every_N_and_nf(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var tree = g.Input(sums.TreeBasis, random);
        var (loop, quarkLoop) = (g.Input(sums.LoopBasis, random), g.Input(sums.QuarkLoopBasis, random));
        var powers = sums.VirtualPowers;
        double[] byPower = Outputs.Written<double>(powers.Length, terms => sums.VirtualExpansion(tree, loop, quarkLoop, terms));
        Assert.Distinct(powers);
        foreach (var (n, nf) in Colors.Zip([5, 0, 1.5, 80]))
        {
            var (bra, ket) = ((g with { N = n }).Tree(tree), (g with { N = n }).Loop(loop, quarkLoop, nf));
            double total = byPower.Zip(powers, (term, power) => term * Math.Pow(n, power.Nc) * Math.Pow(nf, power.Nf)).Sum();
            Expect.Close(2 * bra.Overlap(ket).Real, total, 1e-12 * bra.Scale * ket.Scale, $"VirtualExpansion at N = {n}");
        }
    }

    [Theory, MemberData(nameof(Loops))]
    public void LoopSquaredExpansion_adds_up_to_LoopSquared_at_every_N_and_nf(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var (loop, quarkLoop) = (g.Input(sums.LoopBasis, random), g.Input(sums.QuarkLoopBasis, random));
        var powers = sums.LoopSquaredPowers;
        double[] byPower = Outputs.Written<double>(powers.Length, terms => sums.LoopSquaredExpansion(loop, quarkLoop, terms));
        Assert.Equal(powers.Distinct().OrderBy(power => power.Nf).ThenByDescending(power => power.Nc), powers);
        foreach (var (n, nf) in Colors.Zip([5, 0, 1.5, 80]))
        {
            double[] terms = [.. byPower.Zip(powers, (term, power) => term * Math.Pow(n, power.Nc) * Math.Pow(nf, power.Nf))];
            double expected = (g with { N = n }).Loop(loop, quarkLoop, nf).Vector.Squared;
            Expect.Close(expected, terms.Sum(), 1e-12 * terms.Sum(Math.Abs), $"LoopSquaredExpansion at N = {n}");
        }
    }

    [Theory, MemberData(nameof(TwoLoops))]
    public void TwoLoopVirtualExpansion_adds_up_to_TwoLoopVirtual_at_every_N(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var (tree, twoLoop) = (g.Input(sums.TreeBasis, random), g.Input(sums.TwoLoopBasis, random));
        var powers = sums.TwoLoopVirtualPowers;
        double[] byPower = Outputs.Written<double>(powers.Length, terms => sums.TwoLoopVirtualExpansion(tree, twoLoop, terms));
        Assert.Equal(powers.Distinct().OrderDescending(), powers);
        foreach (double n in Colors)
        {
            var (bra, ket) = ((g with { N = n }).Tree(tree), (g with { N = n }).Amplitude(sums.TwoLoopBasis, twoLoop));
            double total = byPower.Zip(powers, (term, power) => term * Math.Pow(n, power)).Sum();
            Expect.Close(2 * bra.Overlap(ket).Real, total, 1e-12 * bra.Scale * ket.Scale, $"TwoLoopVirtualExpansion at N = {n}");
        }
    }
}

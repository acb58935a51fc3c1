namespace ColorGen.Sums.Tests;

/// <summary>The loop members against the oracle's sum over the printed structures, at the promised accuracy.</summary>
public class LoopTests
{
    private const double Nf = 4.5;

    public static TheoryData<string> OneLoop => SumClass.Where(g => g.Request.Loop > 0);
    public static TheoryData<string> WithTraces => SumClass.Where(g => g.Request.Loop > 0 && g.Sums.TraceLoopSize > 0);
    public static TheoryData<string> TwoLoops => SumClass.Where(g => g.Request.Loop > 1);

    [Theory, MemberData(nameof(OneLoop))]
    public void Virtual_and_TreeLoopInterference_are_the_sums_over_colours(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var tree = g.Input(sums.TreeBasis, random);
        var (loop, quarkLoop) = (g.Input(sums.LoopBasis, random), g.Input(sums.QuarkLoopBasis, random));
        var (bra, ket) = (g.Tree(tree), g.Loop(loop, quarkLoop, Nf));
        Expect.Virtual(bra, ket, sums.Virtual(tree, loop, quarkLoop, Nf));
        Expect.Overlap(bra, ket, sums.TreeLoopInterference(tree, loop, quarkLoop, Nf));
        Expect.Virtual(bra, g.Loop(loop, quarkLoop, 0), sums.Virtual(tree, loop, quarkLoop, 0));
    }

    [Theory, MemberData(nameof(OneLoop))]
    public void LoopSquared_and_LoopInterference_are_the_sums_over_colours(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var (braLoop, braQuarks) = (g.Input(sums.LoopBasis, random), g.Input(sums.QuarkLoopBasis, random));
        var (ketLoop, ketQuarks) = (g.Input(sums.LoopBasis, random), g.Input(sums.QuarkLoopBasis, random));
        var (bra, ket) = (g.Loop(braLoop, braQuarks, Nf), g.Loop(ketLoop, ketQuarks, Nf));
        Expect.Square(ket, sums.LoopSquared(ketLoop, ketQuarks, Nf));
        Expect.Overlap(bra, ket, sums.LoopInterference(braLoop, braQuarks, ketLoop, ketQuarks, Nf));
    }

    [Theory, MemberData(nameof(OneLoop))]
    public void LoopSquared_and_LoopInterference_agree_on_dense_input(string name)
    {
        var (_, sums, random) = SumClass.Open(name);
        var (loop, quarkLoop) = (random.NextVector(sums.LoopSize), random.NextVector(sums.QuarkLoopSize));
        Expect.Relative(sums.LoopInterference(loop, quarkLoop, loop, quarkLoop, Nf), sums.LoopSquared(loop, quarkLoop, Nf));
    }

    [Theory, MemberData(nameof(WithTraces))]
    public void LoopToTraceBasis_keeps_the_tensor(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var (loop, quarkLoop) = (g.Input(sums.LoopBasis, random), g.Input(sums.QuarkLoopBasis, random));
        Expect.SameTensor(
            g.Loop(loop, quarkLoop, Nf), g.Amplitude(sums.TraceLoopBasis, sums.LoopToTraceBasis(loop, quarkLoop, Nf)));
    }

    [Theory, MemberData(nameof(TwoLoops))]
    public void TwoLoopVirtual_is_the_sum_over_colours(string name)
    {
        var (g, sums, random) = SumClass.Open(name);
        var (tree, twoLoop) = (g.Input(sums.TreeBasis, random), g.Input(sums.TwoLoopBasis, random));
        Expect.Virtual(g.Tree(tree), g.Amplitude(sums.TwoLoopBasis, twoLoop), sums.TwoLoopVirtual(tree, twoLoop));
    }
}

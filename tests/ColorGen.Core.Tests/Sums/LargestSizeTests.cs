using System.Numerics;
using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Tests.Sums;

/// <summary>The plans at the limits, whose code is too much for every test run to compile, against exact sums.</summary>
[Trait("Suite", "Full")]
public class LargestSizeTests
{
    private const int Nf = 5;

    [Theory]
    [InlineData("11g", 3, 362_880)]
    [InlineData("qbq 9g", 2, 362_880)]
    [InlineData("qbq 9g", 11, 362_880)]
    [InlineData("12g", 3, 3_628_800)]
    [InlineData("qbq 10g", 4, 3_628_800)]
    public void Trees_of_eleven_and_twelve_partons(string process, int nc, int slots)
    {
        SumProgram program = SumCompiler.Compile(new SumRequest(process) { Nc = nc }, default);
        var tree = new SparseInput(program, "Tree", seed: 1);
        Assert.Equal(slots, tree.Values.Length);
        AssertClose(tree.Times(tree, nc), Run(program, "Born", tree)[0]);
        AssertClose(LeadingColor(program, tree, nc), Run(program, "LeadingColorBorn", tree)[0]);
    }

    [Fact]
    public void The_traces_of_ten_gluons_have_an_expansion()
    {
        SumProgram program = SumCompiler.Compile(new SumRequest("10g") { Basis = BasisKind.Trace, Expansion = true }, default);
        var tree = new SparseInput(program, "Tree", seed: 1);
        IReadOnlyList<int> powers = program.Lists.Single().Numbers;
        Complex[] byPower = Run(program, "BornExpansion", tree);

        AssertClose(tree.Times(tree, nc: 3), Run(program, "Born", tree)[0]);
        AssertClose(LeadingColor(program, tree, nc: 3), Run(program, "LeadingColorBorn", tree)[0]);
        foreach (int nc in (int[])[3, 7])
            AssertClose(tree.Times(tree, nc), byPower.Zip(powers, (term, power) => term.Real * Math.Pow(nc, power)).Sum());
    }

    [Theory, InlineData("9g", 3), InlineData("qbq 7g", 4)]
    public void Nine_partons_with_a_loop_and_correlations(string process, int nc)
    {
        SumProgram program = SumCompiler.Compile(new SumRequest(process) { Loop = 1, Correlators = true, Nc = nc }, default);
        SparseInput tree = new(program, "Tree", 1), loop = new(program, "Loop", 2), quarks = new(program, "QuarkLoop", 3);
        AssertClose(2 * (tree.Times(loop, nc) + Nf * tree.Times(quarks, nc)), Run(program, "Virtual", tree, loop, quarks)[0]);
        AssertClose(
            loop.Times(loop, nc) + 2 * Nf * loop.Times(quarks, nc) + Nf * Nf * quarks.Times(quarks, nc),
            Run(program, "LoopSquared", loop, quarks)[0]);
        Complex[] correlations = Run(program, "Correlate", tree);
        foreach ((int i, int j) in new[] { (0, 1), (0, 8), (1, 4), (3, 6) })
            AssertClose(tree.Times(tree, nc, new ColorCharge(i, j)), correlations[9 * i + j]);
    }

    [Fact]
    public void Ten_gluons_have_flows_and_traces()
    {
        SumProgram program = SumCompiler.Compile(new SumRequest("10g") { Flows = true }, default);
        var tree = new SparseInput(program, "Tree", seed: 1);
        Basis flows = program.Bases.Single(named => named.Name == "Flow").Basis;
        var coefficients = new Complex[flows.Count];
        foreach (int slot in tree.Occupied)
        {
            TraceSum ladder = tree.Tensor(slot);
            for (int k = 0; k < ladder.Count; k++)
            {
                double weight = (ladder.Scale * ladder.Weights[k].Value).ToDouble();
                coefficients[flows.IndexOf(ladder.Monomials[k])] += weight * tree.Values[slot];
            }
        }
        Assert.Equal(coefficients, Run(program, "ToTraceBasis", tree));
        Assert.Equal(coefficients.Select(coefficient => coefficient * coefficient), Run(program, "FlowWeights", tree));
    }

    /// <summary>The size of a flow, times the squared coefficients of the traces that the structures expand to.</summary>
    private static Rational LeadingColor(SumProgram program, SparseInput tree, Rational nc)
    {
        var coefficients = new Dictionary<Monomial, Rational>();
        foreach (int slot in tree.Occupied)
        {
            TraceSum tensor = tree.Tensor(slot);
            foreach ((Monomial flow, var weight) in tensor.Monomials.Zip(tensor.Weights))
                coefficients[flow] = coefficients.GetValueOrDefault(flow, 0) + tensor.Scale * weight.Value * tree.Values[slot];
        }
        int lines = program.Process.Gluons.Length + program.Process.Quarks.Length;
        return nc.Pow(lines - 2) * (nc * nc - 1) * coefficients.Values.Aggregate((Rational)0, (sum, x) => sum + x * x);
    }

    private static Complex[] Run(SumProgram program, string name, params SparseInput[] inputs) => Interpreter.Run(
        program.Sums.Single(sum => sum.Sum.UniqueName == name).Sum.Plan, [.. inputs.Select(input => input.Numbers)], [Nf]);

    private static void AssertClose(Rational expected, Complex actual) =>
        Assert.Equal(1, actual.Real / expected.ToDouble(), 1e-12);
}

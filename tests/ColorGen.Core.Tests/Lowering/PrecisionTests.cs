using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Tests.Lowering;

/// <summary>Lowered code, run with all the digits of its constants, against exact rows.</summary>
public class PrecisionTests
{
    private const int Nf = 5;

    [Theory]
    [InlineData("qbq gg", 3), InlineData("6g", 3), InlineData("qbq 5g", 2), InlineData("qbq 5g", 1000), InlineData("8g", 3)]
    [InlineData("qbq 6g", 3), InlineData("qbq qbq ggg", 3)]
    public void Born_is_good_to_30_digits(string process, int nc)
    {
        SumProgram program = Programs.Of(new(process) { Nc = nc });
        var tree = new SparseInput(program, "Tree", seed: 1);
        AssertClose(tree.Times(tree, nc), Run(program, "Born", tree));
    }

    [Theory, InlineData("9g"), InlineData("qbq 7g")]
    public void Reflection_halves_the_blocks_at_no_loss(string process)
    {
        SumProgram program = Programs.Of(new(process));
        Kernel born = KernelOf(program, "Born");
        Assert.Contains("an even and an odd half", born.Method[0]);
        Assert.InRange(born.Operations, 1, 141_000);
        var tree = new SparseInput(program, "Tree", seed: 1);
        AssertClose(tree.Times(tree, 3), Run(program, "Born", tree));
    }

    [Theory, InlineData("6g"), InlineData("qbq 5g")]
    public void So_are_the_sums_at_one_loop(string process)
    {
        SumProgram program = Programs.Of(new(process) { Loop = 1 });
        SparseInput tree = new(program, "Tree", 1), loop = new(program, "Loop", 2), quarks = new(program, "QuarkLoop", 3);
        AssertClose(2 * (tree.Times(loop, 3) + Nf * tree.Times(quarks, 3)), Run(program, "Virtual", tree, loop, quarks));
        AssertClose(
            loop.Times(loop, 3) + 2 * Nf * loop.Times(quarks, 3) + Nf * Nf * quarks.Times(quarks, 3),
            Run(program, "LoopSquared", loop, quarks));
    }

    // The entries 64/3 and -8/3 give 64/3 (|a - b/8|² + 63/64 |b|²), by way of two square roots.
    [Fact]
    public void Literals_that_are_fractions_are_found_exactly()
    {
        Kernel born = KernelOf(Programs.Of(new("qbq gg")), "Born");
        Rational[] literals = [.. born.Entry.Body.OfType<Assignment>().SelectMany(assignment => assignment.Value.Parts())
            .OfType<Literal>().Select(literal => literal.Number.AsFraction()!)];
        Assert.Equal([new(-1, 8), new(63, 64), new Rational(64, 3)], literals.OrderBy(fraction => fraction.ToDouble()));
    }

    private static Kernel KernelOf(SumProgram program, string name) =>
        program.Sums.Single(sum => sum.Sum.UniqueName == name).Kernel;

    private static Real Run(SumProgram program, string name, params SparseInput[] inputs)
    {
        Lanes[][] lanes = [.. inputs.Select(input => Array.ConvertAll(input.Values, value => new Lanes(value, 0)))];
        return new Machine(program.Library, [Nf], choice: 0).Run(KernelOf(program, name), lanes)[0].Re;
    }

    private static void AssertClose(Rational expected, Real actual) =>
        Assert.InRange((actual.ToRational() / expected - 1).Abs().ToDouble(), 0, 1e-30);
}

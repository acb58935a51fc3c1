using System.Numerics;
using ColorGen.Core.Algebra;
using ColorGen.Core.Code;
using ColorGen.Core.Plans;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;
using ColorGen.Core.Tests.Lowering;

namespace ColorGen.Core.Tests.Blocks;

/// <summary>Sums whose transforms have loops: the plan, its code, and the code for a wide point, against exact entries.</summary>
public class LoopedFormsTests
{
    private const int Nf = 5;

    [Theory]
    [InlineData("8g", BasisKind.Minimal, 3), InlineData("qbq 6g", BasisKind.Minimal, 2), InlineData("7g", BasisKind.Trace, 4)]
    public void Trees_of_720_slots(string process, BasisKind basis, int nc) => CheckTree(process, basis, nc);

    [Trait("Suite", "Full")]
    [Theory]
    [InlineData("qbq 7g", BasisKind.Minimal, 2), InlineData("10g", BasisKind.Minimal, 3), InlineData("9g", BasisKind.Trace, 5)]
    public void Larger_trees(string process, BasisKind basis, int nc) => CheckTree(process, basis, nc);

    // They have several orbits, stabilisers with signs, and a second factor.
    [Trait("Suite", "Full")]
    [Theory, InlineData("8g", BasisKind.Minimal), InlineData("qbq 6g", BasisKind.Minimal)]
    public void Loops(string process, BasisKind basis)
    {
        string[] sums = ["Virtual", "LoopSquared", "ApplyLoopMatrix"];
        SumProgram program = SumCompiler.Compile(new(process) { Basis = basis, Loop = 1, Only = new(sums) }, default);
        SparseInput tree = new(program, "Tree", 1), loop = new(program, "Loop", 2), quarks = new(program, "QuarkLoop", 3);

        Check(program, "Virtual", 2 * (tree.Times(loop, 3) + Nf * tree.Times(quarks, 3)), Total, tree, loop, quarks);
        Rational squared = loop.Times(loop, 3) + 2 * Nf * loop.Times(quarks, 3) + Nf * Nf * quarks.Times(quarks, 3);
        Check(program, "LoopSquared", squared, Total, loop, quarks);
        Rational both = tree.Times(loop, 3) + tree.Times(quarks, 3);
        Check(program, "ApplyLoopMatrix", both, Dot([.. loop.Numbers, .. quarks.Numbers]), tree);
    }

    [Trait("Suite", "Full")]
    [Theory, InlineData("10g", 1_650_000), InlineData("qbq 8g", 1_500_000)]
    public void Ten_partons_use_the_reflection(string process, int operations) => Assert.InRange(
        SumCompiler.Compile(new(process) { Only = new(["Born"]) }, default).Sums[0].Kernel.Operations, 1_000_000, operations);

    private static void CheckTree(string process, BasisKind basis, int nc)
    {
        string[] sums = ["Born", "Interference", "ApplyMatrix"];
        SumProgram program = SumCompiler.Compile(new(process) { Basis = basis, Nc = nc, Only = new(sums) }, default);
        SparseInput x = new(program, "Tree", 1), y = new(program, "Tree", 2);

        Assert.Contains(program.Sums[0].Sum.Plan.Operations, operation => operation is Loop);
        Check(program, "Born", x.Times(x, nc), Total, x);
        Check(program, "Interference", x.Times(y, nc), Total, x, y);
        Check(program, "ApplyMatrix", x.Times(y, nc), Dot(x.Numbers), y);
    }

    private static double Total(Complex[] outputs) => outputs[0].Real + outputs[0].Imaginary;

    private static Func<Complex[], double> Dot(Complex[] bra) => outputs => bra.Zip(outputs, (a, b) => (a * b).Real).Sum();

    private static void Check(
        SumProgram program, string name, Rational exact, Func<Complex[], double> result, params SparseInput[] inputs)
    {
        (Sum sum, Kernel kernel) = program.Sums.Single(entry => entry.Sum.UniqueName == name);
        Complex[][] numbers = [.. inputs.Select(input => input.Numbers)];
        var machine = new Machine(program.Library, [Nf], 0);
        List<Complex[]> runs = [Interpreter.Run(sum.Plan, numbers, [Nf]), machine.Run(kernel, numbers)];
        if (kernel.WidePoint is { } wide)
            runs.Add(machine.RunWide(wide, numbers));
        Assert.All(runs, outputs => Assert.Equal(1, result(outputs) / exact.ToDouble(), 1e-11));
    }
}

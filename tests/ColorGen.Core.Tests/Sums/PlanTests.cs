using System.Numerics;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Plans;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums;

namespace ColorGen.Core.Tests.Sums;

/// <summary>The plans, interpreted, against the dense exact matrix, which knows no symmetry.</summary>
public class PlanTests
{
    private const double Nf = 4.5;

    public static TheoryData<string> All => Programs.Names;

    [Theory, MemberData(nameof(All))]
    public void Forms_equal_the_dense_sum(string name)
    {
        SumProgram program = Programs.Compiled(name);
        foreach ((Sum sum, _) in program.Sums)
        {
            Complex[][] x = Programs.RandomInputs(sum);
            Complex? expected = sum.UniqueName switch
            {
                "Born" => Form(Tree(0), Tree(0)),
                "Interference" => Form(Tree(0), Tree(1)),
                "Virtual" => 2 * Form(Tree(0), Loop(1)).Real,
                "TreeLoopInterference" => Form(Tree(0), Loop(1)),
                "LoopSquared" => Form(Loop(0), Loop(0)),
                "LoopInterference" => Form(Loop(0), Loop(2)),
                "TwoLoopVirtual" => 2 * Form(Tree(0), [(BasisOf(program, "TwoLoop"), x[1])]).Real,
                _ => null,
            };
            if (expected is null)
                continue;
            double[] parts = [.. Interpreter.Run(sum.Plan, x, [Nf]).Select(lanes => lanes.Real + lanes.Imaginary), 0];
            Programs.AssertClose([expected.Value], [new Complex(parts[0], parts[1])]);

            (Basis, Complex[])[] Tree(int input) => [(BasisOf(program, "Tree"), x[input])];

            (Basis, Complex[])[] Loop(int input) =>
                [(BasisOf(program, "Loop"), x[input]), (BasisOf(program, "QuarkLoop"), [.. x[input + 1].Select(a => Nf * a)])];
        }

        Complex Form((Basis Basis, Complex[] Values)[] bra, (Basis Basis, Complex[] Values)[] ket)
        {
            IEnumerable<Complex> terms =
                from a in bra
                from b in ket
                select Dot([.. a.Values.Select(Complex.Conjugate)], Product(program, a.Basis, b.Basis, b.Values));
            return terms.Aggregate(Complex.Add);
        }
    }

    [Theory, MemberData(nameof(All))]
    public void ApplyMatrix_equals_the_dense_product(string name)
    {
        SumProgram program = Programs.Compiled(name);
        Sum sum = program.Sums.Single(entry => entry.Sum.Name == "ApplyMatrix").Sum;
        Basis tree = BasisOf(program, "Tree");
        Complex[][] x = Programs.RandomInputs(sum);
        Programs.AssertClose(Product(program, tree, tree, x[0]), Interpreter.Run(sum.Plan, x, []));
    }

    // N (N² − 1) times the square of the first coefficient, N.
    [Fact]
    public void Leading_colour_keeps_the_top_power_of_the_users_structures()
    {
        var request = new SumRequest("ggg") { TreeStructures = new(["Nc Tr(1,2,3)", "Tr(1,3,2)"]) };
        Sum sum = SumCompiler.Compile(request, default).Sums.Single(entry => entry.Sum.Name == "LeadingColorBorn").Sum;
        Programs.AssertClose([3 * 8 * 9], Interpreter.Run(sum.Plan, [[1, 1]], []));
    }

    // A dense sum takes n(n + 1)/2 operations and more.
    [Theory]
    [InlineData("6g", 124), InlineData("qbq 4g", 124), InlineData("7g", 1_100), InlineData("qbq 6g", 14_000)]
    public void Born_takes_few_operations(string process, int most) =>
        Assert.InRange(SumCompiler.Compile(new SumRequest(process), default).Sums[0].Kernel.Operations, 1, most);

    private static Basis BasisOf(SumProgram program, string name) => program.Bases.Single(basis => basis.Name == name).Basis;

    private static Complex Dot(Complex[] a, Complex[] b) => a.Zip(b, Complex.Multiply).Aggregate(Complex.Zero, Complex.Add);

    private static Complex[] Product(SumProgram program, Basis bra, Basis ket, Complex[] values)
    {
        var matrix = new ColorMatrix(bra, ket);
        var numbers = new Dictionary<MatrixEntry, Complex>();
        int n = program.Request.Nc;
        return Arrays.Of(bra.Count, row => Dot(values, Array.ConvertAll(matrix.Row(row), entry =>
            numbers.GetOrAdd(entry, _ => new Complex(entry.Real.At(n).ToDouble(), entry.Imaginary.At(n).ToDouble())))));
    }
}

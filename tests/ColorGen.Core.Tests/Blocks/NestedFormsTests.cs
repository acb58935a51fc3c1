using System.Numerics;
using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Code;
using ColorGen.Core.Lowering;
using ColorGen.Core.Matrices;
using ColorGen.Core.Plans;
using ColorGen.Core.Requests;
using ColorGen.Core.Tests.Lowering;

namespace ColorGen.Core.Tests.Blocks;

/// <summary>The forms of the largest sizes, on bases small enough to expand every structure and apply the dense matrix.</summary>
public class NestedFormsTests
{
    public static TheoryData<string, BasisKind, int, int> Cases => new()
    {
        { "5g", BasisKind.Minimal, 2, 3 },
        { "6g", BasisKind.Minimal, 2, 2 },
        { "7g", BasisKind.Minimal, 3, 3 },
        { "qbq 4g", BasisKind.Minimal, 3, 5 },
        { "g g > g u u~ g g", BasisKind.Minimal, 2, 2 },
        { "6g", BasisKind.Trace, 4, 3 },
        { "qbq 5g", BasisKind.Trace, 3, 4 },
    };

    [Theory, MemberData(nameof(Cases))]
    public void Each_form_is_that_of_the_dense_matrix(string process, BasisKind kind, int lowest, int nc)
    {
        var request = new SumRequest(process) { Basis = kind, Normalization = Normalization.Half };
        Basis basis = BasisSet.For(request, [], default).Tree;
        Polynomial[][] dense = Dense(basis);
        var matrix = new NestedMatrix(basis, lowest);
        var forms = new NestedForms(matrix);
        Patch[] roots = matrix.Roots(((Rational)nc).Pow);
        Complex[] x = Vector(basis.Count, seed: 1), y = Vector(basis.Count, seed: 2);
        Complex[] Times(Complex[] ket) => Product(dense, entry => entry.At(nc), ket);

        AssertResults([Dot(x, Times(x)).Real], forms.Squared(roots), x);
        AssertResults([Dot(x, Times(y)).Real, Dot(x, Times(y)).Imaginary], forms.Interference(roots), x, y);
        AssertResults([7 * Dot(x, x).Real], forms.Norm(7), x);
        Array.ForEach(Outputs(forms.Product(roots), y), outputs => Programs.AssertClose(Times(y), outputs));

        int[] powers = [.. dense[0].SelectMany(entry => entry.Terms).Select(term => term.Power).Distinct().OrderDescending()];
        Assert.Equal(powers, matrix.Powers);
        AssertResults(
            [.. powers.Select(power => Dot(x, Product(dense, entry => entry[power], x)).Real)],
            forms.Folded([.. powers.Select(wanted => matrix.Halves(power => power == wanted ? 1 : 0))]),
            x);
    }

    // Four to seven cosets, so that the last vector has each number of empty lanes.
    [Theory, InlineData("6g", 2), InlineData("qbq 5g", 3), InlineData("8g", 4), InlineData("qbq 7g", 5)]
    public void One_point_in_quartets_gives_the_same_square(string process, int lowest)
    {
        var matrix = new NestedMatrix(BasisSet.For(new SumRequest(process), [], default).Tree, lowest);
        Plan plan = new NestedForms(matrix).Squared(matrix.Roots(((Rational)3).Pow));
        Complex[] x = Vector(matrix.Basis.Count, seed: 1);
        var lowerer = new Lowerer(default);
        Kernel narrow = lowerer.Lower(plan, "Sum", "", unrolled: 0), wide = lowerer.LowerInQuartets(plan, narrow, [x.Length])!;

        Complex[] lanes = new Machine(lowerer.Library, [], 0).Run(wide, [x]);

        Assert.Equal(Quartet.Width, lanes.Length);
        Programs.AssertClose(Interpreter.Run(plan, [x], []), [lanes.Aggregate(Complex.Add)]);
    }

    private static Polynomial[][] Dense(Basis basis)
    {
        TraceSum[] tensors = Arrays.Of(basis.Count, slot => basis.Expand(slot).Real);
        var rows = new MatrixRows(tensors, basis.Context);
        return Array.ConvertAll(tensors, tensor => rows.Row(tensor));
    }

    private static Complex[] Vector(int size, int seed)
    {
        var random = new Random(seed);
        return Arrays.Of(size, _ => new Complex(random.NextDouble() - 0.5, random.NextDouble() - 0.5));
    }

    private static Complex[] Product(Polynomial[][] dense, Func<Polynomial, Rational> value, Complex[] ket)
    {
        var known = new Dictionary<Polynomial, Complex>();
        return [.. dense.Select(row => Dot([.. row.Select(entry => known.GetOrAdd(entry, _ => value(entry).ToDouble()))], ket))];
    }

    private static Complex Dot(Complex[] bra, Complex[] ket) =>
        bra.Zip(ket, (a, b) => Complex.Conjugate(a) * b).Aggregate(Complex.Add);

    /// <summary>Those of the plan, and those of its code.</summary>
    private static Complex[][] Outputs(Plan plan, params Complex[][] inputs)
    {
        var lowerer = new Lowerer(default);
        Kernel kernel = lowerer.Lower(plan, "Sum", "", Costs.UnrolledHot, [.. inputs.Select(input => input.Length)]);
        return [Interpreter.Run(plan, inputs, []), new Machine(lowerer.Library, [], 0).Run(kernel, inputs)];
    }

    private static void AssertResults(double[] expected, Plan plan, params Complex[][] inputs)
    {
        foreach (Complex[] outputs in Outputs(plan, inputs))
            Programs.AssertClose([.. expected], [.. outputs.Select(lanes => lanes.Real + lanes.Imaginary)]);
    }
}

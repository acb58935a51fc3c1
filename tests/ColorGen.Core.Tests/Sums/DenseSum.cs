using System.Numerics;
using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Tests.Sums;

/// <summary>A sum as its signature states it, from dense exact matrices, which know no symmetry.</summary>
internal sealed class DenseSum(SumProgram program, Sum sum, Complex[][] inputs, double nf)
{
    /// <summary>The sum of the signature's terms, with an operator, if there is one, applied to each ket.</summary>
    public Complex With(IColorOperator? @operator)
    {
        Complex total = 0;
        foreach (MatrixTerm term in sum.Signature.Matrices)
        {
            Complex[] bra = InputOf(term.Bra), product = Product(term.Bra, @operator, term.Ket);
            total += Weighted(term.Weight, Dot([.. bra.Select(Complex.Conjugate)], product));
        }
        return total;
    }

    /// <summary>⟨a|operator|ket⟩ for each structure a of the bra's basis.</summary>
    public Complex[] Product(SumSpan bra, IColorOperator? @operator, SumSpan ket)
    {
        Basis rows = program.BasisOf(bra).Basis;
        var matrix = new ColorMatrix(rows, program.BasisOf(ket).Basis);
        var numbers = new Dictionary<MatrixEntry, Complex>();
        int n = program.Request.Nc;
        return Arrays.Of(rows.Count, row => Dot(InputOf(ket), Array.ConvertAll(matrix.Row(Bra(rows.Expand(row))), Number)));

        Complex Number(MatrixEntry entry) =>
            numbers.GetOrAdd(entry, _ => new Complex(entry.Real.At(n).ToDouble(), entry.Imaginary.At(n).ToDouble()));

        Tensor Bra(Tensor tensor) => @operator?.Adjoint is { } adjoint
            ? new(adjoint.Apply(tensor.Real, program.Process), adjoint.Apply(tensor.Imaginary, program.Process))
            : tensor;
    }

    private Complex[] InputOf(SumSpan span) => inputs[sum.Signature.Inputs.ToList().IndexOf(span)];

    private Complex Weighted(string weight, Complex x) => weight.Split(' ').Reverse().Aggregate(x, (z, word) => word switch
    {
        "" => z,
        "2" => 2 * z,
        "nf" => nf * z,
        "nf^2" => nf * nf * z,
        "Re" => z.Real,
        _ => throw new ArgumentException($"'{word}' is no weight.", nameof(weight)),
    });

    private static Complex Dot(Complex[] a, Complex[] b) => a.Zip(b, Complex.Multiply).Aggregate(Complex.Zero, Complex.Add);
}

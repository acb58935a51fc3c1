using System.Numerics;
using ColorGen.Core.Code;
using ColorGen.Core.Maps;
using ColorGen.Core.Tests.Lowering;

namespace ColorGen.Core.Tests.Maps;

public class CompiledMapTests
{
    // Few columns are unrolled, and many loop over tables.
    [Theory]
    [InlineData(1, 0, 20)]
    [InlineData(0, 1, 20)]
    [InlineData(1, -2, 3000)]
    public void Rows_share_a_sum_and_keep_their_values(int real, int imaginary, int shared)
    {
        // One row is empty. Each other is a multiple of the sum of the first columns, and one more column.
        ComplexTerm[] Row(int n) =>
            [.. Enumerable.Range(0, shared).Select(k => new ComplexTerm(k, n * real, n * imaginary)), new(shared + n - 1, 0, 3)];
        ComplexTerm[][] rows = [[], .. Enumerable.Range(1, 10).Select(Row)];
        Complex[] inputs = [.. Enumerable.Range(0, shared + 10).Select(k => new Complex(k * k % 7, k % 5 - 2))];
        Complex Sum(ComplexTerm[] terms) => terms
            .Select(term => new Complex(term.Real.ToDouble(), term.Imaginary.ToDouble()) * inputs[term.Column])
            .Aggregate(Complex.Zero, Complex.Add);

        (Kernel kernel, Library library) =
            SumCompiler.CompileMap("Map", inputs.Length, rows, TestContext.Current.CancellationToken);

        Complex[] outputs = new Machine(library, [], 0).Run(kernel, [inputs]);
        Assert.Equal(rows.Select(Sum), outputs, (a, b) => Complex.Abs(a - b) <= 1e-12 * Complex.Abs(a));
        Assert.InRange(kernel.Operations, shared, 5 * shared);
    }
}

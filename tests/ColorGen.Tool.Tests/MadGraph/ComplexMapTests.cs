using System.Numerics;
using ColorGen.Tool.MadGraph;

namespace ColorGen.Tool.Tests.MadGraph;

public class ComplexMapTests
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    [InlineData(1, -2)]
    public void Rows_that_share_a_sum_keep_their_values(int real, int imaginary)
    {
        // Each row is a multiple of the sum of the first twenty columns, and one more column.
        ComplexTerm[] Row(int n) =>
            [.. Enumerable.Range(0, 20).Select(k => new ComplexTerm(k, n * real, n * imaginary)), new(19 + n, 0, 3)];
        ComplexTerm[][] rows = [.. Enumerable.Range(1, 10).Select(Row)];
        List<Complex> nodes = [.. Enumerable.Range(0, 30).Select(k => new Complex(k * k % 7, k % 5 - 2))];
        Complex Sum(IEnumerable<ComplexTerm> terms) => terms
            .Select(term => new Complex(term.Real.ToDouble(), term.Imaginary.ToDouble()) * nodes[term.Column])
            .Aggregate(Complex.Add);

        var map = new ComplexMap(nodes.Count, rows, default);
        foreach (IReadOnlyList<ComplexTerm> sum in map.Sums)
            nodes.Add(Sum(sum));

        Assert.NotEmpty(map.Sums);
        Assert.Equal(rows.Select(Sum), map.Outputs.Select(Sum), (a, b) => Complex.Abs(a - b) < 1e-12 * Complex.Abs(a));
    }
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Tests.Symmetry;

public class GroupTransformTests
{
    [Theory]
    [InlineData(2, new[] { 1, 1 })]
    [InlineData(4, new[] { 1, 1, 2, 3, 3 })]
    [InlineData(6, new[] { 1, 1, 5, 5, 5, 5, 9, 9, 10, 10, 16 })]
    public void Blocks_have_the_dimensions_of_the_irreducible_representations(int degree, int[] dimensions) =>
        Assert.Equal(dimensions, new GroupTransform([degree]).Irreps.Select(irrep => irrep.Dimension).Order());

    [Theory, InlineData(2), InlineData(3), InlineData(4), InlineData(5), InlineData(7)]
    public void The_transform_of_a_product_is_the_product_of_the_transforms(int degree)
    {
        var transform = new GroupTransform([degree]);
        int[][] elements = [.. Permutations.Of(degree).Select(order => order.Reversed())];
        var random = new Random(degree);
        int[] g = elements[random.Next(elements.Length)], h = elements[random.Next(elements.Length)];
        RealMatrix[] product = Of([.. h.Select(k => g[k])]), left = Of(g), right = Of(h);
        for (int block = 0; block < product.Length; block++)
        {
            RealMatrix expected = left[block] * right[block];
            for (int row = 0; row < expected.Rows; row++)
                Assert.Equal(expected.Row(row), product[block].Row(row), (a, b) => (a - b).Size < 1e-30);
        }

        RealMatrix[] Of(int[] element) =>
            transform.Matrices([.. elements.Select(other => other.SequenceEqual(element) ? Real.One : 0)]);
    }

    // The character of a swap is the dimension times the mean content of the boxes.
    [Theory, InlineData(3), InlineData(4), InlineData(5)]
    public void Each_representation_has_the_name_of_its_diagram(int degree)
    {
        var transform = new GroupTransform([degree]);
        var swap = new Real[transform.Order];
        swap[^2] = 1;
        foreach ((Irrep irrep, RealMatrix matrix) in transform.Irreps.Zip(transform.Matrices(swap)))
        {
            int[] rows = [.. irrep.Name.Trim('[', ']').Split(',').Select(int.Parse)];
            int contents = rows.Select((length, row) => length * (length - 1) / 2 - row * length).Sum();
            double trace = Enumerable.Range(0, matrix.Rows).Sum(k => matrix[k, k].ToDouble());
            Assert.Equal(2.0 * contents * irrep.Dimension / (degree * (degree - 1)), trace, 1e-12);
        }
    }
}

using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Tests.Symmetry;

public class GroupTransformTests
{
    [Theory]
    [InlineData(2, new[] { 1, 1 })]
    [InlineData(4, new[] { 1, 1, 2, 3, 3 })]
    [InlineData(6, new[] { 1, 1, 5, 5, 5, 5, 9, 9, 10, 10, 16 })]
    public void Blocks_have_the_dimensions_of_the_irreducible_representations(int degree, int[] dimensions) =>
        Assert.Equal(dimensions, new GroupTransform([degree]).Blocks.Select(block => block.Length).Order());

    [Theory, InlineData(2), InlineData(3), InlineData(4), InlineData(5), InlineData(7)]
    public void The_transform_of_a_product_is_the_product_of_the_transforms(int degree)
    {
        var transform = new GroupTransform([degree]);
        int[][] elements = [.. Permutations.Of(degree).Select(order => order.Reversed())];
        var random = new Random(degree);
        int[] g = elements[random.Next(elements.Length)], h = elements[random.Next(elements.Length)];
        double[][][] product = Of([.. h.Select(k => g[k])]), left = Of(g), right = Of(h);
        for (int block = 0; block < product.Length; block++)
        {
            Assert.Equal(
                Dense.TimesTransposed(left[block], Dense.Transpose(right[block])).SelectMany(row => row),
                product[block].SelectMany(row => row),
                (a, b) => Math.Abs(a - b) < 1e-13);
        }

        double[][][] Of(int[] element) =>
            transform.Matrices([.. elements.Select(other => other.SequenceEqual(element) ? 1.0 : 0)]);
    }
}

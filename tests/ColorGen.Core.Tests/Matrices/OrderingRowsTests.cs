using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Tests.Matrices;

public class OrderingRowsTests
{
    [Theory]
    [InlineData("3g"), InlineData("4g"), InlineData("5g"), InlineData("7g"), InlineData("qbq gg"), InlineData("qbq 5g")]
    [InlineData("g g > u g u~ g a"), InlineData("h > g g g g")]
    public void Sweeps_give_the_polynomials_that_expanding_does(string process)
    {
        foreach (BasisKind kind in Enum.GetValues<BasisKind>())
        {
            var request = new SumRequest(process) { Basis = kind, Normalization = Normalization.Half };
            Basis basis = BasisSet.For(request, [], default).Tree;
            Assert.NotNull(basis.Orders);
            var matrix = new ColorMatrix(basis, basis);
            foreach (int slot in (int[])[0, basis.Count / 3, basis.Count - 1])
                Assert.Equal(matrix.Row(basis.Expand(slot)), matrix.Row(slot));
        }
    }
}

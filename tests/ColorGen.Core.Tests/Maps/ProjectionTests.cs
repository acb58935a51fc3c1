using ColorGen.Core.Bases;
using ColorGen.Core.Maps;
using ColorGen.Core.Matrices;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Tests.Maps;

public class ProjectionTests
{
    // The Jacobi identity, and [λ³,λ⁴] = i f λ.
    [Theory]
    [InlineData("gggg", "f(1,4,x) f(x,2,3)", "0: 1, 1: -1")]
    [InlineData("gggg", "2/3 F(2,1,x) F(3,x,4)", "0: 2/3")]
    [InlineData("qbq gg", "I f(3,4,x) T(x,2,1)", "0: 1, 1: -1")]
    [InlineData("gggg", "Tr(1,2,3,4)", null)]
    [InlineData("gggg", "Nc f(1,4,x) f(x,2,3)", null)]
    [InlineData("gggg", "f(1,4,x) f(x,2,3) + Tr(1,2) Tr(3,4)", null)]
    [InlineData("qbq QbQ", "T(2,3) T(4,1)", null)]
    public void A_tensor_gets_its_coefficients_in_the_minimal_basis_or_none(string process, string structure, string? expected)
    {
        Basis minimal = BasisSet.For(new SumRequest(process), [], default).Tree;
        var tensors = new BasisTensors(Basis.OfStructures(minimal.Context, [structure], "structure"));

        MapTerm[]? terms = new Projection(new BasisTensors(minimal), default).Of(tensors)?.Transposed().Rows[0];

        Assert.Equal(expected, terms is null ? null : string.Join(", ", terms.Select(term => $"{term.Column}: {term.Weight}")));
    }

    [Theory]
    [InlineData("ggg", 0), InlineData("ggg", 1), InlineData("6g", 0), InlineData("6g", 1)]
    public void Ladders_and_rings_are_triangular(string process, int loop)
    {
        BasisSet bases = BasisSet.For(new SumRequest(process) { Loop = loop }, [], default);
        var tensors = new BasisTensors(loop == 0 ? bases.Tree : bases.Loop);

        Assert.Equal(SparseMap.Identity(tensors.Count).Rows, new Projection(tensors, default).Of(tensors)?.Rows);
    }
}

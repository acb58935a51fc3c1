using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Maps;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Amplitudes;

/// <summary>Writes a large operand out in products of traces, by expanding one tensor of each orbit of a small group.</summary>
internal sealed class OrbitExpansion
{
    private readonly ElementTable _group;
    private readonly OrbitSet _tensors;

    /// <param name="operand">The tensors.</param>
    /// <param name="operator">What is applied to them first, if anything.</param>
    /// <param name="terms">About how many terms they have in all.</param>
    /// <param name="process">The process.</param>
    public OrbitExpansion(Operand operand, IColorOperator? @operator, double terms, Process process)
    {
        var symmetries = new Symmetries(process, relabeling => !relabeling.Conjugates
            && Equals(@operator?.Relabel(relabeling), @operator) && operand.Action.Of(relabeling) is not null);
        SymmetryGroup group = symmetries.Within(Costs.ConvolutionOrder(terms));
        _group = new ElementTable(group, process.Partons.Count);
        _tensors = new OrbitSet(operand.Tensors.Count);
        foreach (Orbit orbit in operand.Action.Orbits(group))
            _tensors.Add(orbit);
    }

    /// <summary>The tensors whose terms are needed.</summary>
    public IEnumerable<int> Representatives => _tensors.Orbits.Select(orbit => orbit.Representative);

    /// <summary>The map from the tensors' coefficients to those of the products; null if a product has no row.</summary>
    /// <param name="terms">The terms of the representatives, with their final weights.</param>
    /// <param name="count">How many rows there are at least.</param>
    /// <param name="rowOf">The row of a term, or −1.</param>
    public ILargeMap? MapOf(IEnumerable<TraceTerm> terms, int count, Func<TraceTerm, int> rowOf)
    {
        var products = new OrbitSet(count);
        var transpose = new SparseMapBuilder(_tensors.Orbits.Count);
        foreach (TraceTerm term in terms)
        {
            int row = rowOf(term);
            if (row < 0 || products.PlacesOf(row).Length == 0)
            {
                SignedSlot Image(Relabeling element) => new(rowOf(term with { Monomial = element.Apply(term.Monomial) }), 1);
                SignedSlot[] images = [.. _group.Elements.Select(Image)];
                if (images.Any(image => image.Slot < 0))
                    return null;
                products.Add(new Orbit(images));
            }
            transpose.Add(_tensors.PlacesOf(term.Tensor)[0].Orbit, row, term.Weight);
        }
        return new OrbitMap(_group, _tensors, products, transpose.Build(products.Count).Rows).Transposed;
    }
}

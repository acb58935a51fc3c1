using ColorGen.Core.Algebra;

namespace ColorGen.Core.Symmetry;

/// <summary>Every element of a small group of permutations, by its number, with the table of their products.</summary>
internal sealed class ElementTable
{
    private readonly int[] _inverses;

    public ElementTable(SymmetryGroup group, int partons)
    {
        Relabeling[] elements = [new(Arrays.Range(0, partons))];
        foreach (GroupFactor factor in group.Factors)
            elements = factor.Extend(elements, (swap, element) => new Relabeling(factor.Swaps[swap].Apply(element.Images)));
        Elements = elements;

        var numbers = new Dictionary<int[], int>(ArrayComparer<int>.Instance);
        foreach (Relabeling element in elements)
            numbers.Number(element.Images);
        Products = Arrays.Of(Order * Order, k => numbers[elements[k % Order].Apply(elements[k / Order].Images)]);
        _inverses = Arrays.Of(Order, h => Array.IndexOf(Products, Order - 1, h * Order) % Order);
    }

    public IReadOnlyList<Relabeling> Elements { get; }

    public int Order => Elements.Count;

    /// <summary>Entry h·order + g is the number of g·h, which is h followed by g.</summary>
    public int[] Products { get; }

    public int Inverse(int element) => _inverses[element];
}

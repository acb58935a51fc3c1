using ColorGen.Core.Algebra;

namespace ColorGen.Core.Symmetry;

/// <summary>An edge of a symmetric group's Cayley graph: an element, as a swap of neighbours after its parent.</summary>
internal readonly record struct CayleyEdge(int Element, int Swap, int Parent);

/// <summary>A symmetric group of relabellings.</summary>
/// <param name="Swaps">What stands for the swaps of neighbours: (0 1), (1 2) and so on.</param>
/// <param name="Text">How a comment names it.</param>
internal sealed record GroupFactor(Relabeling[] Swaps, string Text)
{
    public int Degree => Swaps.Length + 1;

    /// <summary>Each element but the identity. Its parent is the identity, or is listed earlier.</summary>
    private List<CayleyEdge> Edges => field ??= ListEdges();

    /// <summary>Applies every element to each of some items. The items themselves come last, as the identity does.</summary>
    /// <param name="items">What the earlier factors have made.</param>
    /// <param name="swapped">What one of the swaps turns an item into.</param>
    public T[] Extend<T>(T[] items, Func<int, T, T> swapped)
    {
        var all = new T[(Edges.Count + 1) * items.Length];
        items.CopyTo(all, Edges.Count * items.Length);
        foreach ((int element, int swap, int parent) in Edges)
        {
            for (int k = 0; k < items.Length; k++)
                all[element * items.Length + k] = swapped(swap, all[parent * items.Length + k]);
        }
        return all;
    }

    private List<CayleyEdge> ListEdges()
    {
        var edges = new List<CayleyEdge>();
        foreach (int[] order in Permutations.Of(Degree))
        {
            // Putting k + 1 in front of k raises one digit of the lexicographic rank by one.
            int swap = 0;
            while (swap < Swaps.Length && Array.IndexOf(order, swap) > Array.IndexOf(order, swap + 1))
                swap++;
            if (swap == Swaps.Length)
                break;
            int digit = (int)Permutations.Count(Swaps.Length - Array.IndexOf(order, swap));
            edges.Add(new CayleyEdge(edges.Count, swap, Parent: edges.Count + digit));
        }
        edges.Reverse();
        return edges;
    }
}

/// <summary>
/// A product of symmetric groups. An element's number has a digit for each factor, the first factor's lowest, and each digit is
/// a place of that factor's <see cref="SymmetricTransform"/>. So the identity comes last.
/// </summary>
internal sealed class SymmetryGroup(IEnumerable<GroupFactor> factors)
{
    /// <summary>The factors, largest first.</summary>
    public GroupFactor[] Factors { get; } = [.. factors.OrderByDescending(factor => factor.Degree)];

    /// <summary>A symmetry outside the group that commutes with its only factor, and halves each block.</summary>
    public GroupFactor? Reflection { get; init; }

    public int[] Degrees => Array.ConvertAll(Factors, factor => factor.Degree);

    public double Order => Degrees.Aggregate(1.0, (order, degree) => order * Permutations.Count(degree));

    /// <summary>The transform's operations for each element.</summary>
    public double TransformCost =>
        Degrees.Sum(SymmetricTransform.CostPerElement) + (Reflection is null ? 0 : ReflectionSplit.CostPerElement(Degrees[0]));

    /// <summary>The share of a dense matrix's operations that its blocks keep, if no tensor has a stabiliser.</summary>
    public double BlockShare =>
        Degrees.Aggregate(Reflection is null ? 1 : 0.5, (cubes, degree) => cubes * SumOfCubes(degree)) / (Order * Order);

    public override string ToString() => string.Join(" x ", Factors.Select(factor => factor.Text));

    private static double SumOfCubes(int degree) => YoungDiagram.With(degree).Sum(diagram => Math.Pow(diagram.Dimension, 3));
}

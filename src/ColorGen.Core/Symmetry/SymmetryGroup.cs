using ColorGen.Core.Algebra;

namespace ColorGen.Core.Symmetry;

/// <summary>
/// A product of symmetric groups. An element's number has a digit for each factor, the first factor's lowest, and each digit is
/// a slot of that factor's <see cref="SymmetricTransform"/>. So the identity comes last.
/// </summary>
/// <param name="factors">For each factor, its swaps of neighbours: (0 1), (1 2) and so on.</param>
internal sealed class SymmetryGroup(IEnumerable<Relabeling[]> factors)
{
    /// <summary>The factors, largest first.</summary>
    public Relabeling[][] Factors { get; } =
        [.. factors.Where(swaps => swaps.Length > 0).OrderByDescending(swaps => swaps.Length)];

    public int[] Degrees => Array.ConvertAll(Factors, swaps => swaps.Length + 1);

    public double Order => Degrees.Aggregate(1.0, (order, degree) => order * Permutations.Count(degree));

    /// <summary>The transform's operations for each slot.</summary>
    public double TransformCost => Degrees.Sum(SymmetricTransform.CostPerSlot);

    /// <summary>The share of a dense matrix's operations that its blocks keep, if no tensor has a stabiliser.</summary>
    public double BlockShare => Degrees.Aggregate(1.0, (cubes, degree) => cubes * SumOfCubes(degree)) / (Order * Order);

    /// <summary>Each element of a factor but the identity, as a swap after an element that is listed earlier.</summary>
    public static IEnumerable<(int Element, int Swap, int Parent)> Words(int degree)
    {
        int[][] orders = [.. Permutations.Of(degree)];
        for (int element = orders.Length - 2; element >= 0; element--)
        {
            // Putting k + 1 in front of k raises one digit of the lexicographic rank by one.
            int PlaceOf(int k) => Array.IndexOf(orders[element], k);
            int swap = Enumerable.Range(0, degree - 1).First(k => PlaceOf(k) < PlaceOf(k + 1));
            yield return (element, swap, element + (int)Permutations.Count(degree - 1 - PlaceOf(swap)));
        }
    }

    private static double SumOfCubes(int degree) => Shape.With(degree).Sum(shape => Math.Pow(shape.Dimension, 3));
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>Halves the blocks of Sₘ with a reflection of the orderings, at no second transform.</summary>
/// <remarks>
/// Reading an ordering backwards commutes with every relabelling, and turns the representative a into ±r·a for some element r. So
/// c(k) = ±c(r k r), and each block commutes or anticommutes with ρ(r). The representative is chosen so that r is
/// (0 1)(2 3)(4 5)…, which numbers the places of an ordering from the inside out. In Young's basis the swap (k k+1) only mixes
/// pairs of columns: those of two tableaux in which boxes k and k + 1 have traded places. If their contents differ by d, it is
/// the reflection with cosine 1/d. Rotating each pair by half that angle makes every column even or odd, and a block never
/// couples one kind of column to both kinds. A pair is rotated as soon as its level is transformed, since later levels treat
/// columns alike.
/// </remarks>
internal sealed class Mirror
{
    private readonly Dictionary<int, RealMatrix> _rotations = [];
    private readonly Dictionary<YoungDiagram, List<int[]>> _tableaux = [];
    private readonly Dictionary<YoungDiagram, bool[]> _odd = [];

    /// <summary>One operation for each entry of a column that has a partner.</summary>
    public static double CostPerElement(int degree)
    {
        double cost = 0;
        for (int level = 4; level <= degree; level += 2)
        {
            foreach (YoungDiagram diagram in YoungDiagram.With(level))
            {
                int pairs = diagram.Tableaux().Count(contents => LeadsPair(contents, level));
                cost += 2.0 * diagram.Dimension * pairs / Permutations.Count(level);
            }
        }
        return cost;
    }

    /// <summary>The passes that the rotations add. Those of S₄ fit in the first.</summary>
    public static int Passes(int degree) => degree / 2 - 2;

    /// <summary>The tensor of an orbit without stabiliser on which a mirror acts as (0 1)(2 3)….</summary>
    /// <param name="orbit">The orbit, from any representative.</param>
    /// <param name="images">What the mirror turns each tensor into.</param>
    /// <param name="group">The one symmetric group.</param>
    public static int Representative(Orbit orbit, SignedSlot[] images, SymmetryGroup group)
    {
        int degree = group.Degrees[0], mirrored = images[orbit.Representative].Slot;
        int[] r = Permutations.AtRank(degree, Array.FindIndex(orbit.Images, image => image.Slot == mirrored)).Reversed();

        // The element h that takes r's pairs to neighbours has h r h⁻¹ in the wanted form.
        List<int> pairs = [];
        foreach (int k in Enumerable.Range(0, degree).Where(k => r[k] > k).OrderBy(k => r[k] - k))
            pairs.AddRange([k, r[k]]);
        pairs.AddRange(Enumerable.Range(0, degree).Where(k => r[k] == k));
        return orbit.Images[Permutations.Rank(Arrays.Of(degree, pairs.IndexOf).Reversed())].Slot;
    }

    /// <summary>The order of some gluons whose mirror image is (0 1)(2 3)… of it. An odd one out is in the middle.</summary>
    public static int[] InsideOut(int degree)
    {
        int[] order = Arrays.Of(degree, _ => degree - 1);
        for (int pair = 0; pair < degree / 2; pair++)
            (order[degree / 2 - 1 - pair], order[(degree + 1) / 2 + pair]) = (2 * pair + 1, 2 * pair);
        return order;
    }

    /// <summary>A rotation's transposed inverse, which is the rotation over its squared length.</summary>
    public static Step InverseTransposed(Step rotation)
    {
        Real scale = 1 / (1 + rotation.Matrix[0, 1] * rotation.Matrix[0, 1]);
        return rotation with { Matrix = RealMatrix.Of(2, 2, (i, j) => scale * rotation.Matrix[i, j]) };
    }

    /// <summary>
    /// Of a rotated pair, the column whose later box has the lower content is odd. So is one with both in a column.
    /// </summary>
    public bool[] OddColumns(YoungDiagram diagram) => _odd.GetOrAdd(diagram, _ => [.. TableauxOf(diagram).Select(IsOdd)]);

    /// <summary>The steps that rotate a representation's columns for the swap of its last two boxes.</summary>
    public IEnumerable<Step> Rotations(YoungDiagram diagram, Irrep irrep) =>
        from step in ColumnRotations(diagram, diagram.Boxes)
        from row in Enumerable.Range(0, irrep.Dimension)
        select step.Moved(column => irrep[row, column]);

    /// <summary>The rotations of every level, as steps on the columns of one row of a finished representation.</summary>
    public IEnumerable<Round> ColumnRotations(YoungDiagram diagram)
    {
        for (int level = 4; level <= diagram.Boxes; level += 2)
            yield return new Round([.. ColumnRotations(diagram, level)]);
    }

    private IEnumerable<Step> ColumnRotations(YoungDiagram diagram, int level)
    {
        List<int[]> tableaux = TableauxOf(diagram);
        var columns = Enumerable.Range(0, tableaux.Count).ToDictionary(column => tableaux[column], ArrayComparer<int>.Instance);
        foreach (int[] contents in tableaux.Where(contents => LeadsPair(contents, level)))
        {
            int[] swapped = [.. contents];
            (swapped[level - 2], swapped[level - 1]) = (contents[level - 1], contents[level - 2]);
            RealMatrix rotation = _rotations.GetOrAdd(contents[level - 1] - contents[level - 2], Rotation);
            yield return new Step(rotation, [columns[contents], columns[swapped]]);
        }
    }

    private static bool LeadsPair(int[] contents, int level) => contents[level - 1] - contents[level - 2] > 1;

    private static bool IsOdd(int[] contents)
    {
        bool odd = false;
        for (int k = 1; k < contents.Length; k += 2)
            odd ^= contents[k] < contents[k - 1];
        return odd;
    }

    /// <summary>Without its cosine, a rotation is one operation a row. The blocks make up for the lengths.</summary>
    private static RealMatrix Rotation(int distance)
    {
        Real tangent = ((Real)(distance - 1) / (distance + 1)).Sqrt();
        return RealMatrix.Square(2, 1, tangent, -tangent, 1);
    }

    private List<int[]> TableauxOf(YoungDiagram diagram) => _tableaux.GetOrAdd(diagram, _ => [.. diagram.Tableaux()]);
}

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
/// couples one kind of column to both kinds.
/// </remarks>
internal sealed class ReflectionSplit
{
    private readonly Dictionary<int, RealMatrix> _rotations = [];
    private readonly Dictionary<YoungDiagram, List<int[]>> _tableaux = [];
    private readonly Dictionary<(YoungDiagram, int), Step[]> _steps = [];
    private readonly Dictionary<YoungDiagram, bool[]> _odd = [];

    /// <summary>One operation for each entry of a column that has a partner.</summary>
    public static double CostPerElement(int degree)
    {
        double cost = 0;
        foreach (int level in Levels(degree))
        {
            foreach (YoungDiagram diagram in YoungDiagram.With(level))
            {
                int pairs = diagram.Tableaux().Count(contents => LeadsPair(contents, level));
                cost += 2.0 * diagram.Dimension * pairs / Permutations.Count(level);
            }
        }
        return cost;
    }

    /// <summary>The tensor of an orbit without stabiliser on which the reflection acts as (0 1)(2 3)….</summary>
    /// <param name="orbit">The orbit, from any representative.</param>
    /// <param name="images">What the reflection turns each tensor into.</param>
    /// <param name="group">The one symmetric group.</param>
    public static int Representative(Orbit orbit, SignedSlot[] images, SymmetryGroup group)
    {
        int degree = group.Degrees[0], reflected = images[orbit.Representative].Slot;
        int[] r = Permutations.AtRank(degree, Array.FindIndex(orbit.Images, image => image.Slot == reflected)).Reversed();

        // The element h that takes r's pairs to neighbours has h r h⁻¹ in the wanted form.
        List<int> pairs = [];
        foreach (int k in Enumerable.Range(0, degree).Where(k => r[k] > k).OrderBy(k => r[k] - k))
            pairs.AddRange([k, r[k]]);
        pairs.AddRange(Enumerable.Range(0, degree).Where(k => r[k] == k));
        return orbit.Images[Permutations.Rank(Arrays.Of(degree, pairs.IndexOf).Reversed())].Slot;
    }

    /// <summary>
    /// The one orbit of a basis that holds all orderings of some gluons, worked out from their ranks. Its representative is the
    /// ordering whose reflection is (0 1)(2 3)… of it. An odd one out is in the middle.
    /// </summary>
    public static Orbit OrbitOfOrderings(int degree)
    {
        int[] representative = Arrays.Of(degree, _ => degree - 1), element = Arrays.Range(0, degree), ordering = new int[degree];
        for (int pair = 0; pair < degree / 2; pair++)
            (representative[degree / 2 - 1 - pair], representative[(degree + 1) / 2 + pair]) = (2 * pair + 1, 2 * pair);
        var images = new SignedSlot[Permutations.Count(degree)];
        for (int number = 0; number < images.Length; number++, Permutations.Advance(element))
        {
            for (int place = 0; place < degree; place++)
                ordering[place] = element[degree - 1 - representative[place]];
            images[number] = new SignedSlot(Permutations.Rank(ordering), 1);
        }
        return new Orbit(images);
    }

    /// <summary>A transform, followed by the rotations of each row that it leaves.</summary>
    public SymmetricTransform After(SymmetricTransform transform, int degree)
    {
        IReadOnlyList<YoungDiagram> diagrams = YoungDiagram.With(degree);
        IEnumerable<Round> rotations = Levels(degree).Select(level => new Round([..
            from block in Enumerable.Range(0, diagrams.Count)
            from row in transform.Irreps[block].Rows
            from step in Rotations(diagrams[block], level)
            select step.Moved(column => row[column])]));
        return transform with
        {
            Rounds = [.. transform.Rounds, .. rotations],
            Irreps = [.. transform.Irreps.Zip(diagrams, (irrep, diagram) => irrep with { OddColumns = OddColumns(diagram) })],
        };
    }

    /// <summary>A block between rotated vectors. If they are rotated by U, it becomes U⁻ᵀ·ĉ·U⁻¹.</summary>
    public RealMatrix Rotated(RealMatrix block, YoungDiagram diagram)
    {
        Step[] steps = [.. Levels(diagram.Boxes).SelectMany(level => Rotations(diagram, level)).Select(InverseTransposed)];
        return OnEachRowAndTransposed(OnEachRowAndTransposed(block));

        RealMatrix OnEachRowAndTransposed(RealMatrix matrix)
        {
            Real[][] rows = Arrays.Of(matrix.Rows, matrix.Row);
            foreach (Real[] row in rows)
                Array.ForEach(steps, step => step.Apply(row));
            return RealMatrix.Of(matrix.Columns, matrix.Rows, (i, j) => rows[j][i]);
        }
    }

    /// <summary>The numbers of boxes that end a swap. The first swap needs no rotation, since it is diagonal already.</summary>
    private static IEnumerable<int> Levels(int degree) => Enumerable.Range(2, degree / 2 - 1).Select(swap => 2 * swap);

    /// <summary>A rotation's transposed inverse, which is the rotation over its squared length.</summary>
    private static Step InverseTransposed(Step rotation)
    {
        Real scale = 1 / (1 + rotation.Matrix[0, 1] * rotation.Matrix[0, 1]);
        return rotation with { Matrix = RealMatrix.Of(2, 2, (i, j) => scale * rotation.Matrix[i, j]) };
    }

    /// <summary>
    /// Of a rotated pair, the column whose later box has the lower content is odd. So is one with both in a column.
    /// </summary>
    private bool[] OddColumns(YoungDiagram diagram) => _odd.GetOrAdd(diagram, _ => [.. TableauxOf(diagram).Select(IsOdd)]);

    /// <summary>The steps on the columns of one row, for the swap of the boxes that were added last at a level.</summary>
    private Step[] Rotations(YoungDiagram diagram, int level) =>
        _steps.GetOrAdd((diagram, level), _ => [.. ListRotations(diagram, level)]);

    private IEnumerable<Step> ListRotations(YoungDiagram diagram, int level)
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

namespace ColorGen.Core.Symmetry;

/// <summary>
/// The Fourier transform on one symmetric group, in place and in Young's orthogonal form (D. Maslen, Math. Comp. 67 (1998)
/// 1121). Slot s holds the value at the s-th permutation in lexicographic order, read backwards.
/// </summary>
internal sealed class SymmetricTransform
{
    private readonly List<(int Level, Shape Shape, int[] Slots)> _steps = [];

    public SymmetricTransform(int degree)
    {
        Dictionary<Shape, int[][]> blocks = Transform(degree, 0);
        Blocks = [.. Shape.With(degree).Select(shape => blocks[shape])];
    }

    /// <summary>In order: the group of which a step joins the cosets, the shape whose mixer it applies, and its slots.</summary>
    public IReadOnlyList<(int Level, Shape Shape, int[] Slots)> Steps => _steps;

    /// <summary>For each shape, the slots of its block, column by column.</summary>
    public int[][][] Blocks { get; }

    /// <summary>The operations for each slot, without building the transform.</summary>
    public static double CostPerSlot(int degree)
    {
        static int JoinCost(Shape shape) =>
            shape.Smaller.Sum(JoinCost) + shape.Dimension * shape.Mixer.Length * (shape.Mixer.Length - 1);
        return Enumerable.Range(1, degree - 1).Sum(boxes =>
            Shape.With(boxes).Sum(shape => (double)shape.Dimension * JoinCost(shape)) / Permutations.Count(boxes + 1));
    }

    private Dictionary<Shape, int[][]> Transform(int level, int first)
    {
        if (level == 1)
            return new() { [Shape.With(1)[0]] = [[first]] };
        int cosetSize = (int)Permutations.Count(level - 1);
        Dictionary<Shape, int[][]>[] cosets = Arrays.Of(level, k => Transform(level - 1, first + k * cosetSize));
        var joined = Shape.With(level - 1).ToDictionary(shape => shape, JoinEachColumn);
        return Shape.With(level).ToDictionary(shape => shape, Block);

        Dictionary<Shape, int[]>[] JoinEachColumn(Shape shape) =>
            Arrays.Of(shape.Dimension, column => Join(level, shape, Array.ConvertAll(cosets, coset => coset[shape][column])));

        int[][] Block(Shape shape) => [.. shape.Smaller.SelectMany(smaller => joined[smaller]).Select(columns => columns[shape])];
    }

    /// <summary>Turns a column of a shape from each coset into one column of each larger shape.</summary>
    private Dictionary<Shape, int[]> Join(int level, Shape shape, int[][] columns)
    {
        if (columns.Length == 1)
            return new() { [shape.Larger.Single()] = columns[0] };

        // All cosets but the last are joined first, a smaller shape at a time. What comes back as this shape meets the last.
        var meeting = new List<int[]>();
        var siblings = new Dictionary<Shape, int[]>();
        int start = 0;
        foreach (Shape smaller in shape.Smaller)
        {
            int[][] parts = Arrays.Of(columns.Length - 1, k => Arrays.Of(smaller.Dimension, row => columns[k][start + row]));
            foreach (KeyValuePair<Shape, int[]> column in Join(level, smaller, parts))
                siblings[column.Key] = column.Value;
            meeting.Add(siblings[shape]);
            start += smaller.Dimension;
        }
        meeting.Add(columns[^1]);
        for (int row = 0; row < shape.Dimension; row++)
            _steps.Add((level, shape, [.. meeting.Select(column => column[row])]));

        var joined = new Dictionary<Shape, int[]>();
        foreach ((Shape larger, int[] mixed) in shape.Larger.Zip(meeting, (larger, mixed) => (larger, mixed)))
            joined[larger] = [.. larger.Smaller.SelectMany(part => part == shape ? mixed : siblings[part])];
        return joined;
    }
}

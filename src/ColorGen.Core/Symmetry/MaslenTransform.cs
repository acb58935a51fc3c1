using ColorGen.Core.Plans;

namespace ColorGen.Core.Symmetry;

/// <summary>
/// The Fourier transform on any symmetric group, in Young's orthogonal form (D. Maslen, Math. Comp. 67 (1998) 1121).
/// </summary>
internal sealed class MaslenTransform
{
    // The mixer of S₂, times √2.
    private static readonly double[][] s_swap = [[1, 1], [-1, 1]];

    private readonly List<((int Level, int Boxes) Stage, Step Step)> _steps = [];

    public static SymmetricTransform Create(int degree)
    {
        var builder = new MaslenTransform();
        Dictionary<Shape, int[][]> blocks = builder.Transform(degree, 0);
        var stages = builder._steps.GroupBy(step => step.Stage, step => step.Step).OrderBy(stage => stage.Key);
        return new SymmetricTransform(
            [.. stages.Select(stage => stage.ToArray())], [.. Shape.With(degree).Select(shape => blocks[shape])], Power: 2);
    }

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

        // A stage is all of S₄, one level up to S₆, and beyond that part of one.
        (int, int) stage = (Math.Max(level, 4), Math.Max(shape.Boxes, 5));
        for (int row = 0; row < shape.Dimension; row++)
            _steps.Add((stage, new Step(level == 2 ? s_swap : shape.Mixer, [.. meeting.Select(column => column[row])])));

        var joined = new Dictionary<Shape, int[]>();
        foreach ((Shape larger, int[] mixed) in shape.Larger.Zip(meeting, (larger, mixed) => (larger, mixed)))
            joined[larger] = [.. larger.Smaller.SelectMany(part => part == shape ? mixed : siblings[part])];
        return joined;
    }
}

namespace ColorGen.Core.Symmetry;

/// <summary>A Young diagram, which names an irreducible representation of a symmetric group. Each exists once.</summary>
internal sealed class Shape
{
    /// <summary>The most boxes, and so the most legs that one factor of a group permutes.</summary>
    public const int MaxBoxes = 8;

    private static readonly Shape[][] s_byBoxes = YoungLattice();

    private readonly int[] _rows;
    private readonly Lazy<double[][]> _mixer;

    // The edges of Young's lattice. The content of the box between two shapes is its column less its row.
    private readonly List<(Shape Shape, int Content)> _smaller = [], _larger = [];

    private Shape(int[] rows)
    {
        _rows = rows;
        _mixer = new(() => [.. _larger.Select(edge => MixerRow(edge.Shape, edge.Content))]);
    }

    public int Boxes => _rows.Sum();

    public int Dimension => field != 0 ? field : field = Math.Max(1, Smaller.Sum(shape => shape.Dimension));

    /// <summary>The shapes with one box fewer.</summary>
    public IEnumerable<Shape> Smaller => _smaller.Select(edge => edge.Shape);

    /// <summary>The shapes with one box more.</summary>
    public IEnumerable<Shape> Larger => _larger.Select(edge => edge.Shape);

    /// <summary>
    /// The orthogonal matrix of Maslen's transform: a row for each larger shape, a column for each smaller one, and a last column
    /// for the new coset. Passes compare mixers by reference, so compilations that race for one must get the same.
    /// </summary>
    public double[][] Mixer => _mixer.Value;

    public static IReadOnlyList<Shape> With(int boxes) => s_byBoxes[boxes];

    private double[] MixerRow(Shape larger, int content)
    {
        double norm = Math.Sqrt((double)larger.Dimension / ((Boxes + 1) * Dimension));
        IEnumerable<double> weights = _smaller.Select(edge =>
            Math.Sqrt((double)Boxes * edge.Shape.Dimension / Dimension) / (content - edge.Content));
        return [.. weights.Select(weight => weight * norm), norm];
    }

    private static Shape[][] YoungLattice()
    {
        var levels = new List<Shape[]> { new[] { new Shape([]) } };
        while (levels.Count <= MaxBoxes)
        {
            var next = new Dictionary<int[], Shape>(ArrayComparer<int>.Instance);
            foreach (Shape shape in levels[^1])
            {
                int[] rows = [.. shape._rows, 0];
                foreach (int row in Enumerable.Range(0, rows.Length).Where(row => row == 0 || rows[row] < rows[row - 1]))
                {
                    int[] grown = [.. rows.Select((length, k) => k == row ? length + 1 : length).Where(length => length > 0)];
                    Shape larger = next.GetOrAdd(grown, _ => new Shape(grown));
                    shape._larger.Add((larger, rows[row] - row));
                    larger._smaller.Add((shape, rows[row] - row));
                }
            }
            levels.Add([.. next.Values]);
        }
        return [.. levels];
    }
}

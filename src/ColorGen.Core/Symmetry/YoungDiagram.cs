using ColorGen.Core.Algebra;

namespace ColorGen.Core.Symmetry;

/// <summary>
/// A Young diagram of n boxes, which names an irreducible representation of Sₙ. Under Sₙ₋₁ that representation splits into those
/// of the diagrams with one box fewer, and its basis vectors are listed in their order. Each diagram exists once.
/// </summary>
internal sealed class YoungDiagram
{
    /// <summary>The most boxes: twelve partons have the orders of ten gluons.</summary>
    public const int MaxBoxes = 10;

    private static readonly List<List<YoungDiagram>> s_byBoxes = Lattice();

    private readonly int[] _rows;
    private readonly List<YoungDiagram> _smaller = [], _larger = [];
    private readonly Lazy<RealMatrix> _mixer;

    private YoungDiagram(int[] rows) => (_rows, _mixer) = (rows, new(CreateMixer));

    public int Boxes => _rows.Sum();

    public int Dimension { get; private set; }

    /// <summary>The diagrams with one box fewer.</summary>
    public IReadOnlyList<YoungDiagram> Smaller => _smaller;

    /// <summary>The diagrams with one box more. There is one more of them than of the smaller ones.</summary>
    public IReadOnlyList<YoungDiagram> Larger => _larger;

    /// <summary>
    /// The orthogonal matrix of Maslen's transform: a row for each larger diagram, a column for each smaller one, and a last
    /// column for the new coset. Passes compare mixers by reference, so compilations that race for one must get the same.
    /// </summary>
    public RealMatrix Mixer => _mixer.Value;

    public static IReadOnlyList<YoungDiagram> With(int boxes) => s_byBoxes[boxes];

    /// <summary>The column less the row of the box that this has and a smaller diagram lacks.</summary>
    public int ContentOver(YoungDiagram smaller)
    {
        int row = 0;
        while (row < smaller._rows.Length && smaller._rows[row] == _rows[row])
            row++;
        return _rows[row] - 1 - row;
    }

    /// <summary>For each basis vector, the contents of the boxes in the order in which they were added.</summary>
    public IEnumerable<int[]> Tableaux()
    {
        if (_smaller.Count == 0)
            yield return [];
        foreach (YoungDiagram smaller in _smaller)
        {
            foreach (int[] contents in smaller.Tableaux())
                yield return [.. contents, ContentOver(smaller)];
        }
    }

    /// <summary>The lengths of the rows: <c>[3,1]</c>.</summary>
    public override string ToString() => $"[{string.Join(",", _rows)}]";

    private RealMatrix CreateMixer()
    {
        var mixer = new RealMatrix(_larger.Count, _larger.Count);
        for (int row = 0; row < _larger.Count; row++)
        {
            Real norm = ((Real)_larger[row].Dimension / ((Boxes + 1) * Dimension)).Sqrt();
            for (int column = 0; column < _smaller.Count; column++)
            {
                int distance = _larger[row].ContentOver(this) - ContentOver(_smaller[column]);
                mixer[row, column] = norm * ((Real)(Boxes * _smaller[column].Dimension) / Dimension).Sqrt() / distance;
            }
            mixer[row, _smaller.Count] = norm;
        }
        return mixer;
    }

    private static List<List<YoungDiagram>> Lattice()
    {
        List<List<YoungDiagram>> levels = [[new YoungDiagram([]) { Dimension = 1 }]];
        while (levels.Count <= MaxBoxes)
        {
            var next = new Dictionary<int[], YoungDiagram>(ArrayComparer<int>.Instance);
            foreach (YoungDiagram diagram in levels[^1])
            {
                foreach (int[] grown in diagram.WithOneMoreBox())
                {
                    YoungDiagram larger = next.GetOrAdd(grown, rows => new YoungDiagram(rows));
                    diagram._larger.Add(larger);
                    larger._smaller.Add(diagram);
                    larger.Dimension += diagram.Dimension;
                }
            }
            levels.Add([.. next.Values]);
        }
        return levels;
    }

    private IEnumerable<int[]> WithOneMoreBox()
    {
        for (int row = 0; row < _rows.Length; row++)
        {
            if (row > 0 && _rows[row] == _rows[row - 1])
                continue;
            int[] grown = [.. _rows];
            grown[row]++;
            yield return grown;
        }
        yield return [.. _rows, 1];
    }
}

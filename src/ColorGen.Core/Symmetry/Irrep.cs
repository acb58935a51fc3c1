namespace ColorGen.Core.Symmetry;

/// <summary>An irreducible representation ρ, and the places where a transform leaves the entries of Σ_g x(g) ρ(g).</summary>
internal sealed class Irrep
{
    private readonly int[] _places;

    public Irrep(string name, int dimension, Func<int, int, int> placeOfRowAndColumn)
    {
        (Name, Dimension, _places) = (name, dimension, new int[dimension * dimension]);
        for (int k = 0; k < _places.Length; k++)
            _places[k] = placeOfRowAndColumn(k % dimension, k / dimension);
    }

    /// <summary>The Young diagram for each factor of the group: <c>[3,1][2]</c>.</summary>
    public string Name { get; }

    public int Dimension { get; }

    /// <summary>For a mirrored transform, whether each column is odd under the mirror.</summary>
    public IReadOnlyList<bool>? OddColumns { get; init; }

    public int this[int row, int column] => _places[column * Dimension + row];

    public int[] Column(int column) => Arrays.Of(Dimension, row => this[row, column]);
}

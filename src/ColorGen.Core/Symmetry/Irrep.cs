using ColorGen.Core.Algebra;

namespace ColorGen.Core.Symmetry;

/// <summary>An irreducible representation ρ, and the places where a transform leaves the entries of Σ_g x(g) ρ(g).</summary>
/// <param name="Name">The Young diagram for each factor of the group: <c>[3,1][2]</c>.</param>
/// <param name="Dimension">How many columns it has.</param>
/// <param name="Gain">The squares of its entries are those of an orthogonal transform, times this factor.</param>
/// <param name="Rows">The places of each row. A transform may leave only some of the rows, or none.</param>
internal sealed record Irrep(string Name, int Dimension, Real Gain, int[][] Rows)
{
    /// <summary>After a <see cref="ReflectionSplit"/>, whether each column is odd under the reflection.</summary>
    public IReadOnlyList<bool>? OddColumns { get; init; }
}

namespace ColorGen.Core.Symmetry;

/// <summary>One join of <see cref="MaslenTransform"/>.</summary>
/// <param name="Rounds">Its steps.</param>
/// <param name="Places">For each diagram with one box more, where the rows of its column are left.</param>
internal sealed record ColumnJoin(Round[] Rounds, IReadOnlyDictionary<YoungDiagram, int[]> Places);

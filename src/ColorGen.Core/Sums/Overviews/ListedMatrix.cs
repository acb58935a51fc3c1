using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums.Overviews;

/// <summary>The matrix between two bases, or the family of them that an operator makes.</summary>
/// <param name="Bra">The basis of the rows.</param>
/// <param name="Ket">The basis of the columns.</param>
/// <param name="Sum">The first sum that is made of it. Its insertion stands between the two.</param>
public sealed record ListedMatrix(NamedBasis Bra, NamedBasis Ket, Signature Sum)
{
    /// <summary>Null if even the defining rows are too many to read or too slow to find.</summary>
    public ListedEntries? Entries { get; init; }

    public ColumnGroup[] ColumnGroups => ColumnGroup.Of(Ket.Basis, rowsAreTrees: Bra.Role == BasisRole.Tree);

    /// <summary>Whether it has entries, and its operator has legs to act on.</summary>
    internal bool Exists => Bra.Basis.Count > 0 && Ket.Basis.Count > 0
        && Bra.Basis.Process.Partons.Count >= Sum.Insertion switch { Insertion.None => 0, Insertion.Tripole => 3, _ => 2 };

    internal bool FollowsFrom(ListedMatrix other) =>
        Sum.Insertion == other.Sum.Insertion && ((Bra, Ket) == (other.Bra, other.Ket) || (Ket, Bra) == (other.Bra, other.Ket));
}

/// <summary>Rows of one matrix, or of the matrices of all its operators, and the few values that their entries take.</summary>
/// <param name="Factor">The polynomial in N that all entries share.</param>
/// <param name="Values">The values but for zero, without those that are minus another.</param>
/// <param name="Grids">The rows of each distinct matrix.</param>
/// <param name="PermutedLegs">If only defining rows are listed, the sets of legs whose permutations give the rest.</param>
public sealed record ListedEntries(
    string Factor, IReadOnlyList<ListedValue> Values, IReadOnlyList<ListedGrid> Grids, IReadOnlyList<int[]> PermutedLegs);

/// <param name="Polynomial">An entry over the common factor.</param>
/// <param name="Negated">Minus that.</param>
/// <param name="AtNc">The whole entry for the request's number of colours, exactly.</param>
public sealed record ListedValue(string Polynomial, string Negated, string AtNc);

/// <param name="Operators">The operators that it is the matrix of; none without an insertion.</param>
/// <param name="Rows">Some or all of its rows.</param>
public sealed record ListedGrid(IReadOnlyList<string> Operators, EquatableList<ListedRow> Rows);

/// <param name="Slot">The slot of the bra.</param>
/// <param name="Cells">For each slot of the ket: 0 for zero, k + 1 for value k, and −(k + 1) for minus that value.</param>
public sealed record ListedRow(int Slot, EquatableList<int> Cells);

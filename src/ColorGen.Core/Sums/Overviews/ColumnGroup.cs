using ColorGen.Core.Bases;
using static System.FormattableString;

namespace ColorGen.Core.Sums.Overviews;

/// <summary>Columns of a matrix that are printed together.</summary>
public sealed record ColumnGroup(string? Title, int[] Slots)
{
    /// <summary>
    /// A tree times the primitives A(q̄,α,q,β) splits as the paper's m̂ does: a matrix for each p = 2 + |β|, whose columns are
    /// sorted by (β,α). Any other matrix is one group, in the order of the slots.
    /// </summary>
    /// <param name="ket">The basis of the columns.</param>
    /// <param name="rowsAreTrees">Whether the rows are the slots of a tree.</param>
    public static ColumnGroup[] Of(Basis ket, bool rowsAreTrees)
    {
        int[] slots = Arrays.Range(0, ket.Count);
        if (!rowsAreTrees || ket is not { Kind: SlotKind.Loops or SlotKind.QuarkLoops, Process.Quarks: [var quark] })
            return [new(null, slots)];

        int[] Beta(int slot) => [.. ket.Ordering(slot).SkipWhile(parton => parton != quark).Skip(1)];
        string Key(int slot) =>
            string.Concat(Beta(slot).Union(ket.Ordering(slot)).Where(k => ket.Process.Gluons.Contains(k)).Select(k => (char)k));
        return [.. slots.GroupBy(slot => Beta(slot).Length).OrderBy(group => group.Key).Select(group => new ColumnGroup(
            Invariant($"p = {group.Key + 2}, with {group.Key} of the gluons after the quark"),
            [.. group.OrderBy(Key, StringComparer.Ordinal)]))];
    }
}

using ColorGen.Core.Bases;

namespace ColorGen.Tool.Matrices;

/// <summary>Columns that are printed together.</summary>
internal sealed record ColumnGroup(string? Title, int[] Slots)
{
    /// <summary>
    /// A tree times the primitives A(q̄,α,q,β) splits as the paper's m̂ does: a matrix for each p = 2 + |β|, whose columns are
    /// sorted by (β,α). Any other matrix is one group, in the order of the slots.
    /// </summary>
    public static ColumnGroup[] Of(Form form)
    {
        Basis ket = form.Ket.Basis;
        int[] slots = [.. Enumerable.Range(0, ket.Count)];
        if (form.Bra.Name != "tree" || form.Ket == form.Bra || ket is not { IsMinimal: true, Process.Quarks: [var quark] })
            return [new(null, slots)];

        int[] Beta(int slot) => [.. ket.Ordering(slot).SkipWhile(parton => parton != quark).Skip(1)];
        string Key(int slot) =>
            string.Concat(Beta(slot).Union(ket.Ordering(slot)).Where(ket.Process.Gluons.Contains).Select(k => (char)k));
        return [.. slots.GroupBy(slot => Beta(slot).Length).OrderBy(group => group.Key).Select(group => new ColumnGroup(
            $"p = {group.Key + 2}, with {group.Key} of the gluons after the quark",
            [.. group.OrderBy(Key, StringComparer.Ordinal)]))];
    }
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;

namespace ColorGen.Core.Matrices;

/// <summary>The rows that fix all others: an entry stays the same when both its structures are relabelled alike.</summary>
/// <param name="Rows">The first row of each orbit.</param>
/// <param name="GluonSets">The sets of gluons, as partons, that may be permuted among themselves.</param>
public sealed record DefiningRows(IReadOnlyList<int> Rows, IReadOnlyList<int[]> GluonSets)
{
    /// <param name="bra">The basis of the rows.</param>
    /// <param name="ket">The basis of the columns.</param>
    /// <param name="charge">The operator between them, if there is one.</param>
    public static DefiningRows Of(Basis bra, Basis ket, ColorCharge? charge)
    {
        var sets = new List<List<int>>();
        var swaps = new List<Relabeling>();
        foreach (int gluon in bra.Process.Gluons)
        {
            Relabeling Swap(List<int> set) => Relabeling.Swap(bra.Process.Partons.Count, set[^1], gluon);
            if (sets.Find(set => Keeps(Swap(set), charge) && Keeps(Swap(set), bra) && Keeps(Swap(set), ket)) is { } set)
            {
                swaps.Add(Swap(set));
                set.Add(gluon);
            }
            else
            {
                sets.Add([gluon]);
            }
        }
        return new DefiningRows(FirstOfOrbits(bra, swaps), [.. sets.Where(set => set.Count > 1).Select(set => set.ToArray())]);
    }

    private static bool Keeps(Relabeling swap, ColorCharge? charge) =>
        charge is not var (first, second) || swap.Apply([first, second]).All(parton => parton == first || parton == second);

    private static bool Keeps(Relabeling swap, Basis basis)
    {
        basis.Context.Cancellation.ThrowIfCancellationRequested();
        return Enumerable.Range(0, basis.Count).All(slot => Image(basis, slot, swap) >= 0);
    }

    private static int Image(Basis basis, int slot, Relabeling swap) => basis switch
    {
        OrderingBasis orderings => orderings.Image(slot, swap)?.Slot ?? -1,
        TraceBasis traces => traces.IndexOf(swap.Apply(traces.Expand(slot).Real.Monomials[0])),
        _ => -1,
    };

    private static int[] FirstOfOrbits(Basis basis, List<Relabeling> swaps)
    {
        var orbits = new DisjointSets(basis.Count);
        foreach (Relabeling swap in swaps)
        {
            for (int slot = 0; slot < basis.Count; slot++)
                orbits.Join(slot, Image(basis, slot, swap));
        }
        return [.. orbits.Sets().Select(orbit => orbit[0])];
    }
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Processes;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Sums.Overviews;

/// <summary>The rows that fix all others: an entry stays the same when both its structures are relabelled alike.</summary>
/// <param name="Rows">The first row of each orbit.</param>
/// <param name="GluonSets">The sets of gluons, as partons, that may be permuted among themselves.</param>
public sealed record DefiningRows(IReadOnlyList<int> Rows, IReadOnlyList<int[]> GluonSets)
{
    /// <param name="bra">The basis of the rows.</param>
    /// <param name="ket">The basis of the columns.</param>
    /// <param name="operator">The operator between them, if there is one.</param>
    public static DefiningRows Of(Basis bra, Basis ket, IColorOperator? @operator)
    {
        Process process = bra.Process;
        var rows = new TensorAction(new BasisTensors(bra), bra.Context.Cancellation);
        var columns = new TensorAction(new BasisTensors(ket), ket.Context.Cancellation);
        Relabeling[] swaps = [.. new Symmetries(process, Holds).Generators];

        var sets = new DisjointSets(process.Partons.Count);
        foreach (Relabeling swap in swaps)
        {
            foreach (int gluon in process.Gluons)
                sets.Join(gluon, swap.Images[gluon]);
        }
        DisjointSets orbits = rows.Partition(swaps);
        return new([.. orbits.Sets().Select(orbit => orbit[0])], [.. sets.Sets().Where(set => set.Length > 1)]);

        bool Holds(Relabeling relabeling) => MovesOnlyGluons(relabeling, process)
            && Equals(@operator?.Relabel(relabeling), @operator)
            && rows.Of(relabeling) is not null
            && columns.Of(relabeling) is not null;
    }

    private static bool MovesOnlyGluons(Relabeling relabeling, Process process) =>
        !relabeling.Conjugates && process.Quarks.Concat(process.Antiquarks).All(end => relabeling.Images[end] == end);
}

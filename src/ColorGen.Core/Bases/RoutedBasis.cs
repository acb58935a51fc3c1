using ColorGen.Core.Requests;

namespace ColorGen.Core.Bases;

/// <summary>One-loop primitives with quark lines: those of all <see cref="Routings"/> that a rule keeps.</summary>
internal abstract class RoutedBasis(BasisContext context, SlotKind kind, Func<SlotKey, bool> keeps)
    : MinimalBasis(context, kind, Routings.All(context).Where(keeps))
{
    /// <summary>
    /// With one line, the matrix between primitives outgrows the limit on constants before that between traces.
    /// </summary>
    public override bool MayBeCheaperInTraces => Process.Quarks.Length > 1 || Process.Partons.Count > Limits.LoopPartons;

    /// <summary>Trees and loops interfere, so their Fermi signs share one origin: the tree's first slot.</summary>
    public override int FirstFermiSign => field != 0 ? field : field = Parity(0) * new MeliaBasis(Context).Parity(0);

    /// <summary>Splits A(q̄,α,q,β) of a single line into α and β.</summary>
    protected (int[] Alpha, int[] Beta) Sides(SlotKey key)
    {
        int quark = Array.IndexOf(key.Ordering, Process.Quarks[0]);
        return ([.. key.Ordering.Take(quark).Skip(1)], [.. key.Ordering.Skip(quark + 1)]);
    }
}

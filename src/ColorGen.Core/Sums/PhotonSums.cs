using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Sums;

/// <summary>
/// Builds the subamplitudes of one quark line with photons from those of its parent, the process with a gluon for each photon.
/// A slot is the sum of the parent's orderings that become its own when the photons are struck out.
/// </summary>
internal sealed class PhotonSums
{
    private readonly Planner _planner;
    private readonly BasisContext _parent;

    // For each of the parent's partons, the process's own, or −1 for a photon.
    private readonly int[] _partons;
    private readonly double _coupling;

    private PhotonSums(Planner planner)
    {
        Process process = planner.Process;
        Leg[] legs = [.. process.Legs.Select(leg => leg.IsParton ? leg : leg with { Name = "g", Kind = LegKind.Gluon })];
        (_planner, _parent) = (planner, planner.Bases.Context with { Process = new Process(legs, process.FlavorsAllow) });
        _partons = [.. process.Legs.Select(leg => leg.IsParton ? process.Partons.Count(other => other.Number < leg.Number) : -1)];
        int photons = process.Legs.Count - process.Partons.Count;
        _coupling = planner.Request.Normalization == Normalization.Half ? 1 : Math.Pow(2, photons / 2.0);
    }

    /// <summary>The charges that an ordering brings, from how many photons stand before the quark and after it.</summary>
    private delegate IEnumerable<(int Parameter, double Weight)> Charges(int inside, int outside);

    public static void Add(Planner planner)
    {
        (Process process, BasisSet bases) = (planner.Process, planner.Bases);
        int legs = process.Legs.Count, photons = process.Legs.Count(leg => leg.Kind == LegKind.Photon);
        if (process.Quarks.Length != 1 || photons == 0 || process.Partons.Count + photons < legs || legs > Limits.PhotonTreeLegs)
            return;
        var sums = new PhotonSums(planner);
        sums.Add("Tree", "the tree", bases.Tree, Extra.Charge, OnTheLine);
        if (legs <= Limits.PhotonLoopLegs)
        {
            sums.Add("Loop", "the one-loop primitives", bases.Loop, Extra.Charge, OnTheLine);
            sums.Add("QuarkLoop", "the quark loops", bases.QuarkLoop, Extra.Charges, OnEither);
        }
    }

    /// <summary>A photon between the antiquark and the quark would stand on a string of F's, which vanishes.</summary>
    private static IEnumerable<(int, double)> OnTheLine(int inside, int outside) => inside == 0 ? [(0, 1)] : [];

    /// <summary>
    /// A photon between the antiquark and the quark brings −Q_f. One beyond the quark touches both the open line and the loop,
    /// and brings Q − Q_f. Parameter m stands for the product with m factors of Q_f.
    /// </summary>
    private static IEnumerable<(int, double)> OnEither(int inside, int outside)
    {
        for (int onLoop = 0; onLoop <= outside; onLoop++)
        {
            long ways = Permutations.Count(outside) / (Permutations.Count(onLoop) * Permutations.Count(outside - onLoop));
            yield return (inside + onLoop, Permutations.Sign(inside + onLoop) * ways);
        }
    }

    private void Add(string name, string what, Basis own, Extra extra, Charges charges)
    {
        if (own.WithGluonsForPhotons(_parent) is not { } parent)
            return;
        var rows = new SourceRows(own.Count);
        for (int slot = 0; slot < parent.Count; slot++)
        {
            _parent.Cancellation.ThrowIfCancellationRequested();
            SlotKey key = parent.Key(slot).Relabel(new Relabeling(_partons));
            int[] ordering = key.Ordering;
            if (own.Find(key with { Ordering = [.. ordering.Where(parton => parton >= 0)] }) is not { Slot: var row })
                continue;
            int inside = ordering.TakeWhile(parton => parton != own.Process.Quarks[0]).Count(parton => parton < 0);
            int outside = ordering.Count(parton => parton < 0) - inside;
            foreach ((int parameter, double weight) in charges(inside, outside))
                rows.Add(row, new Source(Space.Input0, slot, _coupling * weight, parameter));
        }
        _planner.Describe("Gluon" + name, $"The slots of {what} with a gluon for each photon.", parent);
        _planner.AddLinear(
            name + "FromGluons",
            $"Writes {what} with photons, from the all-gluon subamplitudes.",
            [new SumInput("gluon" + name, parent.Count)],
            extra,
            char.ToLowerInvariant(name[0]) + name.Substring(1),
            rows.ToArray());
    }
}

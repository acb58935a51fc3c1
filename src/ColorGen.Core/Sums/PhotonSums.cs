using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>
/// Builds the subamplitudes of one quark line with photons from those of its parent, the process with a gluon for each photon.
/// A slot is the sum of the parent's orderings that become its own when the photons are struck out.
/// </summary>
internal sealed class PhotonSums
{
    private const string OneLine = "the minimal basis of one quark line with photons";

    private readonly Planner _planner;
    private readonly BasisContext _parent;

    // For each of the parent's partons, the process's own, or −1 for a photon.
    private readonly int[] _partons;
    private readonly Real _coupling;

    private PhotonSums(Planner planner)
    {
        Process process = planner.Process;
        Leg[] legs = [.. process.Legs.Select(leg => leg.IsParton ? leg : leg with { Name = "g", Kind = LegKind.Gluon })];
        (_planner, _parent) = (planner, planner.Bases.Context with { Process = new Process(legs, process.FlavorsAllow) });
        _partons = [.. process.Legs.Select(leg => leg.IsParton ? process.Partons.Count(other => other.Number < leg.Number) : -1)];
        int photons = process.Legs.Count - process.Partons.Count;
        _coupling = planner.Request.Normalization == Normalization.Half ? Real.One : ((Real)(1L << photons)).Sqrt();
    }

    /// <summary>The charges that an ordering brings, from how many photons stand before the quark and after it.</summary>
    private delegate IEnumerable<(int Parameter, long Weight)> Charges(int inside, int outside);

    private static Signature Tree { get; } =
        FromGluons(BasisRole.Tree, "tree", "the tree", Scalar.Charge, "charge^photons");

    private static Signature Loop { get; } =
        FromGluons(BasisRole.Loop, "loop", "the one-loop primitives", Scalar.Charge, "charge^photons");

    private static Signature QuarkLoop { get; } = FromGluons(
        BasisRole.QuarkLoop, "quarkLoop", "the quark loops", Scalar.Charges, "its charges, averaged over flavours");

    public static SumFamily Family { get; } = new([Tree, Loop, QuarkLoop], Add);

    private static Signature FromGluons(BasisRole own, string output, string what, Scalar scalar, string factor)
    {
        var parent = new BasisRole("Gluon" + own.Name, $"The slots of {what} with a gluon for each photon.", own.LoopOrder);
        return new(own.Name + "FromGluons", $"Writes {what} with photons, from the all-gluon subamplitudes.")
        {
            Formula = $"{output}[a] = sum of gluon{own.Name} over each placing of the photons in ordering a, times {factor}, "
                + "and sqrt(2) for each photon if Tr(a,b) = delta",
            Inputs = [new("gluon" + own.Name, parent)],
            Scalars = [scalar],
            Result = ResultKind.Vector,
            Outputs = [new(output, own)],
            Needs = own.LoopOrder > 0 ? OneLine + ", and Loop = 1" : OneLine,
        };
    }

    private static void Add(Planner planner)
    {
        (Process process, BasisSet bases) = (planner.Process, planner.Bases);
        int legs = process.Legs.Count, photons = process.Legs.Count(leg => leg.Kind == LegKind.Photon);
        if (process.Quarks.Length != 1 || photons == 0 || process.Partons.Count + photons < legs || legs > Limits.PhotonTreeLegs)
            return;
        var sums = new PhotonSums(planner);
        sums.Add(Tree, bases.Tree, OnTheLine);
        if (legs <= Limits.PhotonLoopLegs)
        {
            sums.Add(Loop, bases.Loop, OnTheLine);
            sums.Add(QuarkLoop, bases.QuarkLoop, OnEither);
        }
    }

    /// <summary>A photon between the antiquark and the quark would stand on a string of F's, which vanishes.</summary>
    private static IEnumerable<(int, long)> OnTheLine(int inside, int outside) => inside == 0 ? [(0, 1)] : [];

    /// <summary>
    /// A photon between the antiquark and the quark brings −Q_f. One beyond the quark touches both the open line and the loop,
    /// and brings Q − Q_f. Parameter m stands for the product with m factors of Q_f.
    /// </summary>
    private static IEnumerable<(int, long)> OnEither(int inside, int outside)
    {
        for (int onLoop = 0; onLoop <= outside; onLoop++)
        {
            long ways = Permutations.Count(outside) / (Permutations.Count(onLoop) * Permutations.Count(outside - onLoop));
            yield return (inside + onLoop, Permutations.Sign(inside + onLoop) * ways);
        }
    }

    private void Add(Signature signature, Basis own, Charges charges)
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
            foreach ((int parameter, long weight) in charges(inside, outside))
                rows.Add(row, new Source(Space.Input0, slot, _coupling * weight, parameter));
        }
        _planner.Describe(signature.Inputs[0].Basis!, parent);
        _planner.Add(signature, Plan.Of(own.Count, plan => plan.Output(rows.ToArray())));
    }
}

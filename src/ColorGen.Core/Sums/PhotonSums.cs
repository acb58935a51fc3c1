using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Maps;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>
/// Builds subamplitudes with photons from those with a gluon for each photon, as <see cref="PhotonTerms"/> says. With at most one
/// quark line, each product of charges is a parameter of the plan. With several, the parameters are the charges themselves, and
/// the plan multiplies them out by Horner's rule.
/// </summary>
internal sealed class PhotonSums(Planner planner, int photons)
{
    private const string Mean = "its charges, averaged over flavours";

    private static readonly Target s_tree = new(BasisRole.Tree, "tree", "the tree");
    private static readonly Target s_loop = new(BasisRole.Loop, "loop", "the one-loop primitives");
    private static readonly Target s_quarkLoop = new(BasisRole.QuarkLoop, "quarkLoop", "the quark loops");

    private static readonly Signature[] s_oneLine =
    [
        s_tree.OfOneLine("charge^photons", Scalar.Charge),
        s_loop.OfOneLine("charge^photons", Scalar.Charge),
        s_quarkLoop.OfOneLine(Mean, Scalar.Charges) with
        {
            Needs = "the minimal basis of at most one quark line with photons, and Loop = 1",
        },
    ];

    private static readonly Signature[] s_severalLines =
    [
        s_tree.ByLine("its charges", Scalar.LineCharges),
        s_loop.ByLine("its charges", Scalar.LineCharges),
        s_quarkLoop.ByLine(Mean, Scalar.LineCharges, Scalar.LoopCharges),
    ];

    private readonly BasisContext _parent = PhotonTerms.ParentOf(planner.Bases.Context);
    private readonly int _lines = planner.Process.Quarks.Length;
    private readonly Real _coupling =
        planner.Request.Normalization == Normalization.Half ? Real.One : ((Real)(1L << photons)).Sqrt();

    public static SumFamily Family { get; } = new([.. s_oneLine, .. s_severalLines], Add);

    private static void Add(Planner planner)
    {
        (Process process, BasisSet bases) = (planner.Process, planner.Bases);
        int legs = process.Legs.Count, photons = process.Legs.Count(leg => leg.Kind == LegKind.Photon);
        bool severalLines = process.Quarks.Length > 1;
        if (photons == 0 || process.Partons.Count + photons < legs)
            return;
        if (legs > (severalLines ? Limits.LoopPartons : Limits.PhotonTreeLegs))
            return;
        Signature[] signatures = severalLines ? s_severalLines : s_oneLine;
        Basis[] own = legs <= Limits.PhotonLoopLegs ? [bases.Tree, bases.Loop, bases.QuarkLoop] : [bases.Tree];
        var sums = new PhotonSums(planner, photons);
        for (int k = 0; k < own.Length; k++)
            sums.Add(signatures[k], own[k]);
    }

    private void Add(Signature signature, Basis own)
    {
        if (own.WithGluonsForPhotons(_parent) is not { } parent)
            return;
        planner.Describe(signature.Inputs[0].Basis!, parent);
        planner.Add(signature, () => PlanOf(PhotonTerms.Of(own, parent), own));
    }

    private Plan PlanOf(List<PhotonTerm> terms, Basis own) => _lines > 1
        ? Plan.Of(own.Count, plan => plan.Output(Horner(terms, depth: 0, own, plan)))
        : FormPlans.Linear(MapOf(terms, own, firstParameter: 0));

    /// <summary>The sum of some terms that agree in their first lines, without the charges of those lines.</summary>
    private Source[][] Horner(IReadOnlyList<PhotonTerm> terms, int depth, Basis own, PlanBuilder plan)
    {
        int firstParameter = own.Kind == SlotKind.QuarkLoops ? _lines : Source.NoParameter;
        Source[][] rows = MapOf(terms.Where(term => term.Lines.Count == depth), own, firstParameter).Flat();
        foreach (var next in terms.Where(term => term.Lines.Count > depth).GroupBy(term => term.Lines[depth]))
        {
            Source[][] inner = Horner([.. next], depth + 1, own, plan);
            int[] slots = Arrays.IndicesWhere(inner.Length, slot => inner[slot].Length > 0);
            int[] kept = plan.Keep(Array.ConvertAll(slots, slot => inner[slot]));
            for (int k = 0; k < slots.Length; k++)
                rows[slots[k]] = [.. rows[slots[k]], new Source(Space.Work, kept[k], Real.One, Parameter: next.Key)];
        }
        return rows;
    }

    /// <param name="terms">The terms to add up.</param>
    /// <param name="own">The basis of the rows.</param>
    /// <param name="firstParameter">The factor of a term without photons on the loop, if any. Those with more follow it.</param>
    private LinearMap MapOf(IEnumerable<PhotonTerm> terms, Basis own, int firstParameter)
    {
        var columns = new Dictionary<Source, int>();
        var weights = new SparseMapBuilder(own.Count);
        foreach (PhotonTerm term in terms)
        {
            var source = new Source(Space.Input0, term.ParentSlot, _coupling, firstParameter + term.OnLoop);
            weights.Add(term.Slot, columns.Number(source), term.Weight);
        }
        return new LinearMap([.. columns.Keys], weights.Build(columns.Count), _parent.Cancellation);
    }

    /// <summary>A kind of subamplitude that can be made from all-gluon ones: trees, loops or quark loops.</summary>
    private sealed record Target(BasisRole Role, string Name, string What)
    {
        public Signature OfOneLine(string factor, params Scalar[] scalars) => Sign("one quark line", factor, scalars);

        public Signature ByLine(string factor, params Scalar[] scalars) =>
            Sign("several quark lines", factor, scalars) with { UniqueName = Role.Name + "FromGluonsByLine" };

        private Signature Sign(string lines, string factor, Scalar[] scalars)
        {
            BasisRole parent = new("Gluon" + Role.Name, $"The slots of {What} with a gluon for each photon.", Role.LoopOrder);
            return new(Role.Name + "FromGluons", $"Writes {What} with photons, from the all-gluon subamplitudes.")
            {
                Formula = $"{Name}[a] = sum of gluon{Role.Name} over each placing of the photons in ordering a, times {factor}, "
                    + "and sqrt(2) for each photon if Tr(a,b) = delta",
                Inputs = [new("gluon" + Role.Name, parent)],
                Scalars = scalars,
                Result = ResultKind.Vector,
                Outputs = [new(Name, Role)],
                Needs = $"the minimal basis of {lines} with photons{(Role.LoopOrder > 0 ? ", and Loop = 1" : "")}",
            };
        }
    }
}

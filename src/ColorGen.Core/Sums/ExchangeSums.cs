using ColorGen.Core.Algebra;
using ColorGen.Core.Amplitudes;
using ColorGen.Core.Bases;
using ColorGen.Core.Plans;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>
/// Gluon exchange as an operator. T_i·T_j crosses two colour lines, which joins two traces or splits one. So it never leaves the
/// basis of all products of traces and open strings, and has at most four entries in a column there.
/// </summary>
internal static class ExchangeSums
{
    private const string Option = "Exchange = true";

    private static readonly SumSpan s_full = new("full", BasisRole.Full);
    private static readonly SumSpan s_bra = s_full with { Name = "bra" }, s_ket = s_full with { Name = "ket" };

    private static Signature FromTree { get; } = new("ToFullBasis", "Writes the same tree in the full basis.")
    {
        Formula = "|full> = |tree>",
        Inputs = [SumSpan.Tree],
        Result = ResultKind.Vector,
        Outputs = [s_full],
        Needs = Option,
    };

    private static Signature FromLoop { get; } = new("LoopToFullBasis", "Writes the same one-loop amplitude in the full basis.")
    {
        Formula = "|full> = |loop + nf quarkLoop>",
        Inputs = [SumSpan.Loop, SumSpan.QuarkLoop],
        Scalars = [Scalar.Nf],
        Result = ResultKind.Vector,
        Outputs = [s_full],
        Needs = Option + " and Loop = 1",
    };

    private static Signature FromTwoLoop { get; } =
        new("TwoLoopToFullBasis", "Writes the same two-loop amplitude in the full basis.")
        {
            Formula = "|full> = |twoLoop>",
            Inputs = [SumSpan.TwoLoop],
            Result = ResultKind.Vector,
            Outputs = [s_full],
            Needs = Option + " and Loop = 2",
        };

    private static Signature Apply { get; } = new("ApplyExchange", "Writes a weighted sum of T_i.T_j applied to an amplitude.")
    {
        Formula = "|result> = sum over p of weights[p] Ti.Tj |full>, with (i,j) = Pairs[p]",
        Inputs = [s_full],
        Scalars = [Scalar.PairWeights],
        Result = ResultKind.Vector,
        Outputs = [s_full with { Name = "result" }],
        Needs = Option,
    };

    private static Signature Interference { get; } =
        new("FullInterference", "The sum over colours of conj(bra) ket, for two amplitudes in the full basis.")
        {
            Formula = "<bra|ket>",
            Inputs = [s_bra, s_ket],
            Result = ResultKind.Complex,
            Needs = Option,
            Matrices = [new(s_bra, s_ket)],
        };

    public static SumFamily Family { get; } =
        new([FromTree, FromLoop, FromTwoLoop, Apply, Interference], Add) { IsAsked = request => request.Exchange };

    private static void Add(Planner planner)
    {
        Basis basis = planner.Bases.Trace(loop: planner.Process.Gluons.Length);
        planner.Describe(BasisRole.Full, basis);
        AddChange(FromTree, planner.Tree);
        if (planner.Request.Loop >= 1)
            AddChange(FromLoop, planner.Loop);
        if (planner.Request.Loop >= 2)
            AddChange(FromTwoLoop, planner.TwoLoop);

        var full = new Amplitude(planner.Request.Nc, basis);
        planner.Add(Apply, () => Plan.Of(basis.Count, plan => WriteExchange(plan, full, basis)));
        planner.Add(Interference, () => FormPlans.Interference(planner.Matrix(full, full), ketInput: 1));

        void AddChange(Signature signature, Amplitude from) => planner.Add(signature, () => FormPlans.Linear(from.MapOf(basis)!));
    }

    /// <summary>Each pair multiplies the amplitude by its weight, and adds its short rows to the totals.</summary>
    private static void WriteExchange(PlanBuilder plan, Amplitude full, Basis basis)
    {
        int size = basis.Count, scaled = plan.Reserve(size);
        int[] totals = plan.Keep(Arrays.Of(size, _ => Array.Empty<Source>()));
        ColorCharge[] pairs = ColorConservation.Pairs(basis.Process);
        for (int p = 0; p < pairs.Length; p++)
        {
            plan.Add(new Gather(Space.Work, Arrays.Range(scaled, size), Arrays.Of(size, slot => Weighted(slot, p))));

            Source[][] rows = full.MapOf(basis, pairs[p])!.WithColumns(column => new(Space.Work, scaled + column.Slot)).Flat();
            Source[][] added = Arrays.Of(size, slot => (Source[])[new(Space.Work, totals[slot]), .. rows[slot]]);
            plan.Add(new Gather(Space.Work, totals, added) { Stage = new("Exchange", "The gluon between one pair") });
        }
        plan.Output(Array.ConvertAll(totals, slot => new[] { new Source(Space.Work, slot) }));
    }

    private static Source[] Weighted(int slot, int pair) =>
        [new(Space.Input0, slot, Parameter: 2 * pair), new(Space.Input0, slot, Parameter: 2 * pair + 1, TimesI: true)];
}

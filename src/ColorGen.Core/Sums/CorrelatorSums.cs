using ColorGen.Core.Algebra;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Sums;

/// <summary>The colour correlations ⟨T_i·T_j⟩ of a tree.</summary>
internal sealed class CorrelatorSums(Planner planner)
{
    private readonly PairMatrix[] _pairs = [.. PairMatrix.All(planner).OrderByDescending(pair => pair.Cost)];

    private Process Process => planner.Process;

    private Operand Operand => planner.Born.Ket.Operand;

    public static void CheckLimit(Process process)
    {
        if (process.Partons.Count is > Limits.CorrelatorPartons and var partons)
            throw Limits.Past($"Correlators go up to {Limits.CorrelatorPartons} partons; this process has {partons}.", new("Correlators"));
    }

    public static void Add(Planner planner)
    {
        var sums = new CorrelatorSums(planner);
        SumInput tree = planner.TreeInput;
        SumInput[] two = [tree with { Name = "bra" }, tree with { Name = "ket" }];
        const string Name = "Correlate", Place = "for all legs i and j, to [(i - 1) * LegCount + (j - 1)].";
        planner.Sums.Add(new Sum(Name, "Writes the colour correlation T_i.T_j " + Place, [tree], ResultKind.Reals, sums.All(parts: 1))
        {
            OutputName = "matrix",
            Forms = Forms.Batch,
        });
        planner.Sums.Add(new Sum(Name, "Writes T_i.T_j between two trees " + Place, two, ResultKind.Complexes, sums.All(parts: 2))
        {
            OutputName = "matrix",
            UniqueName = "CorrelateBetween",
        });
        planner.Sums.Add(new Sum(Name, "The colour correlation T_i.T_j of two legs.", [tree], ResultKind.Real, sums.OnePair())
        {
            Extra = Extra.Pair,
            UniqueName = "CorrelatePair",
        });
    }

    /// <summary>The whole matrix: of one vector with one output an entry, or of two vectors with two.</summary>
    private Plan All(int parts) => Plan.Of(parts * Process.Legs.Count * Process.Legs.Count, plan =>
    {
        if (Process.Partons.Count == 0)
            return;

        // Born waits in the first parton's diagonal entry. The costliest pairs follow from it and the others.
        var born = new ColorCharge(0, 0);
        ColorCharge[] known = [.. _pairs.Select(pair => pair.Charge), born];
        Dictionary<int, Rational[]> solved = ColorConservation.Solve([.. _pairs.Select(pair => pair.Charge)], Process, planner.Nc);
        Source[] x = Operand.Read(plan, 0), y = parts == 1 ? x : Operand.Read(plan, 1);
        plan.Section(null, parts == 1
            ? () => plan.AddSquares(planner.Born, x, Output(born))
            : () => plan.AddForms([(planner.Born, Output(born))], x, y, complex: true));
        foreach (PairMatrix pair in _pairs.Where((_, k) => !solved.ContainsKey(k)))
            plan.Section(null, () => pair.AddTo(plan, x, y, Output(pair.Charge)));

        Set([
            .. solved.Select(entry => (known[entry.Key], known.Zip(entry.Value, (pair, weight) => (pair, weight)).ToArray())),
            .. Enumerable.Range(1, Process.Partons.Count - 1).Select(Diagonal)]);
        Set([Diagonal(0), .. _pairs.Select(pair => Multiple(new(pair.Charge.Second, pair.Charge.First), pair.Charge, 1))]);

        int Output(ColorCharge entry) =>
            parts * ((Process.Partons[entry.First].Number - 1) * Process.Legs.Count + Process.Partons[entry.Second].Number - 1);

        (ColorCharge, (ColorCharge, Rational)[]) Diagonal(int parton) => Multiple(new(parton, parton), born, Casimir(parton));

        static (ColorCharge, (ColorCharge, Rational)[]) Multiple(ColorCharge entry, ColorCharge of, Rational by) => (entry, [(of, by)]);

        void Set((ColorCharge Entry, (ColorCharge Entry, Rational Weight)[] Terms)[] rows) => plan.Add(new Gather(
            Space.Output,
            [.. rows.SelectMany(row => Arrays.Range(Output(row.Entry), parts))],
            [.. rows.SelectMany(row => Arrays.Of(parts, part => row.Terms.Where(term => term.Weight.Sign != 0)
                .Select(term => new Source(Space.Output, Output(term.Entry) + part, term.Weight.ToDouble())).ToArray()))]));
    });

    private Plan OnePair() => Plan.Of(1, plan =>
    {
        Source[] x = Operand.Read(plan, 0);
        foreach (PairMatrix pair in _pairs)
            plan.Section(pair.Charge.Bit, () => pair.AddTo(plan, x, x, 0));
        foreach (IGrouping<Rational, int> like in Enumerable.Range(0, Process.Partons.Count).GroupBy(Casimir))
        {
            plan.Section(like.Aggregate(0L, (mask, parton) => mask | new ColorCharge(parton, parton).Bit), () =>
            {
                plan.AddSquares(planner.Born, x, 0);
                plan.Output([[new Source(Space.Output, 0, like.Key.ToDouble())]]);
            });
        }
    });

    private Rational Casimir(int parton) => ColorConservation.Casimir(Process.Partons[parton], planner.Nc);
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Sums;

/// <summary>The colour correlations ⟨T_i·T_j⟩ of a tree.</summary>
internal static class CorrelatorSums
{
    public static void CheckLimit(Process process) =>
        Limits.CheckPartons("Correlators", process.Partons.Count, Limits.CorrelatorPartons, new(nameof(SumRequest.Correlators)));

    public static void Add(Planner planner)
    {
        const string Name = "Correlate", Layout = "for all legs i and j, to [(i - 1) * LegCount + (j - 1)].";
        PairMatrix[] pairs = [.. PairMatrix.All(planner).OrderByDescending(pair => pair.Cost)];
        SumInput[] one = [planner.TreeInput], two = planner.BraAndKet;

        Plan ofOne = new CorrelationMatrix(planner, pairs, complex: false).ToPlan();
        planner.Sums.Add(new Sum(Name, "Writes the colour correlation T_i.T_j " + Layout, one, ResultKind.Reals, ofOne)
        {
            OutputName = "matrix",
            Forms = Forms.Batch,
        });

        Plan ofTwo = new CorrelationMatrix(planner, pairs, complex: true).ToPlan();
        planner.Sums.Add(new Sum(Name, "Writes T_i.T_j between two trees " + Layout, two, ResultKind.Complexes, ofTwo)
        {
            OutputName = "matrix",
            UniqueName = "CorrelateBetween",
        });

        Plan onePair = OnePair(planner, pairs);
        planner.Sums.Add(new Sum(Name, "The colour correlation T_i.T_j of two legs.", one, ResultKind.Real, onePair)
        {
            Extra = Extra.Pair,
            UniqueName = "CorrelatePair",
        });
    }

    private static Plan OnePair(Planner planner, PairMatrix[] pairs) => Plan.Of(1, plan =>
    {
        Source[] x = planner.TreeOperand.Read(plan, 0);
        foreach (PairMatrix pair in pairs)
            plan.WhenChosen(pair.Charge.Bit, () => pair.AddTo(plan, x, x, 0));

        // A parton with itself gives its Casimir times Born.
        IReadOnlyList<Leg> partons = planner.Process.Partons;
        for (int parton = 0; parton < partons.Count; parton++)
        {
            Rational casimir = ColorConservation.Casimir(partons[parton], planner.Nc);
            plan.WhenChosen(new ColorCharge(parton, parton).Bit, () =>
            {
                planner.BornForm.AddTo(plan, x, x, 0);
                plan.ScaleOutput(casimir.ToDouble());
            });
        }
    });
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>The colour correlations ⟨T_i·T_j⟩ of a tree.</summary>
internal static class CorrelatorSums
{
    private const string Option = "Correlators = true";

    private static Signature OfOne { get; } = new("Correlate", "Writes the colour correlation T_i.T_j for all legs i and j.")
    {
        Formula = "matrix[i,j] = <tree|Ti.Tj|tree>",
        Inputs = [SumSpan.Tree],
        Result = ResultKind.Reals,
        Outputs = [SumSpan.LegMatrix],
        CallForms = CallForms.Many,
        Needs = Option,
        Matrices = MatrixTerm.TreeWithItself,
        Insertion = Insertion.Pair,
    };

    private static Signature OfTwo { get; } = new("Correlate", "Writes T_i.T_j between two trees for all legs i and j.")
    {
        UniqueName = "CorrelateBetween",
        Formula = "matrix[i,j] = <bra|Ti.Tj|ket>",
        Inputs = [SumSpan.Bra, SumSpan.Ket],
        Result = ResultKind.Complexes,
        Outputs = [SumSpan.LegMatrix],
        Needs = Option,
        Matrices = [new(SumSpan.Bra, SumSpan.Ket)],
        Insertion = Insertion.Pair,
    };

    private static Signature OfPair { get; } = new("Correlate", "The colour correlation T_i.T_j of two legs.")
    {
        UniqueName = "CorrelatePair",
        Formula = "<tree|Ti.Tj|tree>",
        Inputs = [SumSpan.Tree],
        TakesPair = true,
        Result = ResultKind.Real,
        Needs = Option,
        Matrices = MatrixTerm.TreeWithItself,
        Insertion = Insertion.Pair,
    };

    public static SumFamily Family { get; } =
        new([OfOne, OfTwo, OfPair], Add) { IsAsked = request => request.Correlators, CheckLimit = CheckLimit };

    private static void CheckLimit(SumRequest request, Process process)
    {
        int limit = Limits.CorrelatorPartons + BasisSet.SparePartons(request, process);
        Limits.CheckPartons("Correlators", process.Partons.Count, limit, new(nameof(request.Correlators)));
    }

    private static void Add(Planner planner)
    {
        var sides = new Lazy<OperatorForms>(() => OperatorForms.OfTree(planner));
        var pairs = new Lazy<OperatorForm[]>(() => sides.Value.Of(ColorConservation.Pairs(planner.Process)));
        planner.Add(OfOne, () => AllPairs(ketInput: 0));
        planner.Add(OfTwo, () => AllPairs(ketInput: 1));
        planner.Add(OfPair, () => OnePair(planner, pairs.Value));

        Plan AllPairs(int ketInput)
        {
            OperatorForm[] forms = pairs.Value;
            return new CorrelationMatrix(planner, ketInput).ByForms(sides.Value, planner.BornForm, forms);
        }
    }

    private static Plan OnePair(Planner planner, OperatorForm[] pairs) => Plan.Of(1, plan =>
    {
        var x = FormVectors.One(planner.TreeOperand.Read(plan, 0));
        foreach ((int @case, ColorCharge charge) in planner.Selector.Cases)
            plan.WhenChosen(@case, () => AddCase(charge));

        void AddCase(ColorCharge charge)
        {
            if (charge.First != charge.Second)
            {
                pairs[Array.IndexOf(ColorConservation.Pairs(planner.Process), charge)].AddTo(plan, x, 0);
                return;
            }
            planner.BornForm.AddTo(plan, x, 0);
            plan.ScaleOutput(ColorConservation.Casimir(planner.Process.Partons[charge.First], planner.Nc));
        }
    });
}

using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;

namespace ColorGen.Core.Sums;

/// <summary>Sums by powers of N: a form for each power in the matrix, after one transform.</summary>
internal static class ExpansionSums
{
    /// <summary>Returns the power of each result.</summary>
    public static int[] AddBorn(Planner planner)
    {
        ReducedMatrix matrix = planner.Reducer.Reduce(planner.Tree, planner.Tree, keepsN: true);
        int[] powers = [.. matrix.Powers.DefaultIfEmpty()];
        var plan = Plan.Of(powers.Length, plan => AddTerms(plan, matrix, factor: 1, ketInput: 0, firstOutput: 0));
        Add(planner, "Born", [planner.TreeInput], plan);
        return powers;
    }

    /// <summary>Returns the powers of N and nf of each result.</summary>
    public static (int Nc, int Nf)[] AddVirtual(Planner planner)
    {
        Basis[] byNf = [planner.Bases.Loop, planner.Bases.QuarkLoop];
        ReducedMatrix[] matrices = [..
            from basis in byNf
            where basis.Count > 0
            select planner.Reducer.Reduce(planner.Tree, new Amplitude(planner.Request.Nc, basis), keepsN: true)];
        (int Nc, int Nf)[] powers = [.. matrices.SelectMany((matrix, nf) => matrix.Powers.Select(n => (n, nf))).DefaultIfEmpty()];
        var plan = Plan.Of(powers.Length, plan =>
        {
            for (int nf = 0; nf < matrices.Length; nf++)
            {
                int firstOutput = powers.Count(power => power.Nf < nf);
                plan.Section(() => AddTerms(plan, matrices[nf], factor: 2, ketInput: 1 + nf, firstOutput));
            }
        });
        Add(planner, "Virtual", [planner.TreeInput, planner.LoopInput, planner.QuarkLoopInput], plan);
        return powers;
    }

    private static void AddTerms(PlanBuilder plan, ReducedMatrix matrix, int factor, int ketInput, int firstOutput)
    {
        MatrixOutput Term(int power, int k) => new(matrix.Evaluate(entry => factor * entry[power]), firstOutput + k);
        plan.AddForms([.. matrix.Powers.Select(Term)], ketInput, complex: false);
    }

    private static void Add(Planner planner, string sum, SumInput[] inputs, Plan plan)
    {
        string summary = $"Writes the coefficient in {sum} of each of {sum}Powers.";
        planner.Sums.Add(new Sum(sum + "Expansion", summary, inputs, ResultKind.Reals, plan) { OutputName = "byPower" });
    }
}

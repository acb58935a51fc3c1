using ColorGen.Core.Amplitudes;
using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>Sums by powers of N: a form for each power in the matrix, after one transform.</summary>
internal static class ExpansionSums
{
    private static readonly ListRole s_bornPowers = new("BornPower", "The powers of Nc in Born, highest first.");
    private static readonly ListRole s_virtualPowers = new("VirtualPower", "The powers of Nc and nf in Virtual.", "Nc", "Nf");

    private static Signature Born { get; } = new("BornExpansion", "Writes the coefficient in Born of each of BornPowers.")
    {
        Formula = "<tree|tree> = sum over k of byPower[k] N^BornPowers[k]",
        Inputs = [SumSpan.Tree],
        Result = ResultKind.Reals,
        Outputs = [new("byPower", s_bornPowers)],
        Needs = "Expansion = true",
    };

    private static Signature Virtual { get; } =
        new("VirtualExpansion", "Writes the coefficient in Virtual of each of VirtualPowers.")
        {
            Formula = "2 Re <tree|loop + nf quarkLoop> = sum over k of byPower[k] N^a nf^b, with (a, b) = VirtualPowers[k]",
            Inputs = [SumSpan.Tree, SumSpan.Loop, SumSpan.QuarkLoop],
            Result = ResultKind.Reals,
            Outputs = [new("byPower", s_virtualPowers)],
            Needs = "Expansion = true and Loop = 1",
        };

    public static SumFamily Family { get; } = new([Born, Virtual], Add)
    {
        IsAsked = request => request.Expansion,
        CheckLimit = CheckLimit,
    };

    /// <summary>Each power has blocks of its own, and those of twelve partons take megabytes.</summary>
    private static void CheckLimit(SumRequest request, Process process)
    {
        if (request.TreeStructures is null)
            Limits.CheckPartons("Expansions", process.Partons.Count, Limits.ExpansionPartons, new(nameof(request.Expansion)));
    }

    private static void Add(Planner planner)
    {
        AddBorn(planner);
        if (planner.Request.Loop > 0)
            AddVirtual(planner);
    }

    private static void AddBorn(Planner planner)
    {
        ReducedMatrix matrix = planner.Diagonalizer.Reduce(planner.Tree, planner.Tree, keepsN: true);
        int[] powers = [.. matrix.Powers.DefaultIfEmpty()];
        planner.Describe(s_bornPowers, powers);
        planner.Add(Born, () => Plan.Of(powers.Length, plan => AddTerms(plan, matrix, factor: 1, ketInput: 0, firstOutput: 0)));
    }

    private static void AddVirtual(Planner planner)
    {
        Basis[] byNf = [planner.Bases.Loop, planner.Bases.QuarkLoop];
        ReducedMatrix[] matrices = [..
            from basis in byNf
            where basis.Count > 0
            select planner.Diagonalizer.Reduce(planner.Tree, new Amplitude(planner.Request.Nc, basis), keepsN: true)];
        (int Nc, int Nf)[] powers = [.. matrices.SelectMany((matrix, nf) => matrix.Powers.Select(n => (n, nf))).DefaultIfEmpty()];
        planner.Describe(s_virtualPowers, powers.SelectMany(power => (int[])[power.Nc, power.Nf]));
        planner.Add(Virtual, () => Plan.Of(powers.Length, plan =>
        {
            for (int nf = 0; nf < matrices.Length; nf++)
            {
                int firstOutput = powers.Count(power => power.Nf < nf);
                plan.Section(() => AddTerms(plan, matrices[nf], factor: 2, ketInput: 1 + nf, firstOutput));
            }
        }));
    }

    private static void AddTerms(PlanBuilder plan, ReducedMatrix matrix, int factor, int ketInput, int firstOutput)
    {
        MatrixOutput Term(int power, int k) => new(matrix.Evaluate(entry => factor * entry[power]), firstOutput + k);
        plan.AddForms([.. matrix.Powers.Select(Term)], ketInput, complex: false);
    }
}

using ColorGen.Core.Amplitudes;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>
/// Sums by powers of N and nf. The loop and the quark loop are kept apart, so each power of nf has a matrix of its own. Each
/// power of N in that matrix is one form, and these forms share the transforms of their vectors.
/// </summary>
internal static class ExpansionSums
{
    private const string OneLoop = "Expansion = true and Loop = 1";

    private static readonly ListRole s_bornPowers = new("BornPower", "The powers of Nc in Born, highest first.");
    private static readonly ListRole s_virtualPowers = new("VirtualPower", "The powers of Nc and nf in Virtual.", "Nc", "Nf");

    private static readonly ListRole s_squaredPowers =
        new("LoopSquaredPower", "The powers of Nc and nf in LoopSquared.", "Nc", "Nf");

    private static readonly ListRole s_twoLoopPowers =
        new("TwoLoopVirtualPower", "The powers of Nc in TwoLoopVirtual, highest first.");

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
            Needs = OneLoop,
        };

    private static Signature Squared { get; } =
        new("LoopSquaredExpansion", "Writes the coefficient in LoopSquared of each of LoopSquaredPowers.")
        {
            Formula = "<loop + nf quarkLoop|loop + nf quarkLoop> = sum over k of byPower[k] N^a nf^b, "
                + "with (a, b) = LoopSquaredPowers[k]",
            Inputs = [SumSpan.Loop, SumSpan.QuarkLoop],
            Result = ResultKind.Reals,
            Outputs = [new("byPower", s_squaredPowers)],
            Needs = OneLoop,
        };

    private static Signature TwoLoopVirtual { get; } =
        new("TwoLoopVirtualExpansion", "Writes the coefficient in TwoLoopVirtual of each of TwoLoopVirtualPowers.")
        {
            Formula = "2 Re <tree|twoLoop> = sum over k of byPower[k] N^TwoLoopVirtualPowers[k]",
            Inputs = [SumSpan.Tree, SumSpan.TwoLoop],
            Result = ResultKind.Reals,
            Outputs = [new("byPower", s_twoLoopPowers)],
            Needs = "Expansion = true and Loop = 2",
        };

    public static SumFamily Family { get; } = new([Born, Virtual, Squared, TwoLoopVirtual], Add)
    {
        IsAsked = request => request.Expansion,
        CheckLimit = CheckLimit,
    };

    /// <summary>Refuses twelve partons: each power of N has its own blocks, and those would take megabytes.</summary>
    private static void CheckLimit(SumRequest request, Process process)
    {
        if (request.TreeStructures is null)
            Limits.CheckPartons("Expansions", process.Partons.Count, Limits.ExpansionPartons, new(nameof(request.Expansion)));
    }

    private static void Add(Planner planner)
    {
        Add(planner, Born, s_bornPowers, [new(planner.Tree, 0, planner.Tree, 0, Nf: 0)]);
        if (planner.Request.Loop >= 1)
            AddOneLoop(planner);
        if (planner.Request.Loop >= 2)
            Add(planner, TwoLoopVirtual, s_twoLoopPowers, [new(planner.Tree, 0, planner.TwoLoop, 1, Nf: 0)]);
    }

    private static void AddOneLoop(Planner planner)
    {
        int nc = planner.Request.Nc;
        Amplitude loop = new(nc, planner.Bases.Loop), quarkLoop = new(nc, planner.Bases.QuarkLoop);
        List<Part> withTree = [new(planner.Tree, 0, loop, 1, Nf: 0)], squared = [new(loop, 0, loop, 0, Nf: 0)];
        if (planner.Bases.QuarkLoop.Count > 0)
        {
            withTree.Add(new(planner.Tree, 0, quarkLoop, 2, Nf: 1));
            squared.AddRange([new(loop, 0, quarkLoop, 1, Nf: 1), new(quarkLoop, 1, quarkLoop, 1, Nf: 2)]);
        }
        Add(planner, Virtual, s_virtualPowers, withTree);
        Add(planner, Squared, s_squaredPowers, squared);
    }

    /// <param name="planner">Where the sum goes.</param>
    /// <param name="signature">The sum.</param>
    /// <param name="list">Its powers: those of N, or pairs of those of N and nf.</param>
    /// <param name="parts">Its terms, by rising power of nf.</param>
    private static void Add(Planner planner, Signature signature, ListRole list, List<Part> parts)
    {
        List<ReducedMatrix> matrices = parts.ConvertAll(part => planner.Diagonalizer.Reduce(part.Bra, part.Ket, keepsN: true));
        (int Nc, int Nf)[] powers =
            [.. matrices.SelectMany((matrix, k) => matrix.Powers.Select(n => (n, parts[k].Nf))).DefaultIfEmpty()];
        planner.Describe(list, powers.SelectMany(power => ((int[])[power.Nc, power.Nf]).Take(list.Width)));
        planner.Add(signature, () => Plan.Of(powers.Length, plan =>
        {
            for (int k = 0; k < parts.Count; k++)
                plan.Section(() => AddTerms(plan, parts[k], matrices[k], powers.Count(power => power.Nf < parts[k].Nf)));
        }));
    }

    private static void AddTerms(PlanBuilder plan, Part part, ReducedMatrix matrix, int firstOutput)
    {
        // Between two different amplitudes, the form comes with its conjugate.
        int factor = part.BraInput == part.KetInput ? 1 : 2;
        MatrixOutput Term(int power, int k) => new(matrix.Evaluate(entry => factor * entry[power]), firstOutput + k);
        plan.AddForms([.. matrix.Powers.Select(Term)], part.KetInput, complex: false, part.BraInput);
    }

    /// <summary>One power of nf in a sum: two amplitudes, each with the number of the input that holds it.</summary>
    private sealed record Part(Amplitude Bra, int BraInput, Amplitude Ket, int KetInput, int Nf);
}

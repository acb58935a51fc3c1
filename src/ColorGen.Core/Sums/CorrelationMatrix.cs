using ColorGen.Core.Algebra;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Sums;

/// <summary>
/// Plans ⟨bra|T_i·T_j|ket⟩ for all legs at once. Only some entries are computed; colour conservation gives the others. The plain
/// ⟨bra|ket⟩ waits in the first parton's diagonal entry, which is therefore set after all that need it.
/// </summary>
/// <param name="planner">Has the process.</param>
/// <param name="ketInput">The first input of the ket, or 0 if the ket is the bra. Only then are the entries real.</param>
internal sealed class CorrelationMatrix(Planner planner, int ketInput)
{
    private Process Process => planner.Process;

    private bool IsComplex => ketInput > 0;

    /// <summary>
    /// Plans it with a form for ⟨bra|ket⟩ and one for each pair, but for the dearest pairs, which colour conservation gives.
    /// </summary>
    /// <param name="sides">The two amplitudes.</param>
    /// <param name="plain">Their form without an operator.</param>
    /// <param name="forms">The form of each pair, in lexicographic order.</param>
    public Plan ByForms(OperatorForms sides, SharedForm plain, OperatorForm[] forms)
    {
        ColorCharge[] pairs = ColorConservation.Pairs(Process);
        int[] dearestFirst = [.. Enumerable.Range(0, pairs.Length).OrderByDescending(k => forms[k].Form.Cost)];
        var solved = ColorConservation.Solve(dearestFirst.Select(k => pairs[k]), Process, planner.Nc);
        return Completed(solved, plan =>
        {
            FormVectors vectors = sides.Read(plan, ketInput);
            plan.Section(() => plain.AddTo(plan, vectors, Output(ColorConservation.Unit)));
            foreach (int k in dearestFirst.Where(k => !solved.ContainsKey(pairs[k])))
                forms[k].AddTo(plan, vectors, Output(pairs[k]));
        });
    }

    /// <summary>
    /// Plans it with one matrix for some pairs at once. Colour conservation must give all other pairs, and ⟨bra|ket⟩.
    /// </summary>
    public Plan ByStack(OperatorForms sides, ColorCharge[] stacked)
    {
        ColorCharge[] unknowns = [.. ColorConservation.Pairs(Process).Except(stacked), ColorConservation.Unit];
        var stack = new OperatorStack(planner, sides, [.. stacked.Cast<IColorOperator>()]);
        return Completed(
            ColorConservation.Solve(unknowns, Process, planner.Nc),
            plan => stack.AddTo(plan, sides.Read(plan, ketInput), Array.ConvertAll(stacked, Output), IsComplex));
    }

    private Plan Completed(Dictionary<ColorCharge, ChargeTerm[]> solved, Action<PlanBuilder> compute)
    {
        int legs = Process.Legs.Count;
        return Plan.Of((IsComplex ? 2 : 1) * legs * legs, plan =>
        {
            if (Process.Partons.Count == 0)
                return;
            plan.Section(() => compute(plan));
            DerivedResults conserved = new(planner, IsComplex);
            foreach (ColorCharge unknown in solved.Keys)
            {
                foreach (ChargeTerm term in solved[unknown])
                    conserved.Add(Entry(unknown), Entry(term.Charge), term.Weight);
            }
            conserved.WriteTo(plan);
            WriteCopies(plan);
        });
    }

    private void WriteCopies(PlanBuilder plan)
    {
        DerivedResults copies = new(planner, IsComplex), first = new(planner, IsComplex);
        foreach (ColorCharge pair in ColorConservation.Pairs(Process))
            copies.Add(Entry(new(pair.Second, pair.First)), Entry(pair), Rational.One);
        for (int parton = 0; parton < Process.Partons.Count; parton++)
        {
            Rational casimir = ColorConservation.Casimir(Process.Partons[parton], planner.Nc);
            (parton == 0 ? first : copies).Add(Entry(new(parton, parton)), Entry(ColorConservation.Unit), casimir);
        }
        copies.WriteTo(plan);
        first.WriteTo(plan);
    }

    private int Output(ColorCharge entry) => (IsComplex ? 2 : 1) * Entry(entry);

    private int Entry(ColorCharge entry) =>
        (Process.Partons[entry.First].Number - 1) * Process.Legs.Count + Process.Partons[entry.Second].Number - 1;
}

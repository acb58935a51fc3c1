using ColorGen.Core.Algebra;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Sums;

/// <summary>Plans ⟨T_i·T_j⟩ for all legs at once. Only some entries take a form; the others follow from those and Born.</summary>
/// <param name="planner">Has the tree and its Born matrix.</param>
/// <param name="pairs">All pairs of different partons, with those that are best not computed first.</param>
/// <param name="complex">Whether it is between two trees, so that an entry takes two outputs.</param>
internal sealed class CorrelationMatrix(Planner planner, PairMatrix[] pairs, bool complex)
{
    // Born waits in the first parton's diagonal entry, which is therefore set after all that need it.
    private static readonly ColorCharge s_born = new(0, 0);

    private Process Process => planner.Process;

    private int Parts => complex ? 2 : 1;

    public Plan ToPlan() => Plan.Of(Parts * Process.Legs.Count * Process.Legs.Count, plan =>
    {
        if (Process.Partons.Count == 0)
            return;
        Source[] x = planner.TreeOperand.Read(plan, 0);
        FormVectors vectors = complex ? FormVectors.Two(x, planner.TreeOperand.Read(plan, 1)) : FormVectors.One(x);
        plan.Section(() => planner.BornForm.AddTo(plan, vectors, Output(s_born)));

        Relation[] conserved = Conserved();
        foreach (PairMatrix pair in pairs.Where(pair => conserved.All(relation => relation.Entry != pair.Charge)))
            plan.Section(() => pair.AddTo(plan, vectors, Output(pair.Charge)));

        plan.Add(Set([.. conserved, .. Enumerable.Range(1, Process.Partons.Count - 1).Select(Diagonal)]));
        plan.Add(Set([Diagonal(0), .. pairs.Select(pair => Mirrored(pair.Charge))]));
    });

    private Relation[] Conserved()
    {
        ColorCharge[] charges = Array.ConvertAll(pairs, pair => pair.Charge);
        return [..
            from solution in ColorConservation.Solve(charges, Process, planner.Nc)
            let terms = charges.Append(s_born).Zip(solution.Value, (entry, weight) => (entry, weight))
            select new Relation(charges[solution.Key], [.. terms.Where(term => term.weight.Sign != 0)])];
    }

    private Relation Diagonal(int parton) =>
        new(new(parton, parton), [(s_born, ColorConservation.Casimir(Process.Partons[parton], planner.Nc))]);

    private static Relation Mirrored(ColorCharge pair) => new(new(pair.Second, pair.First), [(pair, Rational.One)]);

    private Gather Set(Relation[] relations) => new(
        Space.Output,
        [.. relations.SelectMany(relation => Arrays.Range(Output(relation.Entry), Parts))],
        [.. relations.SelectMany(relation => Arrays.Of(Parts, part => Row(relation, part)))]);

    private Source[] Row(Relation relation, int part) =>
        Array.ConvertAll(relation.Terms, term => new Source(Space.Output, Output(term.Entry) + part, term.Weight));

    private int Output(ColorCharge entry)
    {
        int row = Process.Partons[entry.First].Number - 1, column = Process.Partons[entry.Second].Number - 1;
        return Parts * (row * Process.Legs.Count + column);
    }

    /// <summary>An entry as a weighted sum of others.</summary>
    private sealed record Relation(ColorCharge Entry, (ColorCharge Entry, Rational Weight)[] Terms);
}

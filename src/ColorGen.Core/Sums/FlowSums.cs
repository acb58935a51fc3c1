using ColorGen.Core.Algebra;
using ColorGen.Core.Amplitudes;
using ColorGen.Core.Bases;
using ColorGen.Core.Blocks;
using ColorGen.Core.Maps;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>
/// Leading colour. At large N the products of traces are orthogonal and of one size, so each is a flow, and its weight is the
/// square of its coefficient. Only the terms with the tree's highest power of N count.
/// </summary>
internal static class FlowSums
{
    private static readonly BasisRole s_flows = new("Flow", "The leading-colour flows.") { Length = "FlowCount" };

    private static Signature Born { get; } = new("LeadingColorBorn", "Born at leading colour.")
    {
        Formula = "the squared size of a flow times the sum over flows of |its coefficient in tree|^2",
        Inputs = [SumSpan.Tree],
        Result = ResultKind.Real,
        IsHot = true,
    };

    private static Signature Weights { get; } = new("FlowWeights", "Writes the weight of each flow.")
    {
        Formula = "weights[f] = |the coefficient of flow f in tree|^2",
        Inputs = [SumSpan.Tree],
        Result = ResultKind.Reals,
        Outputs = [new("weights", s_flows)],
        CallForms = CallForms.Many,
        Needs = "Flows = true",
    };

    public static SumFamily Family { get; } = new([Born, Weights], Add) { CheckLimit = CheckLimit };

    private static void CheckLimit(SumRequest request, Process process)
    {
        int limit = Limits.Slots(process.Quarks.Length);
        if (request.Flows && BasisSet.TraceCount(process) is var flows && flows > limit)
            throw Limits.Past($"This process has {flows:N0} colour flows; the limit is {limit:N0}.", new("Flows"));
    }

    private static void Add(Planner planner)
    {
        if (planner.Bases.IsExotic)
            return;
        planner.Add(Born, () => LeadingColorBorn(planner));
        if (!planner.Request.Flows)
            return;

        Basis flows = planner.Bases.Trace(0);
        if (planner.Tree.LeadingMapOf(flows.Count, flows.IndexOf) is not { } map)
        {
            IEnumerable<Monomial> leading = Amplitude.Leading(planner.Tree.Terms).Select(term => term.Monomial);
            flows = Basis.OfMonomials(flows.Context, flows.Monomials.Union(leading));
            map = planner.Tree.LeadingMapOf(flows.Count, flows.IndexOf)!;
        }
        planner.Describe(s_flows, flows);
        planner.Add(Weights, () => Plan.Of(flows.Count, plan =>
        {
            map.UpToPhase().WriteOutputs(plan);
            plan.Add(new Norms(flows.Count));
        }));
        planner.Flows = Lines(flows);
    }

    private static Plan LeadingColorBorn(Planner planner)
    {
        Process process = planner.Process;
        int lines = process.Gluons.Length + process.Quarks.Length;
        Rational n = planner.Nc, size = lines < 2 ? n.Pow(lines) : n.Pow(lines - 2) * (n * n - 1);

        if (planner.Tree.LeadsByMatrix)
        {
            ReducedMatrix matrix = planner.Diagonalizer.Reduce(planner.Tree, planner.Tree);
            return FormPlans.Squared(matrix.Evaluate(entry => entry[lines] * size));
        }

        if (planner.Bases.Tree.Orders is { Count: > Costs.ListedDegree })
        {
            // In a basis of strings or traces each slot is one flow, so the sum is the norm of the vector.
            return Plan.Of(1, plan =>
            {
                plan.AddNorm(planner.Tree.Operands(keepsN: false).First().Read(plan, 0), output: 0);
                plan.ScaleOutput(size * planner.Bases.Context.GluonFactor);
            });
        }

        var flows = new Dictionary<Monomial, int>();
        LinearMap map = planner.Tree.LeadingMapOf(0, flows.Number)!.UpToPhase();
        return Plan.Of(1, plan =>
        {
            if (map.Rows > 0)
                plan.Add(Squares.Of(map.Keep(plan), output: 0));
            plan.ScaleOutput(size * planner.Bases.Context.GluonFactor);
        });
    }

    /// <summary>Lines are numbered by the quarks and gluons that they start on.</summary>
    private static FlowLines Lines(Basis flows)
    {
        Process process = flows.Process;
        int[] starts = [.. process.Quarks.Concat(process.Gluons).OrderBy(parton => parton)];
        return new FlowLines(ByLeg(parton => parton), [.. flows.Monomials.Select(Ends)]);

        int[] Ends(Monomial flow) =>
            ByLeg(parton => process.Partons[parton].Kind == LegKind.Quark ? -1 : flow.Before(parton, process.Partons.Count));

        int[] ByLeg(Func<int, int> start)
        {
            var lines = new int[process.Legs.Count];
            for (int parton = 0; parton < process.Partons.Count; parton++)
                lines[process.Partons[parton].Number - 1] = Array.IndexOf(starts, start(parton)) + 1;
            return lines;
        }
    }
}

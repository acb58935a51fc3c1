using ColorGen.Core.Algebra;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>
/// ½⟨{T_i·T_j, T_k·T_l}⟩ of a tree, a symmetric matrix over the pairs. Colour conservation holds for each of its two indices, so
/// only the entries between independent pairs take a form. The rows of those pairs follow from them, and then the other rows.
/// </summary>
internal static class DoubleCorrelatorSums
{
    private static Signature Double { get; } =
        new("CorrelateDouble", "Writes the real part of (T_i.T_j)(T_k.T_l) for each two of Pairs.")
        {
            Formula = "matrix[p,q] = Re <tree|(Ti.Tj)(Tk.Tl)|tree>, with (i,j) = Pairs[p] and (k,l) = Pairs[q]",
            Inputs = [SumSpan.Tree],
            Result = ResultKind.Reals,
            Outputs = [new("matrix", ListRole.Pairs, ListRole.Pairs) { BatchName = "matrices" }],
            CallForms = CallForms.Many,
            Needs = "DoubleCorrelators = true",
            Matrices = MatrixTerm.TreeWithItself,
            Insertion = Insertion.TwoPairs,
        };

    public static SumFamily Family { get; } = new([Double], Add) { IsAsked = request => request.DoubleCorrelators };

    private static void Add(Planner planner) => planner.Add(Double, () => AllPairs(planner));

    private static Plan AllPairs(Planner planner)
    {
        ColorCharge[] pairs = ColorConservation.Pairs(planner.Process);
        var plan = new PlanBuilder();
        if (pairs.Length == 0)
            return plan.Build(0);

        // The unit operator has no place in the matrix, so it is the first to be solved for. Next come the pairs of one of
        // many like partons: the other pairs leave more of those to permute, and so have smaller blocks.
        var sides = OperatorForms.OfTree(planner);
        int parton = sides.PartonsByLikeness[^1];
        ColorCharge[] unknowns = [ColorConservation.Unit, .. pairs.OrderBy(pair => !pair.Touches(parton))];
        var solved = ColorConservation.Solve(unknowns, planner.Process, planner.Nc);
        ColorCharge[] free = [.. pairs.Except(solved.Keys)], bound = [.. pairs.Except(free)];

        var computed = new List<int>();
        var operators = new List<DoubleCharge>();
        for (int p = 0; p < free.Length; p++)
        {
            foreach (ColorCharge q in free.Skip(p))
            {
                computed.Add(Upper(free[p], q));
                operators.Add(new DoubleCharge(free[p], q));
            }
        }
        FormVectors tree = sides.Read(plan, ketInput: 0);
        OperatorForm[] forms = sides.Of(operators);
        for (int k = 0; k < forms.Length; k++)
            forms[k].AddTo(plan, tree, computed[k]);

        Conserve(free, _ => bound);
        Conserve(bound, p => bound.SkipWhile(q => q != p));
        DerivedResults lower = new(planner, complex: false);
        for (int p = 0; p < pairs.Length; p++)
        {
            for (int q = 0; q < p; q++)
                lower.Add(p * pairs.Length + q, q * pairs.Length + p, Rational.One);
        }
        lower.WriteTo(plan);
        return plan.Build(pairs.Length * pairs.Length);

        void Conserve(ColorCharge[] rows, Func<ColorCharge, IEnumerable<ColorCharge>> columnsOf)
        {
            DerivedResults entries = new(planner, complex: false);
            foreach (ColorCharge p in rows)
            {
                foreach (ColorCharge q in columnsOf(p))
                    Array.ForEach(solved[q], term => entries.Add(Upper(p, q), Upper(p, term.Charge), term.Weight));
            }
            entries.WriteTo(plan);
        }

        int Upper(ColorCharge a, ColorCharge b)
        {
            int p = Array.IndexOf(pairs, a), q = Array.IndexOf(pairs, b);
            return Math.Min(p, q) * pairs.Length + Math.Max(p, q);
        }
    }
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Blocks;
using ColorGen.Core.Plans;
using ColorGen.Core.Processes;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums;

/// <summary>Three different partons, in rising order.</summary>
internal readonly record struct Triple(int I, int J, int K)
{
    public static Triple[] All(Process process) =>
    [
        .. from pair in ColorConservation.Pairs(process)
           from k in Enumerable.Range(pair.Second + 1, process.Partons.Count - pair.Second - 1)
           select new Triple(pair.First, pair.Second, k),
    ];

    public int[] Partons => [I, J, K];
}

/// <summary>
/// The tripoles fᵃᵇᶜ T_iᵃ T_jᵇ T_kᶜ = i [T_i·T_j, T_j·T_k]. The commutator has a real matrix, and the i goes to the ket. Colour
/// conservation makes the sum over k ≠ i, j vanish, since the terms with k = i and k = j cancel. So no triple with one chosen
/// parton has to be computed.
/// </summary>
internal static class TripoleSums
{
    private const string Where = ", with (i,j,k) = Triples[t]";

    private static readonly SumSpan s_values = new("values", ListRole.Triples);

    private static Signature OfTree { get; } = new("CorrelateTripole", "Writes the tripole f T_i T_j T_k for each of Triples.")
    {
        Formula = "values[t] = <tree|f(a,b,c) Ti^a Tj^b Tk^c|tree>" + Where,
        Inputs = [SumSpan.Tree],
        Result = ResultKind.Reals,
        Outputs = [s_values],
        CallForms = CallForms.Many,
        Needs = "DoubleCorrelators = true",
        Matrices = MatrixTerm.TreeWithItself,
        Insertion = Insertion.Tripole,
    };

    private static Signature WithLoop { get; } =
        new("CorrelateTreeLoopTripole", "Writes the tripole between a tree and a one-loop amplitude for each of Triples.")
        {
            Formula = "values[t] = <tree|f(a,b,c) Ti^a Tj^b Tk^c|loop + nf quarkLoop>" + Where,
            Inputs = [SumSpan.Tree, SumSpan.Loop, SumSpan.QuarkLoop],
            Scalars = [Scalar.Nf],
            Result = ResultKind.Complexes,
            Outputs = [s_values],
            CallForms = CallForms.Many,
            Needs = "DoubleCorrelators = true, LoopCorrelators = true and Loop = 1",
            Matrices = MatrixTerm.TreeWithLoop,
            Insertion = Insertion.Tripole,
        };

    public static SumFamily Family { get; } = new([OfTree, WithLoop], Add) { IsAsked = request => request.DoubleCorrelators };

    private static void Add(Planner planner)
    {
        planner.Add(OfTree, () => AllTriples(planner, OperatorForms.OfTree(planner), ketInput: 0));
        if (planner.Request.LoopCorrelators)
            planner.Add(WithLoop, () => AllTriples(planner, OperatorForms.OfTreeAndLoop(planner), ketInput: 1));
    }

    private static Plan AllTriples(Planner planner, OperatorForms sides, int ketInput)
    {
        bool complex = ketInput > 0;
        int parts = complex ? 2 : 1;
        Triple[] triples = Triple.All(planner.Process);
        return Plan.Of(parts * triples.Length, plan =>
        {
            // The only tripole of three partons vanishes.
            if (triples.Length <= 1)
                return;

            // The free triples are kept by all relabellings that keep the chosen parton, so it should be one that few can move.
            int parton = sides.PartonsByLikeness[0];
            int[] free = Arrays.IndicesWhere(triples.Length, t => !triples[t].Partons.Contains(parton));
            IColorOperator[] operators = [.. free.Select(t => new ChargeCommutator(triples[t].I, triples[t].J, triples[t].K))];

            FormVectors read = sides.Read(plan, ketInput);
            var vectors = FormVectors.Two(read.Bra, Array.ConvertAll(read.Ket, TimesI));
            new OperatorStack(planner, sides, operators).AddTo(plan, vectors, Array.ConvertAll(free, t => parts * t), complex);
            Conserved(new(planner, complex), triples, free, parton).WriteTo(plan);
        });
    }

    /// <summary>
    /// Colour conservation gives the triples that hold the chosen parton. A computed triple contributes to three of them: those
    /// in which the chosen parton replaces one of its own.
    /// </summary>
    private static DerivedResults Conserved(DerivedResults results, Triple[] triples, int[] free, int parton)
    {
        foreach (int t in free)
        {
            for (int place = 0; place < 3; place++)
            {
                int[] partons = triples[t].Partons;
                partons[place] = parton;
                Array.Sort(partons);
                int sign = Permutations.Sign(Math.Abs(Array.IndexOf(partons, parton) - place));
                results.Add(Array.IndexOf(triples, new Triple(partons[0], partons[1], partons[2])), t, -sign);
            }
        }
        return results;
    }

    private static Source TimesI(Source source) =>
        source.TimesI ? source.Times(-1) with { TimesI = false } : source with { TimesI = true };
}

using ColorGen.Core.Processes;
using ColorGen.Spellings;

namespace ColorGen.Core.Algebra.Parsing;

/// <summary>A tensor with numbered indices, as in <see cref="Factor"/>. A sextet index is two quark indices.</summary>
internal sealed record BoundTensor(TensorKind Kind, int[] Indices);

/// <summary>
/// Writes sextets and epsilons as quark lines, so that the algebra need not know them. A sextet is the symmetric part of two
/// quarks, and K6 the projector on it: K6(m₁m₂,i,j) = (δ_m₁i δ_m₂j + δ_m₁j δ_m₂i)/2. Its generator acts on one quark or on the
/// other. That commutes with the projector, so a chain of sextet tensors needs the projector only once.
/// <para>
/// An epsilon times an anti-epsilon is the determinant of their deltas. An epsilon that is left over is multiplied by an
/// anti-epsilon of three extra partons (see <see cref="Process"/>), which multiplies every colour sum by 3! = 6.
/// </para>
/// </summary>
internal static class Deltas
{
    private static readonly Rational s_half = new(1, 2);

    /// <summary>How many terms <see cref="Rewrite"/> gives.</summary>
    public static double Count(IReadOnlyList<BoundTensor> tensors)
    {
        if (tensors.All(IsPlain))
            return 1;
        int doublings = SextetChains(tensors).Sum(chain => 1 + chain.Sum(line => line.Length - 4));
        int determinants = Math.Max(Of(TensorKind.Epsilon, tensors).Count, Of(TensorKind.EpsilonBar, tensors).Count);
        return Math.Pow(2, doublings) * Math.Pow(6, determinants);
    }

    /// <summary>A product of tensors as a sum of products of <see cref="Symbol"/>s.</summary>
    /// <param name="scalar">A term without factors, which multiplies the product.</param>
    /// <param name="tensors">The product.</param>
    /// <param name="process">The process whose partons it joins.</param>
    public static List<Term> Rewrite(Term scalar, IReadOnlyList<BoundTensor> tensors, Process process)
    {
        Factor[] plain = [.. tensors.Where(IsPlain).Select(tensor => new Factor((Symbol)tensor.Kind, tensor.Indices))];
        List<Term> terms = [scalar with { Factors = plain }];
        if (plain.Length == tensors.Count)
            return terms;

        foreach (int[][] chain in SextetChains(tensors))
        {
            for (int k = 0; k < chain.Length; k++)
                terms = Multiply(terms, SextetLine(chain[k], projects: k == 0));
        }

        List<int[]> epsilons = Of(TensorKind.Epsilon, tensors), bars = Of(TensorKind.EpsilonBar, tensors);
        for (int first = process.Partons.Count - 3 * process.LoneEpsilons; first < process.Partons.Count; first += 3)
            (epsilons.Count < bars.Count ? epsilons : bars).Add([first, first + 1, first + 2]);
        for (int k = 0; k < epsilons.Count; k++)
            terms = Multiply(terms, Determinant(epsilons[k], bars[k]));
        return terms;
    }

    private static bool IsPlain(BoundTensor tensor) => tensor.Kind < TensorKind.Identity;

    /// <summary>
    /// The sextet tensors, each as the indices of a <see cref="SextetLine"/>, in the sets that sextet indices join.
    /// </summary>
    private static IEnumerable<int[][]> SextetChains(IReadOnlyList<BoundTensor> tensors)
    {
        List<int[]> lines =
        [
            .. Of(TensorKind.Clebsch, tensors), .. Of(TensorKind.SextetLine, tensors),
            .. Of(TensorKind.ClebschBar, tensors).Select(bar => (int[])[bar[2], bar[3], bar[0], bar[1]]),
        ];

        // Two lines are joined where one ends in both the indices that the other starts from.
        var chains = new DisjointSets(lines.Count);
        for (int k = 0; k < lines.Count; k++)
        {
            if (lines.FindIndex(next => next[^4] == lines[k][^2] && next[^3] == lines[k][^1]) is >= 0 and var following)
                chains.Join(k, following);
        }
        return chains.Sets().Select(chain => Array.ConvertAll(chain, k => lines[k]));
    }

    private static List<int[]> Of(TensorKind kind, IReadOnlyList<BoundTensor> tensors) =>
        [.. tensors.Where(tensor => tensor.Kind == kind).Select(tensor => tensor.Indices)];

    /// <summary>Two quark lines, with each gluon on either of them.</summary>
    /// <param name="indices">The gluons, then two quarks, then two antiquarks.</param>
    /// <param name="projects">Whether to symmetrize the two lines.</param>
    private static List<Term> SextetLine(int[] indices, bool projects)
    {
        int gluons = indices.Length - 4;
        List<Term> terms = [];
        for (int choice = 0; choice < 1 << gluons; choice++)
        {
            List<int> first = [], second = [];
            for (int k = 0; k < gluons; k++)
                ((choice >> k & 1) == 0 ? first : second).Add(indices[k]);
            for (int swap = 0; swap < (projects ? 2 : 1); swap++)
            {
                Factor upper = new(Symbol.QuarkLine, [.. first, indices[gluons], indices[gluons + 2 + swap]]);
                Factor lower = new(Symbol.QuarkLine, [.. second, indices[gluons + 1], indices[gluons + 3 - swap]]);
                terms.Add(new(projects ? s_half : Rational.One, [upper, lower]));
            }
        }
        return terms;
    }

    private static List<Term> Determinant(int[] quarks, int[] antiquarks)
    {
        List<Term> terms = [];
        foreach (int sign in (int[])[1, -1])
        {
            for (int shift = 0; shift < 3; shift++)
            {
                // The rotations are even, and the reflections odd.
                int[] partners = Arrays.Of(3, k => antiquarks[(shift + 3 + sign * k) % 3]);
                terms.Add(new(sign, Arrays.Of(3, k => new Factor(Symbol.QuarkLine, quarks[k], partners[k]))));
            }
        }
        return terms;
    }

    private static List<Term> Multiply(List<Term> terms, List<Term> sum) =>
    [
        .. from term in terms
           from part in sum
           select term with { Coefficient = term.Coefficient * part.Coefficient, Factors = [.. term.Factors, .. part.Factors] },
    ];
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Matrices;

/// <summary>
/// Shortens a colour sum over the three extra partons that stand in for each lone epsilon (see <see cref="Process"/>). A
/// structure is antisymmetric in them. If both sides of a sum are, then the six orders of the bra's three give the same, and one
/// will do.
/// </summary>
internal static class LoneEpsilons
{
    /// <summary>Whether a tensor changes sign when two of an epsilon's partons trade places. A single trace does not.</summary>
    public static bool IsAntisymmetric(TraceSum tensor, Process process)
    {
        TraceSum normal = tensor.Normalized();
        return tensor.Count == 0 || Neighbors(process).All(first =>
        {
            TraceSum image = normal.Relabel(Relabeling.Swap(process.Partons.Count, first, first + 1)).Normalized();
            return image.Scale == -normal.Scale
                && image.Monomials.SequenceEqual(normal.Monomials) && image.Weights.SequenceEqual(normal.Weights);
        });
    }

    /// <summary>
    /// One term in six for each epsilon, six times as large. It has the same sum with any antisymmetric tensor.
    /// </summary>
    public static TraceSum OneOrder(TraceSum antisymmetric, Process process)
    {
        int[] neighbors = [.. Neighbors(process)];

        // The parton beside each of the three on its colour line is a different one, so these put them in an order.
        int Beside(Monomial monomial, int parton) =>
            monomial[parton] == parton ? monomial.Before(parton, process.Partons.Count) : monomial[parton];
        TraceSum kept = antisymmetric.Where((monomial, _) => neighbors.All(k => Beside(monomial, k) < Beside(monomial, k + 1)));
        return kept with { Scale = kept.Scale * ((Rational)6).Pow(process.LoneEpsilons) };
    }

    /// <summary>The first of each two neighbours among an epsilon's partons.</summary>
    private static IEnumerable<int> Neighbors(Process process) => Enumerable.Range(1, process.LoneEpsilons)
        .SelectMany(fromEnd => Enumerable.Range(process.Partons.Count - 3 * fromEnd, 2));
}

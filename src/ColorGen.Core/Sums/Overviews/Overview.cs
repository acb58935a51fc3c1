using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums.Overviews;

/// <summary>The colour algebra that the header of a file shows, worked out so that a printer only lays it out.</summary>
/// <param name="FirstAlike">For each basis, the first that has the same slots. Only that one is listed.</param>
/// <param name="Matrices">Each matrix of the sums once, without conjugate transposes.</param>
public sealed record Overview(IReadOnlyDictionary<BasisRole, NamedBasis> FirstAlike, IReadOnlyList<ListedMatrix> Matrices)
{
    /// <summary>Whether entries are polynomials in N. With an epsilon, which only SU(3) has, they are numbers.</summary>
    public bool IsForAnyN { get; private init; }

    internal static Overview Of(IReadOnlyList<NamedBasis> bases, IEnumerable<Signature> sums, SumRequest request)
    {
        bool isForAnyN = !ExoticColors.HasEpsilon(request);
        Dictionary<BasisRole, NamedBasis> alike =
            bases.ToDictionary(named => named.Role, named => bases.First(first => first.Basis.HasSlotsOf(named.Basis)));
        var matrices = new List<ListedMatrix>();
        foreach (Signature sum in sums)
        {
            foreach (MatrixTerm term in sum.Matrices)
            {
                var matrix = new ListedMatrix(alike[term.Bra.Basis!], alike[term.Ket.Basis!], sum);
                if (matrix.Exists && !matrices.Exists(matrix.FollowsFrom))
                    matrices.Add(matrix with { Entries = new EntryLister(matrix, request.Nc, isForAnyN).List() });
            }
        }
        return new Overview(alike, matrices) { IsForAnyN = isForAnyN };
    }
}

using ColorGen.Core.Processes;
using ColorGen.Core.Requests;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Sums.Overviews;

/// <summary>The colour algebra that the header of a file shows, worked out so that a printer only lays it out.</summary>
/// <param name="FirstAlike">For each basis, the first that has the same slots. Only that one is listed.</param>
/// <param name="Matrices">Each matrix of the sums once, without conjugate transposes.</param>
public sealed record Overview(IReadOnlyDictionary<BasisRole, NamedBasis> FirstAlike, IReadOnlyList<ListedMatrix> Matrices)
{
    internal static Overview Of(IReadOnlyList<NamedBasis> bases, IEnumerable<Signature> sums, SumRequest request)
    {
        // An epsilon exists only for SU(3), so with one the entries are numbers, and no polynomials in N.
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
        return new Overview(alike, matrices);
    }
}

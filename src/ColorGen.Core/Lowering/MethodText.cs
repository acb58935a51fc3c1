using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Lowering;

/// <summary>Says in English how a kernel computes its results.</summary>
internal static class MethodText
{
    // Correlations have a matrix for each kind of pair. A few show the method.
    private const int DescribedMatrices = 3;

    public static List<string> Of(Plan plan, long operations)
    {
        IEnumerable<Subplan> subplans = plan.Operations.SelectMany(operation => operation.WithNested()).OfType<Subplan>();
        List<MatrixNote> notes = [.. plan.Notes, .. subplans.SelectMany(subplan => subplan.Body.Notes)];
        List<IGrouping<string, MatrixNote>> kinds = [.. notes.GroupBy(note => note.Text)];
        var paragraphs = new List<string>();
        foreach (IGrouping<string, MatrixNote> kind in kinds.Take(DescribedMatrices))
            paragraphs.Add(kind.Count() == 1 ? kind.Key : Invariant($"{kind.Key} There are {kind.Count()} such forms."));
        if (kinds.Count > DescribedMatrices)
            paragraphs.Add(Invariant($"Further forms are done alike: {notes.Count} in all."));
        if (notes.Count == 0)
            paragraphs.Add("No colour matrix is applied: the results follow from weighted sums of the subamplitudes.");

        string cases = plan.Operations.OfType<Case>().Any() ? ", over all cases, of which a call runs one" : "";
        string dense = notes.Count == 0 ? "" : Invariant($" The dense sum takes {notes.Sum(note => note.DenseCost):N0}.");
        paragraphs.Add(Invariant($"Operations on complex numbers: {operations:N0}{cases}.{dense}"));
        return paragraphs;
    }
}

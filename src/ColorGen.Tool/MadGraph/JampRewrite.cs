using ColorGen.Tool.MadGraph.Reading;
using ColorGen.Tool.MadGraph.Writing;

namespace ColorGen.Tool.MadGraph;

/// <summary>Puts a call in the place of the JAMP lines. It edits a file only once nothing can fail any more.</summary>
internal static class JampRewrite
{
    // Shorter sums stay in registers and the first cache, where MadGraph's straight lines beat a loop over tables.
    private const int FewestTerms = 1000;

    /// <summary>For a file that computes one helicity at a time. Gives null if there is nothing to gain.</summary>
    public static JampRoutine? InMatrix(FixedFormFile matrix, JampLines lines, CancellationToken cancellation)
    {
        if (Routine(lines, lanes: 1, cancellation) is not { } routine)
            return null;
        matrix.InsertBefore(lines.First, $"CALL {routine.Name.ToUpperInvariant()}(1, AMP, JAMP)");
        matrix.Remove(lines.First, lines.Count);
        return routine;
    }

    /// <summary>
    /// With helicity recycling, the template gets the JAMP lines of the matrix file for each helicity in turn. It sums all
    /// helicities side by side instead. The matrix file keeps its lines, by which the recycler finds its way.
    /// </summary>
    public static JampRoutine? InTemplate(
        FixedFormFile template, FixedFormFile matrix, JampLines lines, CancellationToken cancellation)
    {
        // The recycler copies all that lies between these two.
        (string before, string after) = (matrix[lines.First - 1], matrix[lines.First + lines.Count]);
        if (!before.StartsWith("CALL", StringComparison.Ordinal) || !after.Contains("INIT_MODE"))
            throw new UnprovenException("the recycler would copy other lines with them");
        int[] holes = [.. Enumerable.Range(0, template.Statements.Count).Where(k => template[k] == "${JAMP_LINES}")];
        if (holes is not [int hole] || template[hole - 1] != "DOK=1,NCOMB")
            throw new UnprovenException("the template has no known place for them");
        if (((string[])["NGRAPHS", "NCOLOR", "NAMPSO"]).Any(size => template.Parameter(size) != matrix.Parameter(size)))
            throw new UnprovenException("the sizes of the template differ");
        template.ComplexDeclaration("JAMP(NCOLOR,NAMPSO)", hole);
        int declaration = template.ComplexDeclaration("AMP(NCOMB,NGRAPHS)", hole);

        if (Routine(lines, JampRoutine.Lanes, cancellation) is not { } routine)
            return null;
        template.InsertBefore(declaration, "COMPLEX*16 COLORGEN_JAMPS(NCOLOR,NAMPSO,NCOMB)");
        template.InsertBefore(hole - 1, $"CALL {routine.Name.ToUpperInvariant()}(NCOMB, AMP, COLORGEN_JAMPS)");
        template.Replace(hole, "JAMP = COLORGEN_JAMPS(:,:,K)");
        return routine;
    }

    private static JampRoutine? Routine(JampLines lines, int lanes, CancellationToken cancellation)
    {
        if (lines.Terms < FewestTerms)
            return null;
        var network = new JampNetwork(lines.Amplitudes, lines.Jamps, cancellation);
        network.RequireEqual(lines.Jamps);
        return JampRoutine.Of(network, lanes);
    }
}

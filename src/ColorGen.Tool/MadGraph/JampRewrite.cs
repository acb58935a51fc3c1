using ColorGen.Tool.Emitting.Native;
using ColorGen.Tool.MadGraph.Reading;
using ColorGen.Tool.MadGraph.Writing;

namespace ColorGen.Tool.MadGraph;

/// <summary>Puts a call in the place of the JAMP lines. It edits a file only once nothing can fail any more.</summary>
internal static class JampRewrite
{
    // Shorter sums are too small a part of the time. Recycled code is compiled with -O3, and its JAMPs must be copied.
    private const int FewestTerms = 200, FewestRecycledTerms = 1000;

    /// <summary>Rewrites the sums if it can, and says what becomes of them, to follow the word "matrix".</summary>
    /// <param name="library">Gets the routine.</param>
    /// <param name="matrix">The file that has them.</param>
    /// <param name="template">The routine that helicity recycling copies them into, if there is one.</param>
    public static string Rewrite(ColorLibrary library, SourceFile matrix, Routine? template = null)
    {
        try
        {
            var lines = JampLines.Find(matrix);
            IReadOnlyList<LinearForm> jamps = lines.Jamps();
            int? hole = template is null ? null : PlaceInTemplate(template, lines);
            if (lines.Terms < (hole is null ? FewestTerms : FewestRecycledTerms))
                return "; nothing to gain in the JAMP sums";
            var routine = new JampRoutine(lines.Amplitudes, jamps, hole is null ? LaneType.Point : LaneType.Wide);
            string call = $"CALL {library.Add(routine).ToUpperInvariant()}";
            if (template is not null && hole is int at)
            {
                template.InsertBefore(template.Declared("JAMP")!.At, "COMPLEX*16 COLORGEN_JAMPS(NCOLOR,NAMPSO,NCOMB)");
                template.InsertBefore(at - 1, $"{call}(NCOMB, AMP, COLORGEN_JAMPS)");
                template.Replace(at, "JAMP = COLORGEN_JAMPS(:,:,K)");
            }
            else
            {
                lines.Routine.InsertBefore(lines.First, $"{call}(AMP, JAMP)");
                lines.Routine.Remove(lines.First, lines.End - lines.First);
            }
            return " and JAMP sums";
        }
        catch (UnprovenException exception)
        {
            return $"; JAMP sums left alone: {exception.Message}";
        }
    }

    /// <summary>
    /// With helicity recycling, the template gets the JAMP lines of the matrix file for each helicity in turn. It can sum all
    /// helicities side by side instead, before that loop. The matrix file keeps its lines, by which the recycler finds its way.
    /// </summary>
    private static int PlaceInTemplate(Routine template, JampLines lines)
    {
        // The recycler copies all that lies between these two.
        Routine matrix = lines.Routine;
        if (matrix.Statements[lines.First - 1].Keyword != "CALL" || !matrix[lines.End].Contains("INIT_MODE"))
            throw new UnprovenException("the recycler would copy other lines with them");
        if (template.All.Where(at => template[at] == "${JAMP_LINES}").ToArray() is not [int hole]
            || template[hole - 1] != "DOK=1,NCOMB" || template[template.Declared("JAMP")?.At ?? -1] == "")
        {
            throw new UnprovenException("the template has no known place for them");
        }
        if (((string[])["NGRAPHS", "NCOLOR", "NAMPSO"]).Any(size => template.Parameter(size) != matrix.Parameter(size))
            || JampLines.HasImaginaryUnit(template) != JampLines.HasImaginaryUnit(matrix)
            || template.Declared("TMP_JAMP")?.Type != matrix.Declared("TMP_JAMP")?.Type)
        {
            throw new UnprovenException("the template declares their sizes or types otherwise");
        }
        template.RequireDeclared(Routine.Complex, "JAMP(NCOLOR,NAMPSO)");
        template.RequireDeclared(Routine.Complex, "AMP(NCOMB,NGRAPHS)");
        template.RequireUnderstood("TMP_JAMP", _ => false);

        // The loop over helicities, which also gets some later lines of the matrix file, must leave the amplitudes as they are.
        template.RequireUnderstood(
            "AMP", at => (at < hole && !template.Statements[at].IsSpecification) || template.Statements[at].OnlyReads("AMP"));
        matrix.RequireUnderstood("AMP", at => at < lines.End || matrix.Statements[at].OnlyReads("AMP"));
        if (!lines.SetsEveryJamp)
            throw new UnprovenException("they leave some JAMPs to other lines, which the recycler does not copy");
        return hole;
    }
}

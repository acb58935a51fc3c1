using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;
using static System.FormattableString;

namespace ColorGen.Core.Blocks;

/// <summary>The <see cref="Notes"/> of a nested matrix.</summary>
internal sealed class NestedNotes(NestedMatrix matrix)
{
    public static Stage Bands(YoungDiagram diagram, int rows) =>
        Stage.Block(Invariant($"The {diagram.Dimension} rows of representation {diagram}, {rows} at a time"));

    public Stage Root(Patch root) => Stage.Block($"{Title(root)}, {Notes.SizeAndRank(root)}: {Notes.SquaresOfRoot}");

    public Stage RootProduct(Patch root) =>
        Stage.Block($"{Title(root)}, {Notes.SizeAndRank(root)}: R x, where the block is R^T R");

    public Stage Block(Patch patch) => Stage.Block($"{Title(patch)}, {Notes.Size(patch)}");

    /// <param name="roots">R of each half.</param>
    /// <param name="use">A clause on what is done with them.</param>
    /// <param name="folds">Whether the dense sum needs only a triangle.</param>
    public MatrixNote OfRoots(Patch[] roots, string use, bool folds) =>
        Describe(roots, Notes.SizeAndRank, Notes.Factored(use), folds);

    public MatrixNote OfTriangles(Patch[] triangles) => Describe(triangles, Notes.Size, Notes.Folded, folds: true);

    private MatrixNote Describe(Patch[] patches, Func<Patch, string> size, string end, bool folds)
    {
        int slots = matrix.Basis.Count, degree = matrix.Transform.Degree;
        string text = Invariant($"The colour matrix, {slots} x {slots}, is unchanged by S{degree}, which permutes the gluons ")
            + $"that the slots order. {Notes.Transform} It is nested: each level transforms the cosets of a smaller group in "
            + "turn, and joins them. Reading the orders backwards keeps the matrix too, so rotating pairs of columns cuts a "
            + $"block into an even and an odd half. The blocks: {Notes.Summary(patches, size)}.";
        return new MatrixNote(text + end, Notes.DenseCost(slots, slots, folds));
    }

    private string Title(Patch patch) => $"Block {matrix.Diagrams[patch.Block]}{Notes.Parity(patch)}";
}

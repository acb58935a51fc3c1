using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;
using static System.FormattableString;

namespace ColorGen.Core.Blocks;

/// <summary>What generated code tells its reader of a matrix and its blocks.</summary>
internal static class Notes
{
    private const string Transform = "The Fourier transform over that group leaves a block for each irreducible representation, "
        + "used once for each of its dimensions.";

    // More blocks than this are summed up. The code still has a comment for each.
    private const int ListedBlocks = 12;

    public static Stage Squares(BlockMatrix matrix, SubBlock root) =>
        Stage.Block($"{Title(matrix, root)}, {SizeAndRank(root)}: the squares of R x, where the block is R^T R");

    public static Stage Root(BlockMatrix matrix, SubBlock root) =>
        Stage.Block($"{Title(matrix, root)}, {SizeAndRank(root)}: R x, where the block is R^T R");

    public static Stage Block(BlockMatrix matrix, SubBlock sub) => Stage.Block($"{Title(matrix, sub)}, {Size(sub)}");

    public static Stage Rows(RowGroup rows) => Stage.Block(Invariant($"{rows.Turns * rows.Height} of the rows of ")
        + string.Join(", ", rows.Irreps.Where(irrep => irrep.Rows.Length > 0).Select(irrep => irrep.Name)));

    /// <summary>Without a group, the one pass only reads the coefficients.</summary>
    public static Stage Pass(Spectrum spectrum, RowGroup rows, int pass) => Stage.Transform(spectrum.Group.Factors.Length == 0
        ? "What the matrix is applied to"
        : Invariant($"Fourier transform, {(rows.Sources is null ? "" : "last level, ")}pass {pass + 1} of {rows.Passes.Count}"));

    /// <param name="matrix">A positive matrix.</param>
    /// <param name="use">A clause on what is done with the factors of its blocks.</param>
    /// <param name="folds">Whether the dense sum needs only a triangle.</param>
    public static MatrixNote OfRoots(BlockMatrix matrix, string use, bool folds)
    {
        string text = Describe(matrix, matrix.Roots, SizeAndRank);
        if (matrix.Roots.Length > 0)
            text += $" A block is factored as R^T R, with as many rows in R as it has rank, and {use}.";
        return new MatrixNote(text, DenseCost(matrix, folds));
    }

    public static MatrixNote OfProducts(BlockMatrix matrix, bool folds)
    {
        string text = Describe(matrix, folds ? matrix.Folded : matrix.Whole, Size);
        if (folds && matrix.Folded.Length > 0)
            text += " Both sides are one vector, so only the upper triangle of a block is used, with its other entries doubled.";
        return new MatrixNote(text, DenseCost(matrix, folds));
    }

    private static string Size(SubBlock sub) => Invariant($"{sub.Rows.Length} x {sub.Columns.Length}");

    private static string SizeAndRank(SubBlock root) =>
        Invariant($"{root.Columns.Length} x {root.Columns.Length} of rank {root.Rows.Length}");

    private static string Describe(BlockMatrix matrix, SubBlock[] subs, Func<SubBlock, string> size)
    {
        string start = Invariant($"The colour matrix, {matrix.Bra.Operand.Tensors.Count} x {matrix.Ket.Operand.Tensors.Count},");
        if (subs.Length == 0)
            return start + " is zero.";
        string rewritten = matrix.Bra.Operand.IsSelection && matrix.Ket.Operand.IsSelection
            ? ""
            : " It is not the header's: the subamplitudes are first added up into the coefficients of other colour tensors.";
        if (matrix.Ket.Group.Factors.Length == 0)
            return $"{start} needs no transform, and is one block: {string.Join(" and ", subs.Select(size))}.{rewritten}";

        string blocks = subs.Length <= ListedBlocks
            ? string.Join("; ", subs.Select(sub => $"{Name(matrix, sub)} {size(sub)}{Times(matrix, sub)}"))
            : Invariant($"{subs.Length} of them, the largest {size(subs.OrderBy(sub => sub.Columns.Length).Last())}");
        string reflection = matrix.Ket.Group.Reflection is { Text: var text }
            ? $" Reflection ({text}) keeps it too, so rotating pairs of columns cuts a block into an even and an odd half."
            : "";
        return $"{start} is unchanged by {matrix.Ket.Group}. {Transform}{reflection} The blocks, by their Young diagrams: "
            + $"{blocks}.{rewritten}";
    }

    /// <summary>One multiply-add for each entry that is used, and one for each row.</summary>
    private static long DenseCost(BlockMatrix matrix, bool folds)
    {
        long rows = matrix.Bra.Operand.Tensors.Count;
        return (folds ? rows * (rows + 1) / 2 : rows * matrix.Ket.Operand.Tensors.Count) + rows;
    }

    private static string Title(BlockMatrix matrix, SubBlock sub) =>
        matrix.Ket.Group.Factors.Length == 0 ? "The matrix" : $"Block {Name(matrix, sub)}";

    private static string Name(BlockMatrix matrix, SubBlock sub) =>
        matrix.Ket.Blocks[sub.Block].Irrep.Name + sub.IsOdd switch { null => "", true => " odd", false => " even" };

    private static string Times(BlockMatrix matrix, SubBlock sub) =>
        matrix.VectorsOf(sub) == 1 ? "" : Invariant($", {matrix.VectorsOf(sub)} times");
}

using ColorGen.Core.Plans;
using static System.FormattableString;

namespace ColorGen.Core.Blocks;

/// <summary>What generated code tells its reader of a matrix and its blocks.</summary>
internal static class Notes
{
    public const string SquaresOfRoot = "the squares of R x, where the block is R^T R";

    public const string Transform = "The Fourier transform over that group leaves a block for each irreducible representation, "
        + "used once for each of its dimensions.";

    public const string Folded =
        " Both sides are one vector, so only the upper triangle of a block is used, with its other entries doubled.";

    // More blocks than this are summed up. The code still has a comment for each.
    private const int ListedBlocks = 12;

    public static Stage Root(BlockMatrix matrix, Patch root) =>
        Stage.Block($"{Title(matrix, root)}, {SizeAndRank(root)}: {SquaresOfRoot}");

    public static Stage Block(BlockMatrix matrix, Patch patch) => Stage.Block($"{Title(matrix, patch)}, {Size(patch)}");

    /// <summary>Without a group, the one pass only reads the coefficients.</summary>
    public static Stage Pass(Spectrum spectrum, int pass) => spectrum.Group.Factors.Length == 0
        ? Stage.Transform("What the matrix is applied to")
        : Stage.Transform(Invariant($"Fourier transform, pass {pass + 1} of {spectrum.Transform.Passes.Count}"));

    public static MatrixNote OfSquares(BlockMatrix matrix)
    {
        string text = Describe(matrix, matrix.Roots, SizeAndRank);
        if (matrix.Roots.Length > 0)
            text += Factored("|R x|^2 is added up");
        return new MatrixNote(text, DenseCost(matrix, folds: true));
    }

    public static MatrixNote OfProducts(BlockMatrix matrix, bool folds)
    {
        string text = Describe(matrix, folds ? matrix.Folded : matrix.Whole, Size);
        if (folds && matrix.Folded.Length > 0)
            text += Folded;
        return new MatrixNote(text, DenseCost(matrix, folds));
    }

    public static string Factored(string use) =>
        $" A block is factored as R^T R, with as many rows in R as it has rank, and {use}.";

    public static string Summary(Patch[] patches, Func<Patch, string> size) =>
        Invariant($"{patches.Length} of them, the largest {size(patches.OrderBy(patch => patch.Columns.Length).Last())}");

    public static string Parity(Patch patch) => patch.IsOdd switch { null => "", true => " odd", false => " even" };

    public static string Size(Patch patch) => Invariant($"{patch.Rows.Length} x {patch.Columns.Length}");

    public static string SizeAndRank(Patch root) =>
        Invariant($"{root.Columns.Length} x {root.Columns.Length} of rank {root.Rows.Length}");

    /// <summary>One multiply-add for each entry that is used, and one for each row.</summary>
    public static long DenseCost(long rows, long columns, bool folds) => (folds ? rows * (rows + 1) / 2 : rows * columns) + rows;

    private static string Describe(BlockMatrix matrix, Patch[] patches, Func<Patch, string> size)
    {
        string start = Invariant($"The colour matrix, {matrix.Bra.Operand.Tensors.Count} x {matrix.Ket.Operand.Tensors.Count},");
        if (patches.Length == 0)
            return start + " is zero.";
        string rewritten = matrix.Bra.Operand.Map.IsSelection && matrix.Ket.Operand.Map.IsSelection
            ? ""
            : " It is not the header's: the subamplitudes are first added up into the coefficients of other colour tensors.";
        if (matrix.Ket.Group.Factors.Length == 0)
            return $"{start} needs no transform, and is one block: {string.Join(" and ", patches.Select(size))}.{rewritten}";

        string blocks = patches.Length <= ListedBlocks
            ? string.Join("; ", patches.Select(patch => $"{Name(matrix, patch)} {size(patch)}{Times(matrix, patch)}"))
            : Summary(patches, size);
        string mirror = matrix.Ket.Group.Reflection is { Text: var text }
            ? $" Reflection ({text}) keeps it too, so rotating pairs of columns cuts a block into an even and an odd half."
            : "";
        return $"{start} is unchanged by {matrix.Ket.Group}. {Transform}{mirror} The blocks, by their Young diagrams: "
            + $"{blocks}.{rewritten}";
    }

    private static long DenseCost(BlockMatrix matrix, bool folds) =>
        DenseCost(matrix.Bra.Operand.Tensors.Count, matrix.Ket.Operand.Tensors.Count, folds);

    private static string Title(BlockMatrix matrix, Patch patch) =>
        matrix.Ket.Group.Factors.Length == 0 ? "The matrix" : $"Block {Name(matrix, patch)}";

    private static string Name(BlockMatrix matrix, Patch patch) => matrix.Ket.Blocks[patch.Block].Irrep.Name + Parity(patch);

    private static string Times(BlockMatrix matrix, Patch patch) =>
        matrix.VectorsOf(patch) == 1 ? "" : Invariant($", {matrix.VectorsOf(patch)} times");
}

using ColorGen.Core.Plans;

namespace ColorGen.Core.Blocks;

/// <summary>A matrix, and the output that its form is added to.</summary>
internal sealed record MatrixOutput(BlockMatrix Matrix, int Output);

/// <summary>
/// Writes the operations of forms x†·C·y into a plan: the transform of each vector, then one operation for each block. A vector
/// is one source for each tensor of its operand.
/// </summary>
internal static class FormWriter
{
    /// <summary>Adds x†·C·x to an output, as a sum of squares.</summary>
    public static void AddSquares(this PlanBuilder plan, BlockMatrix matrix, Source[] x, int output)
    {
        var side = new PlacedSpectrum(plan, matrix.Ket);
        var squares = new List<Squares>();
        foreach (Patch root in matrix.Roots)
        {
            BlockVector[] slots = Vectors(matrix, root, bra: null, side);
            squares.Add(new Squares(root.Entries, slots, output) { Stage = Notes.Root(matrix, root) });
        }
        plan.Add(side.Forward(x, SlotsOf(squares)));
        plan.Add(squares);
        plan.Note(Notes.OfSquares(matrix));
    }

    /// <summary>Adds x†·C·y to an output for each of some matrices between the same two spectra.</summary>
    /// <param name="plan">Where to write.</param>
    /// <param name="forms">The matrices and their outputs.</param>
    /// <param name="vectors">x and y. If they are one and C is symmetric, one transform and half of each block will do.</param>
    /// <param name="complex">Whether the imaginary part goes to the next output.</param>
    public static void AddForms(this PlanBuilder plan, MatrixOutput[] forms, FormVectors vectors, bool complex)
    {
        if (forms.Length == 0)
            return;
        bool folds = vectors.AreOne && forms[0].Matrix.IsSymmetric;
        PlacedSpectrum bra = new(plan, forms[0].Matrix.Bra), ket = folds ? bra : new(plan, forms[0].Matrix.Ket);
        var contractions = new List<Contract>();
        foreach ((BlockMatrix matrix, int output) in forms)
        {
            foreach (Patch patch in folds ? matrix.Folded : matrix.Whole)
            {
                BlockVector[] slots = Vectors(matrix, patch, bra, ket);
                contractions.Add(new Contract(patch.Entries, slots, output, complex) { Stage = Notes.Block(matrix, patch) });
            }
            plan.Note(Notes.OfProducts(matrix, folds));
        }
        plan.Add(bra.Forward(vectors.Bra, SlotsOf(contractions)));
        if (!folds)
            plan.Add(ket.Forward(vectors.Ket, SlotsOf(contractions)));
        plan.Add(contractions);
    }

    /// <summary>Sets the outputs to C·y, with an output for each slot of the bra's inputs, one input after another.</summary>
    /// <param name="plan">Where to write.</param>
    /// <param name="matrix">C.</param>
    /// <param name="y">The ket.</param>
    /// <param name="inputSizes">The length of each of the bra's inputs. Their factors of nf are left out.</param>
    public static void SetProduct(this PlanBuilder plan, BlockMatrix matrix, Source[] y, params int[] inputSizes) =>
        plan.Output(matrix.Bra.Operand.Adjoint(plan, AddProduct(plan, matrix, y), inputSizes));

    /// <summary>
    /// Computes C·y, and returns the sum of work slots that is its entry for each of the bra's tensors. After the blocks comes
    /// the transpose of what a form does to its bra.
    /// </summary>
    public static Source[][] AddProduct(this PlanBuilder plan, BlockMatrix matrix, Source[] y)
    {
        PlacedSpectrum bra = new(plan, matrix.Bra), ket = new(plan, matrix.Ket);
        var products = new List<Store>();
        foreach (Patch patch in matrix.Whole)
            products.Add(new Store(patch.Entries, Vectors(matrix, patch, bra, ket)) { Stage = Notes.Block(matrix, patch) });
        plan.Add(ket.Forward(y, SlotsOf(products)));
        plan.Add(products);
        plan.Add(bra.Backward([.. products.SelectMany(product => product.Vectors).SelectMany(vector => vector.Rows)]));
        plan.Note(Notes.OfProducts(matrix, folds: false));
        return bra.TransposedSpread();
    }

    private static BlockVector[] Vectors(BlockMatrix matrix, Patch patch, PlacedSpectrum? bra, PlacedSpectrum ket) => Arrays.Of(
        matrix.VectorsOf(patch),
        row => new BlockVector(ket.Slots(patch.Block, patch.Columns, row), bra?.Slots(patch.Block, patch.Rows, row) ?? []));

    private static IEnumerable<int> SlotsOf(IEnumerable<BlockOperation> operations) =>
        operations.SelectMany(operation => operation.Vectors).SelectMany(vector => vector.Columns.Concat(vector.Rows));
}

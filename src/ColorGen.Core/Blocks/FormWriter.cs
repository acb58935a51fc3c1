using ColorGen.Core.Plans;
using ColorGen.Core.Symmetry;

namespace ColorGen.Core.Blocks;

/// <summary>A matrix, and the output that its form is added to.</summary>
internal sealed record MatrixOutput(BlockMatrix Matrix, int Output);

/// <summary>
/// Writes the operations of forms x†·C·y into a plan. For each group of rows, the transform of each vector is finished, and then
/// each block multiplies its rows. A vector is one source for each tensor of its operand.
/// </summary>
internal static class FormWriter
{
    /// <summary>Adds x†·C·x to an output, as a sum of squares.</summary>
    public static void AddSquares(this PlanBuilder plan, BlockMatrix matrix, Source[] x, int output)
    {
        matrix = matrix.For(plan);
        var side = new PlacedSpectrum(plan, matrix.Ket);
        side.AddCosets(x);
        bool fuses = matrix.Ket.Transform.Cosets is not null && matrix.Ket.Size <= Costs.FusedSlots;
        plan.ForEachRowGroup(matrix, [side], fuses, rows =>
        {
            BlockOperation[] squares = [.. Present(matrix.Roots, rows).Select(root => Of(
                matrix, root, Notes.Squares(matrix, root), new Squares(root.Parts[0], Vectors(rows, root, null, side), output)))];
            return [.. side.Forward(rows, x, squares), .. squares];
        });
        plan.Note(Notes.OfRoots(matrix, "|R x|^2 is added up", folds: true));
    }

    /// <summary>
    /// Adds |x|² to an output. A long vector, whose sources must be alike, goes through a few work slots in a loop.
    /// </summary>
    public static void AddNorm(this PlanBuilder plan, Source[] x, int output)
    {
        int size = Enumerable.Range(1, Costs.CachedSlots).Last(length => x.Length % length == 0);
        int[] slots = Arrays.Range(plan.Reserve(size), size);
        var list = new SourceList(x[0], Array.ConvertAll(x, source => source.Slot));
        int width = Enumerable.Range(1, Costs.Registers).Last(length => size % length == 0);
        var copy = new IndexedMix(new Network(width, []), Arrays.Range(slots[0], width), size / width, list)
        {
            Stage = Stage.Inputs,
        };
        Squares squares = Squares.Of(slots, output);
        plan.Add(new Loop(x.Length / size, [], [copy, squares]) { ListStep = size, Stage = squares.Stage });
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
        forms = Array.ConvertAll(forms, form => form with { Matrix = form.Matrix.For(plan) });
        BlockMatrix first = forms[0].Matrix;
        bool folds = vectors.AreOne && first.IsSymmetric, byRoots = complex && !folds && forms is [{ Matrix.SharesRoots: true }];
        PlacedSpectrum bra = new(plan, first.Bra), ket = folds ? bra : new(plan, first.Ket);
        bra.AddCosets(vectors.Bra);
        if (!folds)
            ket.AddCosets(vectors.Ket);
        int scratch = byRoots ? ReserveProducts(plan, first, vectors: 2) : 0;
        plan.ForEachRowGroup(first, [bra, ket], fuses: false, rows =>
        {
            BlockOperation[] products = [.. byRoots
                ? Present(first.Roots, rows).SelectMany(root => ContractRoots(rows, root))
                : forms.SelectMany(form => Contractions(rows, form.Matrix, form.Output))];
            IEnumerable<Operation> ofKet = folds ? [] : ket.Forward(rows, vectors.Ket, products);
            return [.. bra.Forward(rows, vectors.Bra, products), .. ofKet, .. products];
        });
        foreach ((BlockMatrix matrix, _) in forms)
            plan.Note(byRoots ? Notes.OfRoots(matrix, "conj(R x) R y is added up", folds) : Notes.OfProducts(matrix, folds));

        IEnumerable<BlockOperation> Contractions(RowGroup rows, BlockMatrix matrix, int output) =>
            from sub in Present(folds ? matrix.Folded : matrix.Whole, rows)
            let contract = new Contract(sub.Parts[0], Vectors(rows, sub, bra, ket), output, complex)
            select Of(matrix, sub, Notes.Block(matrix, sub), contract);

        BlockOperation[] ContractRoots(RowGroup rows, SubBlock root)
        {
            BlockOperation left = TimesRoot(first, rows, root, bra, scratch);
            int[] bras = [.. left.Vectors.SelectMany(vector => vector.Rows)];
            BlockOperation right = TimesRoot(first, rows, root, ket, scratch + bras.Length);
            return [left, right, Contract.Of(bras, [.. right.Vectors.SelectMany(vector => vector.Rows)], forms[0].Output)];
        }
    }

    /// <summary>Sets the outputs to C·y, with an output for each slot of the bra's inputs, one input after another.</summary>
    /// <param name="plan">Where to write.</param>
    /// <param name="matrix">C.</param>
    /// <param name="y">The ket.</param>
    /// <param name="inputSizes">The length of each of the bra's inputs. Their factors of nf are left out.</param>
    public static void SetProduct(this PlanBuilder plan, BlockMatrix matrix, Source[] y, params int[] inputSizes)
    {
        PlacedSpectrum bra = AddBlockProducts(plan, matrix, y);
        if (!matrix.Bra.Operand.IsPlain || !bra.TryAddCosetsBackwardToOutputs())
            plan.Output(matrix.Bra.Operand.Adjoint(plan, bra.AddCosetsBackward(), inputSizes));
    }

    /// <summary>Computes C·y, and returns the sum of work slots that is its entry for each of the bra's tensors.</summary>
    public static Source[][] AddProduct(this PlanBuilder plan, BlockMatrix matrix, Source[] y) =>
        AddBlockProducts(plan, matrix, y).AddCosetsBackward();

    /// <summary>
    /// After the blocks comes the transpose of what a form does to its bra. This goes as far as the bra's cosets.
    /// </summary>
    private static PlacedSpectrum AddBlockProducts(PlanBuilder plan, BlockMatrix matrix, Source[] y)
    {
        PlacedSpectrum ket = new(plan, matrix.Ket), bra = new(plan, matrix.Bra, spent: matrix.IsSymmetric ? ket : null);
        ket.AddCosets(y);
        int scratch = matrix.SharesRoots ? ReserveProducts(plan, matrix, vectors: 1) : 0;
        SubBlock[] blocks = matrix.SharesRoots ? Array.ConvertAll(matrix.Roots, root => root.Transposed()) : matrix.Whole;
        plan.ForEachRowGroup(matrix, [bra, ket], fuses: false, rows =>
        {
            BlockOperation[][] steps = [.. Enumerable.Range(0, blocks.Length)
                .Where(k => rows.Irreps[blocks[k].Block].Rows.Length > 0).Select(k => Products(rows, k))];
            BlockOperation[] products = [.. steps.SelectMany(own => own)];
            int[] written = [.. steps.SelectMany(own => own[^1].Vectors).SelectMany(vector => vector.Rows)];
            return [.. ket.Forward(rows, y, products), .. products, .. bra.Backward(rows, written)];
        });
        plan.Note(matrix.SharesRoots
            ? Notes.OfRoots(matrix, "both factors are applied in turn", folds: false)
            : Notes.OfProducts(matrix, folds: false));
        return bra;

        BlockOperation[] Products(RowGroup rows, int k)
        {
            SubBlock sub = blocks[k];
            if (!matrix.SharesRoots)
                return [Of(matrix, sub, Notes.Block(matrix, sub), new Store(sub.Parts[0], Vectors(rows, sub, bra, ket)))];
            BlockOperation half = TimesRoot(matrix, rows, matrix.Roots[k], ket, scratch);
            IEnumerable<BlockVector> back =
                half.Vectors.Zip(bra.Slots(rows, sub.Block, sub.Rows), (vector, slots) => new BlockVector(vector.Rows, slots));
            return [half, Of(matrix, sub, Stage.Block("R^T times those products"), new Store(sub.Parts[0], [.. back]))];
        }
    }

    private static void ForEachRowGroup(
        this PlanBuilder plan, BlockMatrix matrix, PlacedSpectrum[] sides, bool fuses, Func<RowGroup, Operation[]> body)
    {
        foreach (RowGroup rows in matrix.Ket.Transform.RowGroups.SelectMany(rows => fuses ? [rows] : rows.InTiles()))
        {
            Stride[] strides = Array.ConvertAll(sides, side => side.StrideOf(rows));
            plan.Add(new Loop(rows.Turns, strides, body(rows)) { IsFused = fuses, Stage = Notes.Rows(rows) }.Simplified());
        }
    }

    private static IEnumerable<SubBlock> Present(SubBlock[] blocks, RowGroup rows) =>
        blocks.Where(block => rows.Irreps[block.Block].Rows.Length > 0);

    private static BlockOperation Of(BlockMatrix matrix, SubBlock sub, Stage stage, BlockOperation operation) => operation with
    {
        OddBlock = sub.Parts.ElementAtOrDefault(1),
        SharesBlock = matrix.Ket.Transform.Cosets is not null,
        Stage = stage,
    };

    private static BlockVector[] Vectors(RowGroup rows, SubBlock sub, PlacedSpectrum? bra, PlacedSpectrum ket)
    {
        int[][] columns = ket.Slots(rows, sub.Block, sub.Columns);
        int[][]? others = bra?.Slots(rows, sub.Block, sub.Rows);
        return Arrays.Of(columns.Length, k => new BlockVector(columns[k], others?[k] ?? []));
    }

    /// <summary>Work slots for the products of any one root with the rows of a group, for each of some vectors.</summary>
    private static int ReserveProducts(PlanBuilder plan, BlockMatrix matrix, int vectors) => plan.Reserve(vectors * (
        from rows in matrix.Ket.Transform.RowGroups.SelectMany(rows => rows.InTiles())
        from root in matrix.Roots
        select rows.Irreps[root.Block].Rows.Length * rows.Height * root.Rows.Length).DefaultIfEmpty().Max());

    /// <summary>Keeps R·x for each row of a group, in the work slots from a first one on.</summary>
    private static BlockOperation TimesRoot(BlockMatrix matrix, RowGroup rows, SubBlock root, PlacedSpectrum side, int first)
    {
        int[][] columns = side.Slots(rows, root.Block, root.Columns);
        BlockVector[] vectors = Arrays.Of(columns.Length, k =>
            new BlockVector(columns[k], Array.ConvertAll(root.Rows, row => first + row * columns.Length + k)));
        return Of(matrix, root, Notes.Root(matrix, root), new Store(root.Parts[0], vectors));
    }
}

using ColorGen.Core.Plans;

namespace ColorGen.Core.Blocks;

/// <summary>A matrix, and the output that its form is added to.</summary>
internal sealed record MatrixOutput(BlockMatrix Matrix, int Output);

/// <summary>Writes the operations of forms x†·C·y into a plan. A vector is one source for each tensor of its operand.</summary>
internal static class FormWriter
{
    /// <summary>Adds x†·C·x to an output, as a sum of squares.</summary>
    public static void AddSquares(this PlanBuilder plan, BlockMatrix matrix, Source[] x, int output)
    {
        var side = new Side(plan, matrix.Ket);
        Squares[] squares = Array.ConvertAll(matrix.Roots, root => new Squares(root.Entries, side.Columns(root), output));
        plan.Add(side.Transform(x, Slots(squares.Select(block => block.Vectors))));
        plan.Add(squares);
    }

    /// <summary>Adds x†·C·y to an output for each of some matrices between the same two spectra.</summary>
    /// <param name="plan">Where to write.</param>
    /// <param name="forms">The matrices and their outputs.</param>
    /// <param name="x">The bra.</param>
    /// <param name="y">The ket. If it is the bra of a symmetric matrix, one transform and half of each block will do.</param>
    /// <param name="complex">Whether the imaginary part goes to the next output.</param>
    public static void AddForms(this PlanBuilder plan, MatrixOutput[] forms, Source[] x, Source[] y, bool complex)
    {
        if (forms.Length == 0)
            return;
        bool folds = x == y && forms[0].Matrix.Bra == forms[0].Matrix.Ket;
        Side bra = new(plan, forms[0].Matrix.Bra), ket = folds ? bra : new(plan, forms[0].Matrix.Ket);
        Contract[] contractions = [..
            from form in forms
            from patch in folds ? form.Matrix.Folded : form.Matrix.Whole
            select new Contract(patch.Entries, ket.Columns(patch), bra.Rows(patch), form.Output, complex)];
        int[] read = Slots(contractions.SelectMany(block => new[] { block.Vectors, block.Bras }));
        plan.Add(bra.Transform(x, read));
        if (!folds)
            plan.Add(ket.Transform(y, read));
        plan.Add(contractions);
    }

    /// <summary>Sets the outputs to C·y, with an output for each slot of the bra's inputs, one input after another.</summary>
    /// <param name="plan">Where to write.</param>
    /// <param name="matrix">C.</param>
    /// <param name="y">The ket.</param>
    /// <param name="inputSizes">The length of each of the bra's inputs. Their factors of nf are left out.</param>
    public static void SetProduct(this PlanBuilder plan, BlockMatrix matrix, Source[] y, params int[] inputSizes) =>
        plan.Output(Multiply(plan, matrix, y).TransposedReads(inputSizes));

    /// <summary>Computes C·y, and returns the sum of work slots that is its entry for each of the bra's tensors.</summary>
    public static Source[][] AddProduct(this PlanBuilder plan, BlockMatrix matrix, Source[] y) =>
        Multiply(plan, matrix, y).TransposedSpread();

    private static Side Multiply(PlanBuilder plan, BlockMatrix matrix, Source[] y)
    {
        Side bra = new(plan, matrix.Bra), ket = new(plan, matrix.Ket);
        Store[] products = Array.ConvertAll(matrix.Whole, patch => new Store(patch.Entries, ket.Columns(patch), bra.Rows(patch)));
        plan.Add(ket.Transform(y, Slots(products.Select(block => block.Vectors))));
        plan.Add(products);

        // The rest is the transpose of all that a form does to its bra.
        int[] written = Slots(products.Select(block => block.Targets));
        int[] blank = [.. Arrays.Range(bra.First, matrix.Bra.Size).Except(written)];
        plan.Add(new Gather(Space.Work, blank, Array.ConvertAll(blank, _ => Array.Empty<Source>())));
        plan.Add(Transposed(bra.Transform(y, written)));
        return bra;
    }

    /// <summary>The networks alone, in place. Mixes that shared a network share its transpose, and so their code.</summary>
    private static IEnumerable<Mix> Transposed(Mix[] mixes)
    {
        var transposes = new Dictionary<Network, Network>();
        foreach (Mix mix in mixes.Reversed().Where(mix => mix.Network.Size > 1))
            yield return new Mix(transposes.GetOrAdd(mix.Network, network => network.Transposed()), mix.Tuples);
    }

    private static int[] Slots(IEnumerable<int[][]> blocks) => [.. blocks.SelectMany(block => block).SelectMany(slots => slots)];

    /// <summary>A spectrum in work slots of its own.</summary>
    private sealed class Side(PlanBuilder plan, Spectrum spectrum)
    {
        public int First { get; } = plan.Reserve(spectrum.Size);

        public int[][] Rows(Patch patch) => spectrum.Vectors(patch.Block, patch.Rows, First);

        public int[][] Columns(Patch patch) => spectrum.Vectors(patch.Block, patch.Columns, First);

        public Mix[] Transform(Source[] vector, int[] wanted) => spectrum.Forward(vector, First, wanted);

        /// <summary>For each tensor, the work slots that it is spread to.</summary>
        public Source[][] TransposedSpread()
        {
            var rows = new SourceRows(spectrum.Operand.Tensors.Count);
            for (int slot = 0; slot < spectrum.Size; slot++)
            {
                (int tensor, double spread) = spectrum.Spread(slot);
                rows.Add(tensor, new Source(Space.Work, First + slot, spread));
            }
            return rows.ToArray();
        }

        /// <summary>For each slot of the inputs, the work slots that it is spread to, with their weights conjugated.</summary>
        public Source[][] TransposedReads(int[] inputSizes)
        {
            var rows = new SourceRows(inputSizes.Sum());
            for (int slot = 0; slot < spectrum.Size; slot++)
            {
                (int tensor, double spread) = spectrum.Spread(slot);
                foreach (Source read in spectrum.Operand.Coefficients[tensor])
                {
                    double weight = spread * (read.TimesI ? -read.Weight : read.Weight);
                    int row = inputSizes.Take(read.Space.InputNumber()).Sum() + read.Slot;
                    rows.Add(row, new Source(Space.Work, First + slot, weight, TimesI: read.TimesI));
                }
            }
            return rows.ToArray();
        }
    }
}

using ColorGen.Core.Plans;

namespace ColorGen.Core.Blocks;

/// <summary>Writes the operations of forms x†·C·y into a plan. A vector is one source for each tensor of its operand.</summary>
internal static class FormWriter
{
    /// <summary>Adds x†·C·x to an output, as a sum of squares.</summary>
    public static void AddSquares(this PlanBuilder plan, BlockMatrix matrix, Source[] x, int output)
    {
        Spectrum side = matrix.Ket;
        int first = plan.Reserve(side.Size);
        Squares[] squares = [.. matrix.Roots.Select(root => new Squares(root.Entries, side.Vectors(root.Block, root.Columns, first), output))];
        plan.Add(side.Forward(x, first, Slots(squares.Select(block => block.Vectors))));
        plan.Add(squares);
    }

    /// <summary>Adds x†·C·y to an output for each of some matrices between the same two spectra.</summary>
    /// <param name="plan">Where to write.</param>
    /// <param name="forms">The matrices and their outputs.</param>
    /// <param name="x">The bra.</param>
    /// <param name="y">The ket. If it is the bra itself, it is transformed once and half of each block will do.</param>
    /// <param name="complex">Whether the imaginary part goes to the next output.</param>
    public static void AddForms(this PlanBuilder plan, (BlockMatrix Matrix, int Output)[] forms, Source[] x, Source[] y, bool complex)
    {
        if (forms is not [({ Bra: var bra, Ket: var ket }, _), ..])
            return;
        int left = plan.Reserve(bra.Size), right = x == y ? left : plan.Reserve(ket.Size);
        Contract[] contractions = [.. forms.SelectMany(form => x == y ? form.Matrix.Folded : form.Matrix.Whole, (form, patch) =>
            new Contract(
                patch.Entries, ket.Vectors(patch.Block, patch.Columns, right), bra.Vectors(patch.Block, patch.Rows, left), form.Output, complex))];
        int[] wanted = Slots(contractions.SelectMany(block => (int[][][])[block.Vectors, block.Bras]));
        plan.Add(bra.Forward(x, left, wanted));
        if (x != y)
            plan.Add(ket.Forward(y, right, wanted));
        plan.Add(contractions);
    }

    /// <summary>Sets the outputs to C·y, slot by slot of the bra's one input: the transpose of all that a form does to x.</summary>
    public static void SetProduct(this PlanBuilder plan, BlockMatrix matrix, Source[] y, int outputs)
    {
        (Spectrum bra, Spectrum ket) = (matrix.Bra, matrix.Ket);
        int left = plan.Reserve(bra.Size), right = plan.Reserve(ket.Size);
        Store[] products = [.. matrix.Whole.Select(patch =>
            new Store(patch.Entries, ket.Vectors(patch.Block, patch.Columns, right), bra.Vectors(patch.Block, patch.Rows, left)))];
        int[] written = Slots(products.Select(block => block.Targets)), blank = [.. Arrays.Range(left, bra.Size).Except(written)];
        plan.Add(ket.Forward(y, right, Slots(products.Select(block => block.Vectors))));
        plan.Add(products);
        plan.Add(new Gather(Space.Work, blank, Array.ConvertAll(blank, _ => Array.Empty<Source>())));

        var transposed = new Dictionary<Network, Network>();
        plan.Add(bra.Forward(y, left, written).Reversed().Where(mix => mix.Network.Size > 1)
            .Select(mix => new Mix(transposed.GetOrAdd(mix.Network, network => network.Transposed()), mix.Tuples)));

        var rows = new SourceRows(outputs);
        for (int slot = 0; slot < bra.Size; slot++)
        {
            (int tensor, double weight) = bra.Spread(slot);
            foreach (Source term in bra.Operand.Coefficients[tensor])
                rows.Add(term.Slot, new Source(Space.Work, left + slot, weight * term.Weight * (term.TimesI ? -1 : 1), TimesI: term.TimesI));
        }
        plan.Output(rows.ToArray());
    }

    private static int[] Slots(IEnumerable<int[][]> vectors) => [.. vectors.SelectMany(block => block).SelectMany(vector => vector)];
}

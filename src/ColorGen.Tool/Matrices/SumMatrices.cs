using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Sums.Signatures;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Matrices;

/// <summary>The matrices of one sum, for general N or for one value of it.</summary>
/// <param name="Choice">The sum.</param>
/// <param name="Bases">Its bases.</param>
/// <param name="Nc">The number of colours, or null for any.</param>
/// <param name="Partons">Those that its operator acts on.</param>
internal sealed record SumMatrices(SumChoice Choice, BasisSet Bases, int? Nc, int[] Partons)
{
    public string Title => Shell.Title.Of(Bases.Context, Nc, "N");

    /// <summary>The member's name, with the legs of a correlator.</summary>
    public string Name => Partons is []
        ? Choice.Name
        : $"{Choice.Name}({string.Join(',', Partons.Select(parton => Bases.Context.Process.Partons[parton].Number))})";

    private IColorOperator? Operator => Choice.OperatorOn(Partons);

    /// <summary>Chooses the rows of every matrix, which may be refused, before it computes any.</summary>
    public MatrixBlock[] Blocks(RowChoice choice, ProgressLine progress)
    {
        var chosen = Choice.Terms
            .Select(term => new Form(Input(term.Bra), Input(term.Ket), term.Weight) { IsOperator = Choice == SumChoice.Exchange })
            .Where(form => form.Bra.Count > 0 && form.Ket.Count > 0)
            .Select(form => (Form: form, Rows: choice.For(form, Operator)))
            .ToArray();
        return [.. chosen.Select(part => Compute(part.Form, part.Rows, progress))];
    }

    private InputBasis Input(SumSpan span) => new(span.Name, span.Basis switch
    {
        var role when role == BasisRole.Tree => Bases.Tree,
        var role when role == BasisRole.Loop => Bases.Loop,
        var role when role == BasisRole.QuarkLoop => Bases.QuarkLoop,
        var role when role == BasisRole.TwoLoop => Bases.TwoLoop,
        var role when role == BasisRole.Full => Bases.Trace(loop: Bases.Context.Process.Gluons.Length),
        var role => throw new NotSupportedException($"No matrix is printed in the basis {role?.Name}."),
    });

    private Func<int, MatrixEntry[]> RowsOf(Form form)
    {
        if (form.IsOperator)
            return new ExchangeMatrix(form.Ket.Basis, Operator!).Row;
        var matrix = new ColorMatrix(form.Bra.Basis, form.Ket.Basis);
        return slot => Operator is { } inserted ? matrix.Row(Bra(form.Bra.Basis.Expand(slot), inserted)) : matrix.Row(slot);
    }

    private MatrixBlock Compute(Form form, RowSet rows, ProgressLine progress)
    {
        Func<int, MatrixEntry[]> rowOf = RowsOf(form);
        var values = new Dictionary<MatrixEntry, int>();
        int[][] cells = [.. rows.Slots.Select((slot, done) =>
        {
            progress.Stage = $"{form.Name}, row {done + 1} of {rows.Slots.Count}";
            return Array.ConvertAll(rowOf(slot), entry => values.TryAdd(entry, values.Count) ? values.Count - 1 : values[entry]);
        })];
        CommonFactor factor = Nc is null ? CommonFactor.Of(values.Keys) : CommonFactor.One;
        Polynomial Shown(Polynomial part) => Nc is { } nc ? Polynomial.Of(part.At(nc)) : part.Over(factor.Value)!;
        MatrixEntry[] shown = [.. values.Keys.Select(entry => new MatrixEntry(Shown(entry.Real), Shown(entry.Imaginary)))];
        return new MatrixBlock(form, rows, factor, shown, cells);
    }

    /// <summary>What stands between the two sides is Hermitian, so it can act on the bra.</summary>
    private Tensor Bra(Tensor tensor, IColorOperator inserted)
    {
        TraceSum re = inserted.Apply(tensor.Real, Bases.Context.Process);
        TraceSum im = inserted.Apply(tensor.Imaginary, Bases.Context.Process);
        return Choice.Insertion == Insertion.Tripole ? new Tensor(im with { Scale = -im.Scale }, re) : new Tensor(re, im);
    }
}

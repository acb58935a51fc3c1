using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Requests;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Matrices;

internal enum SumKind { Born, Virtual, LoopSquared, TwoLoopVirtual, Correlate }

internal static class SumKinds
{
    public static int LoopOrder(this SumKind kind) => kind switch
    {
        SumKind.Virtual or SumKind.LoopSquared => 1,
        SumKind.TwoLoopVirtual => 2,
        _ => 0,
    };
}

/// <summary>The matrices of one sum, for general N or for one value of it.</summary>
internal sealed record SumMatrices(SumKind Kind, BasisSet Bases, int? Nc, ColorCharge? Charge)
{
    public string Title => $"{Bases.Context.Process}, {(Nc is null ? "any N" : $"N = {Nc}")}, "
        + $"tr(T^a T^b) = delta^ab{(Bases.Context.Normalization == Normalization.Half ? "/2" : "")}";

    /// <summary>The member's name, with the legs of a correlator.</summary>
    public string Name => Charge is { } pair
        ? $"{Kind}({Bases.Context.Process.Partons[pair.First].Number},{Bases.Context.Process.Partons[pair.Second].Number})"
        : $"{Kind}";

    /// <summary>Chooses the rows of every matrix, which may be refused, before it computes any.</summary>
    public MatrixBlock[] Blocks(RowChoice choice, ProgressLine progress)
    {
        InputBasis tree = InputBasis.Tree(Bases), loop = InputBasis.Loop(Bases), quarks = InputBasis.QuarkLoop(Bases);
        Form[] forms = Kind switch
        {
            SumKind.Virtual => [new(tree, loop, "2 Re"), new(tree, quarks, "2 nf Re")],
            SumKind.LoopSquared => [new(loop, loop, ""), new(loop, quarks, "2 nf Re"), new(quarks, quarks, "nf^2")],
            SumKind.TwoLoopVirtual => [new(tree, InputBasis.TwoLoop(Bases), "2 Re")],
            _ => [new(tree, tree, "")],
        };
        var chosen = forms.Where(form => form.Ket.Count > 0)
            .Select(form => (Form: form, Rows: choice.For(form, Charge))).ToArray();
        return [.. chosen.Select(part => Compute(part.Form, part.Rows, progress))];
    }

    private MatrixBlock Compute(Form form, RowSet rows, ProgressLine progress)
    {
        var matrix = new ColorMatrix(form.Bra.Basis, form.Ket.Basis);
        var values = new Dictionary<MatrixEntry, int>();
        int[][] cells = [.. rows.Slots.Select((slot, done) =>
        {
            progress.Stage = $"{form.Name}, row {done + 1} of {rows.Slots.Count}";
            return Array.ConvertAll(
                matrix.Row(Bra(form.Bra.Basis.Expand(slot))),
                entry => values.TryAdd(entry, values.Count) ? values.Count - 1 : values[entry]);
        })];
        CommonFactor factor = Nc is null ? CommonFactor.Of(values.Keys) : CommonFactor.One;
        Polynomial Shown(Polynomial part) => Nc is { } nc ? Polynomial.Of(part.At(nc)) : part.Over(factor.Value)!;
        MatrixEntry[] shown = [.. values.Keys.Select(entry => new MatrixEntry(Shown(entry.Real), Shown(entry.Imaginary)))];
        return new MatrixBlock(form, rows, factor, shown, cells);
    }

    private Tensor Bra(Tensor tensor) => Charge is { } charge
        ? new Tensor(charge.Apply(tensor.Real, Bases.Context.Process), charge.Apply(tensor.Imaginary, Bases.Context.Process))
        : tensor;
}

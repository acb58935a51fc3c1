using ColorGen.Core.Requests;
using ColorGen.Tool.Commands;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Matrices;

/// <summary>JSON, with columns in the order of the slots and each entry an exact formula.</summary>
internal sealed class JsonFormat : IMatrixFormat
{
    public bool Fits(int rows, int columns) => (long)rows * columns <= 1_000_000;

    public string Write(SumMatrices sum, IReadOnlyList<MatrixBlock> blocks) => Json.Of(new
    {
        Process = sum.Bases.Context.Process.ToString(),
        Sum = Choice<SumKind>.Spelling(sum.Kind),
        sum.Nc,
        Normalization = Choice<Normalization>.Spelling(sum.Bases.Context.Normalization),
        Matrices = blocks.Select(Matrix),
    });

    private static object Matrix(MatrixBlock block)
    {
        string[] formulas = Array.ConvertAll(block.Texts, Json.Formula);
        return new
        {
            Bra = block.Form.Bra.Name,
            Ket = block.Form.Ket.Name,
            block.Form.Weight,
            Factor = Json.Formula(block.FactorText),
            Entries = block.Cells.Select(row => row.Select(value => formulas[value])),
            Rows = Slots(block.Form.Bra, block.Rows.Slots),
            Columns = Slots(block.Form.Ket, Enumerable.Range(0, block.Form.Ket.Count)),
            block.Rows.Symmetry,
        };
    }

    private static IEnumerable<object> Slots(InputBasis input, IEnumerable<int> slots) =>
        slots.Select(slot => new { Slot = slot, Legs = input.Basis.Legs(slot), Structure = input.Basis.Text(slot) });
}

using System.Text.Json.Nodes;
using ColorGen.Core.Requests;
using ColorGen.Tool.Commands;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Matrices;

/// <summary>JSON, with columns in the order of the slots and each entry an exact formula.</summary>
internal sealed class JsonFormat : IMatrixFormat
{
    public bool Fits(int rows, int columns) => (long)rows * columns <= 1_000_000;

    public string Write(SumMatrices sum, IReadOnlyList<MatrixBlock> blocks) => Json.Of(new JsonObject
    {
        ["process"] = sum.Bases.Context.Process.ToString(),
        ["sum"] = sum.Choice.Spelling,
        ["nc"] = sum.Nc,
        ["normalization"] = Choice<Normalization>.Spelling(sum.Bases.Context.Normalization),
        ["matrices"] = Json.List(blocks.Select(Matrix)),
    });

    private static JsonObject Matrix(MatrixBlock block)
    {
        string[] formulas = Array.ConvertAll(block.Texts, Json.Formula);
        return new()
        {
            ["bra"] = block.Form.Bra.Name,
            ["ket"] = block.Form.Ket.Name,
            ["weight"] = block.Form.Weight,
            ["factor"] = Json.Formula(block.FactorText),
            ["entries"] = Json.List(block.Cells.Select(row => Json.List(row.Select(value => formulas[value])))),
            ["rows"] = Slots(block.Form.Bra, block.Rows.Slots),
            ["columns"] = Slots(block.Form.Ket, Enumerable.Range(0, block.Form.Ket.Count)),
            ["symmetry"] = block.Rows.Symmetry is { } images ? Json.List(images.Select(Json.List)) : null,
        };
    }

    private static JsonArray Slots(InputBasis input, IEnumerable<int> slots) =>
        Json.List(slots.Select(slot => input.Describe(slot, new JsonObject { ["slot"] = slot })));
}

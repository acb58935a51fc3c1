using ColorGen.Core.Matrices;
using ColorGen.Tool.Exact;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Matrices;

/// <summary>
/// The matrices for a computer algebra system: in the order of the slots, and with their factors multiplied in.
/// </summary>
internal sealed class ExactFormat(AlgebraSystem system) : IMatrixFormat
{
    /// <summary>A program would take a few rows for the whole matrix.</summary>
    public bool TakesDefiningRows => false;

    public bool Fits(int rows, int columns) => (long)rows * columns <= 1_000_000;

    public string Write(SumMatrices sum, IReadOnlyList<MatrixBlock> blocks)
    {
        IEnumerable<InputBasis> inputs = blocks.SelectMany(block => (InputBasis[])[block.Form.Bra, block.Form.Ket]).Distinct();
        string[] comments =
        [
            Title.Of(sum.Bases.Context, sum.Nc, "Nc"),
            $"{sum.Name} = {string.Join(" + ", blocks.Select(block => block.Form))}",
            .. inputs.SelectMany(input => Enumerable.Range(0, input.Count).Select(input.Definition)),
        ];
        return system.Matrices(comments, [.. blocks.Select(Matrix)]);
    }

    private static ExactMatrix Matrix(MatrixBlock block, int index)
    {
        (Form form, IReadOnlyList<int> rows) = (block.Form, block.Rows.Slots);
        bool isWhole = rows.SequenceEqual(Enumerable.Range(0, form.Bra.Count));
        string comment = $"Matrix {index + 1} is {form.Name}{(isWhole ? "" : $", rows {string.Join(',', rows)} only")}.";
        string[] values = Array.ConvertAll(block.Values, entry => Whole(entry, block.Factor));
        return new($"{form.Letter}{index + 1}", comment, values, block.Cells, rows);
    }

    /// <summary>An entry times its matrix's factor, whose brackets such as N² − 1 stay as they are.</summary>
    private static string Whole(MatrixEntry entry, CommonFactor factor)
    {
        string text = ComplexText.Of((entry.Real * factor.Power).ToString(), (entry.Imaginary * factor.Power).ToString());
        if (text == "0" || factor.Brackets.Count == 0)
            return text;
        string brackets = (factor with { Power = CommonFactor.One.Power }).ToString();
        return text == "1" ? brackets : ComplexText.IsSum(text) ? $"({text}) {brackets}" : $"{text} {brackets}";
    }
}

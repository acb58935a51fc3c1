namespace ColorGen.Tool.Exact;

/// <summary>
/// Declarations for a FORM program to <c>#include</c>: a table for each matrix, or the expression <c>value</c>.
/// </summary>
internal sealed class FormLanguage : AlgebraSystem
{
    public override string Matrices(IEnumerable<string> comments, IReadOnlyList<ExactMatrix> matrices) =>
        Lines([.. Heading(comments), .. matrices.SelectMany(Table)]);

    protected override string Formula(string formula) => InNc(formula).Replace("I", "i_", StringComparison.Ordinal);

    protected override string Slot(string input, int slot) => $"{input}({slot})";

    // The module ends here, since FORM takes no declaration after a definition within one.
    protected override string Value(IEnumerable<string> comments, string expression, string[] inputs) =>
        Lines([.. Heading(comments), .. inputs.Select(input => $"CFunction {input};"), $"Local value = {expression};", ".sort"]);

    private static string Comment(string text) => $"* {text}";

    private static IEnumerable<string> Heading(IEnumerable<string> comments) => [.. comments.Select(Comment), "Symbol Nc;"];

    private IEnumerable<string> Table(ExactMatrix matrix)
    {
        string[] values = Array.ConvertAll(matrix.Values, Formula);
        return
        [
            Comment(matrix.Comment),
            $"CTable {matrix.Name}(0:{matrix.Rows.Max()},0:{matrix.Cells[0].Length - 1});",
            .. matrix.Rows.Zip(matrix.Cells).SelectMany(
                row => row.Second.Select((k, column) => $"Fill {matrix.Name}({row.First},{column}) = {values[k]};")),
        ];
    }
}

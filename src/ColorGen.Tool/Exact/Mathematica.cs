namespace ColorGen.Tool.Exact;

/// <summary>A file that holds one expression, which <c>Get</c> returns. It defines no symbol.</summary>
internal sealed class Mathematica : AlgebraSystem
{
    public override string Matrices(IEnumerable<string> comments, IReadOnlyList<ExactMatrix> matrices)
    {
        IEnumerable<string> all = comments.Concat(matrices.Select(matrix => matrix.Comment));
        return Value(all, $"{{\n{string.Join(",\n", matrices.Select(Matrix))}\n}}", []);
    }

    // No valid structure holds the marks that open and close a comment.
    protected override string Value(IEnumerable<string> comments, string expression, string[] inputs) =>
        Lines([.. comments.Select(comment => $"(* {comment} *)"), expression]);

    private string Matrix(ExactMatrix matrix)
    {
        string[] values = Array.ConvertAll(matrix.Values, Formula);
        IEnumerable<string> rows = matrix.Cells.Select(row => $"    {{{string.Join(", ", row.Select(k => values[k]))}}}");
        return $"  {{\n{string.Join(",\n", rows)}\n  }}";
    }
}

using System.Text.RegularExpressions;

namespace ColorGen.Tool.Exact;

/// <summary>A Python file that sets <c>Nc</c>, and either the list <c>matrices</c> or the expression <c>value</c>.</summary>
internal sealed partial class SymPy : AlgebraSystem
{
    public override string Matrices(IEnumerable<string> comments, IReadOnlyList<ExactMatrix> matrices) =>
        Lines([.. Heading(comments), "matrices: list[sympy.Matrix] = []", .. matrices.SelectMany(Matrix)]);

    /// <summary>Python would round a quotient of two whole numbers.</summary>
    protected override string Formula(string formula) => Fraction().Replace(
        InNc(formula).Replace("I", "sympy.I", StringComparison.Ordinal), "sympy.Rational($1, $2)")
        .Replace("^", "**", StringComparison.Ordinal);

    protected override string Value(IEnumerable<string> comments, string expression, string[] inputs) => Lines(
    [
        .. Heading(comments),
        .. inputs.Select(input => $"{input} = sympy.IndexedBase(\"{input}\")"),
        $"value = sympy.sympify({expression})",
    ]);

    private static string Comment(string text) => $"# {text}";

    private static IEnumerable<string> Heading(IEnumerable<string> comments) =>
        [.. comments.Select(Comment), "import sympy", "", "Nc = sympy.Symbol(\"Nc\")"];

    [GeneratedRegex(@"(?<![\d^])(\d+)/(\d+)")]
    private static partial Regex Fraction();

    /// <summary>SymPy is slow to build an expression, so each different entry is built once.</summary>
    private IEnumerable<string> Matrix(ExactMatrix matrix) =>
    [
        "",
        Comment(matrix.Comment),
        .. matrix.Values.Select((value, k) => $"c{k} = {Formula(value)}"),
        "matrices.append(sympy.Matrix([",
        .. matrix.Cells.Select(row => $"    [{string.Join(", ", row.Select(k => $"c{k}"))}],"),
        "]))",
    ];
}

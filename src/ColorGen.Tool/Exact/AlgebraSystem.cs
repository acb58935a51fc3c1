using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Exact;

/// <summary>The values of <c>--format</c> for a result that is one formula.</summary>
internal enum FormulaFormat { Text, Json, Mathematica, Form, Sympy }

/// <summary>Some rows of a matrix.</summary>
/// <param name="Name">What tells it from the other matrices of its sum.</param>
/// <param name="Comment">A line that says what it is.</param>
/// <param name="Values">The few values that the entries take, as formulas in N and I.</param>
/// <param name="Cells">For each row and column, which value it has.</param>
/// <param name="Rows">The slot of each row.</param>
internal sealed record ExactMatrix(string Name, string Comment, string[] Values, int[][] Cells, IReadOnlyList<int> Rows);

/// <summary>A coefficient, as a formula in N and I, times the structure of one slot of an input.</summary>
internal sealed record ExactTerm(string Coefficient, string Input, int Slot);

/// <summary>
/// Writes exact results as a file that a computer algebra system reads. The number of colours is the symbol Nc.
/// </summary>
internal abstract class AlgebraSystem
{
    /// <summary>The system that a format is for, or null.</summary>
    public static AlgebraSystem? Of(FormulaFormat format) => format switch
    {
        FormulaFormat.Mathematica => new Mathematica(),
        FormulaFormat.Form => new FormLanguage(),
        FormulaFormat.Sympy => new SymPy(),
        _ => null,
    };

    /// <summary>A formula in N and I with Nc for N, and with its products written out.</summary>
    public static string InNc(string formula) => Json.Formula(formula).Replace("N", "Nc", StringComparison.Ordinal);

    public abstract string Matrices(IEnumerable<string> comments, IReadOnlyList<ExactMatrix> matrices);

    /// <summary>A formula in N and I.</summary>
    public string Value(IEnumerable<string> comments, string formula) => Value(comments, Formula(formula), inputs: []);

    /// <summary>A sum of slots, in which each input is a function or an array of the slot's number.</summary>
    public string Sum(IEnumerable<string> comments, IReadOnlyList<ExactTerm> terms)
    {
        IEnumerable<string> products = terms.Select(term => $"({Formula(term.Coefficient)})*{Slot(term.Input, term.Slot)}");

        // Each line but the last ends in a plus, so that Mathematica reads on.
        string sum = terms.Count == 0 ? "0" : string.Join(" +\n  ", products);
        return Value(comments, sum, [.. terms.Select(term => term.Input).Distinct()]);
    }

    protected virtual string Formula(string formula) => InNc(formula);

    protected virtual string Slot(string input, int slot) => $"{input}[{slot}]";

    /// <param name="comments">Lines that say what it is.</param>
    /// <param name="expression">In the system's syntax.</param>
    /// <param name="inputs">The names that <see cref="Slot"/> gave it.</param>
    protected abstract string Value(IEnumerable<string> comments, string expression, string[] inputs);

    protected static string Lines(params IEnumerable<string> lines) => string.Concat(lines.Select(line => line + "\n"));
}

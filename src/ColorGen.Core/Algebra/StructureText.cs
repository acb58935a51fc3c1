using System.Text;
using ColorGen.Spellings;
using static System.FormattableString;

namespace ColorGen.Core.Algebra;

/// <summary>Writes a structure in the syntax that users may give back.</summary>
public static class StructureText
{
    /// <param name="structure">What to write. The structure 1 comes out empty.</param>
    /// <param name="parton">How to write a parton.</param>
    public static string Write(Structure structure, Func<int, string> parton)
    {
        var text = new StringBuilder();
        foreach (Term term in structure.Terms)
        {
            text.AppendSign(term.Coefficient.Sign);
            text.Append(string.Join(" ", Coefficient(term).Concat(term.Factors.Select(Tensor))));
        }
        return text.ToString();

        string Tensor(Factor factor) =>
            $"{Vocabulary.Name((TensorKind)factor.Symbol)}({string.Join(",", factor.Indices.Select(Index))})";

        string Index(int index) => index < 0 ? Invariant($"x{-index}") : parton(index);
    }

    private static IEnumerable<string> Coefficient(Term term)
    {
        Rational size = term.Coefficient.Abs();
        string colors = Math.Abs(term.PowerOfN) == 1 ? "Nc" : Invariant($"Nc^{Math.Abs(term.PowerOfN)}");
        if (term.PowerOfN < 0)
            yield return $"{size}/{colors}";
        else if (size != Rational.One)
            yield return size.ToString();
        if (term.PowerOfN > 0)
            yield return colors;
        if (term.Imaginary)
            yield return "I";
    }
}

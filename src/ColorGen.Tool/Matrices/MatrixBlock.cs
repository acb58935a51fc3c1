using ColorGen.Core.Matrices;
using ColorGen.Core.Sums.Overviews;
using ColorGen.Tool.Shell;

namespace ColorGen.Tool.Matrices;

/// <summary>One term of a sum: Weight Σ conj(bra_i) C_ij ket_j.</summary>
internal sealed record Form(InputBasis Bra, InputBasis Ket, string Weight)
{
    /// <summary>Whether it is an operator on the ket's coefficients, and has no bra.</summary>
    public bool IsOperator { get; init; }

    public string Letter => IsOperator ? "E" : "C";

    public string Name => $"{Letter}({Bra.Name}, {Ket.Name})";

    public ColumnGroup[] ColumnGroups => ColumnGroup.Of(Ket.Basis, rowsAreTrees: Bra.Name == "tree");

    public override string ToString() =>
        IsOperator ? $"{Name} . {Ket.Name}" : $"{Weight} conj({Bra.Name}) . {Name} . {Ket.Name}".TrimStart();
}

/// <summary>Some rows of a matrix, as a common factor times entries.</summary>
/// <param name="Form">Which matrix.</param>
/// <param name="Rows">Which of its rows.</param>
/// <param name="Factor">What has been pulled out.</param>
/// <param name="Values">The few values that the entries take.</param>
/// <param name="Cells">For each of the rows and each slot of the ket, which value it has.</param>
internal sealed record MatrixBlock(Form Form, RowSet Rows, CommonFactor Factor, MatrixEntry[] Values, int[][] Cells)
{
    public string[] Texts { get; } =
        [.. Values.Select(value => ComplexText.Of(value.Real.ToString(), value.Imaginary.ToString()))];

    /// <summary>Such as <c>N^3 (N^2 - 1)</c>.</summary>
    public string FactorText => Factor.ToString();

    public bool HasFactor => FactorText != "1";

    /// <summary>The text of each value, with a letter in place of a long one, and what the letters stand for.</summary>
    public (string[] Texts, (string Letter, string Value)[] Legend) Abbreviated(int longest)
    {
        string[] texts = [.. Texts.Where(text => text.Length > longest).Distinct()];

        // No letter may be mistaken for i, N or a digit.
        const string Letters = "abcdefghjkmpqrstuvwxyz";
        Dictionary<string, string> letters = texts.Index()
            .ToDictionary(at => at.Item, at => texts.Length <= Letters.Length ? $"{Letters[at.Index]}" : $"a{at.Index + 1}");
        string[] shown = [.. Texts.Select(text => letters.GetValueOrDefault(text, text))];
        return (shown, [.. texts.Select(text => (letters[text], text))]);
    }
}

using System.Text;
using System.Text.RegularExpressions;
using ColorGen.Core.Sums.Overviews;

namespace ColorGen.Tool.Matrices;

/// <summary>A whole document for pdflatex, with the packages that every installation has.</summary>
internal sealed partial class LatexFormat : IMatrixFormat
{
    private const int Widest = 60, RowsOnTheirSide = 6;

    public bool Fits(int rows, int columns) =>
        rows <= Widest && columns <= 2 * Widest || rows <= RowsOnTheirSide && columns <= 5040;

    public string Write(SumMatrices sum, IReadOnlyList<MatrixBlock> blocks)
    {
        var text = new StringBuilder($$"""
            \documentclass{article}
            \usepackage{amsmath,graphicx,longtable}
            \setlength{\parindent}{0pt}
            \setlength{\parskip}{1ex}
            \newcommand{\fit}[1]{\sbox0{$\displaystyle #1$}%
              \begin{center}\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\box0}\else\box0\fi\end{center} }
            \begin{document}
            \raggedright
            {{Verbatim(sum.Title)}}
            \fit{\mathrm{{{sum.Name}}} = {{string.Join(" + ", blocks.Select(block => Term(block.Form)))}}}

            """);
        foreach (MatrixBlock block in blocks)
        {
            (string[] texts, var legend) = block.Abbreviated(longest: 8);
            texts = Array.ConvertAll(texts, Math);
            text.Append($"\n{Verbatim(block.Rows.Note ?? "")}\n");
            foreach (ColumnGroup group in block.Form.ColumnGroups)
                text.Append(block.Form.Ket.Count > 2 * Widest ? OnItsSide(block, group, texts) : Upright(block, group, texts));
            text.AppendJoin("", legend.Select(entry => $"\n${Math(entry.Letter)} = {Math(entry.Value)}$\n"));
        }
        return text.Append("\\end{document}\n").ToString();
    }

    private static string Upright(MatrixBlock block, ColumnGroup group, string[] texts) => $$"""

        {{group.Title}}
        \fit{{{Head(block)}} \left(\begin{array}{*{{{group.Slots.Length}}}{c} }
        {{string.Join(" \\\\\n", block.Cells.Select(row => string.Join(" & ", group.Slots.Select(slot => texts[row[slot]]))))}}
        \end{array}\right)}

        Rows: {{Labels(block.Form.Bra, block.Rows.Slots)}}.

        Columns: {{Labels(block.Form.Ket, group.Slots)}}.

        """;

    private static string OnItsSide(MatrixBlock block, ColumnGroup group, string[] texts)
    {
        IEnumerable<string> lines = group.Slots.Select(slot =>
            $"{Verbatim(block.Form.Ket.Label(slot))} & {string.Join(" & ", block.Cells.Select(row => $"${texts[row[slot]]}$"))}");
        return $$"""

            {{group.Title}}
            \fit{{{Head(block)}} (\text{the entries below})}

            Rows: {{Labels(block.Form.Bra, block.Rows.Slots)}}.
            \begin{longtable}{l*{{{block.Cells.Length}}}{c} }
            column & {{string.Join(" & ", block.Rows.Slots.Select(slot => $"row {slot}"))}} \\ \hline \endhead
            {{string.Join(" \\\\\n", lines)}}
            \end{longtable}

            """;
    }

    private static string Name(Form form) => $@"{form.Letter}^\mathrm{{{form.Bra.Name},{form.Ket.Name}}}";

    private static string Head(MatrixBlock block) => $"{Name(block.Form)} = {(block.HasFactor ? Math(block.FactorText) : "")}";

    private static string Term(Form form) => form.IsOperator ? $@"{Name(form)} A^\mathrm{{{form.Ket.Name}}}" :
        form.Weight.Replace("nf", "n_f", StringComparison.Ordinal).Replace("Re", @"\operatorname{Re}", StringComparison.Ordinal)
        + $@"\,(A^\mathrm{{{form.Bra.Name}}})^\dagger\,{Name(form)} A^\mathrm{{{form.Ket.Name}}}";

    private static string Labels(InputBasis input, IEnumerable<int> slots) =>
        string.Join(";\n", slots.Select(slot => Verbatim(input.Label(slot))));

    private static string Math(string formula)
    {
        formula = Fraction().Replace(formula, @"\tfrac{${top}}{${bottom}}");
        formula = Exponent().Replace(Subscript().Replace(formula, "_{$1}"), "^{$1}");
        return formula.Replace('I', 'i');
    }

    /// <summary>Any text, as it was typed; what the typewriter font lacks is given by its code.</summary>
    private static string Verbatim(string text) => $@"\texttt{{{string.Concat(text.Select(c => c switch
    {
        > '~' => $"[U+{(int)c:X4}]",
        _ when @"\{}$&#^_%~".Contains(c, StringComparison.Ordinal) => $@"\symbol{{{(int)c}}}",
        _ => $"{c}",
    }))}}}";

    [GeneratedRegex(@"(?<top>\d+)/(\((?<bottom>[^)]*)\)|(?<bottom>\d+|N(\^\d+)?))")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"\^(\d+)")]
    private static partial Regex Exponent();

    [GeneratedRegex(@"(?<=^a)(\d+)")]
    private static partial Regex Subscript();
}

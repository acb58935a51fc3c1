using System.Numerics;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ColorGen.Oracles;

namespace ColorGen.Tool.Tests.Commands;

public class MatrixTests
{
    private const string Complex3 = "ggg --tree-structures \"f(1,2,3)\" \"Tr(1,2,3) + Nc d(1,2,3)\"";

    [Fact]
    public void Text_pulls_out_the_factor_as_the_appendix_does() => Assert.Equal(
        """
        g g g g, any N, tr(T^a T^b) = delta^ab
        Born = conj(tree) . C(tree, tree) . tree

        C(tree, tree) = N^2 (N^2 - 1) times

                        [0]  [1]
          0  (1,2,3,4)    4    2
          1  (1,3,2,4)    2    4

        """,
        Colorgen.Run("matrix gggg").Succeeded());

    [Fact]
    public void The_virtual_of_a_quark_pair_is_laid_out_as_the_papers_m()
    {
        string[] lines = Colorgen.Run("matrix \"qbq ggg\" --loop 1 --sum virtual").Succeeded().Split('\n');
        string[] firstRows = [.. lines.Where(line => line.StartsWith("  0  ", StringComparison.Ordinal))];

        // The first row of each matrix of the paper's nloqqgggsum, with its overall minus sign.
        Assert.Contains("C(tree, loop) = N^3 (N^2 - 1) times", lines);
        Assert.Equal(
            [
                "-2/N^2, -2/N^2, -2/N^2, 0, 0, -1",
                "0, -1/N^2, -2/N^2, -1/N^2, 0, -1/N^2",
                "-1/N^4, -1/N^4, -1/N^2 - 1/N^4, -1/N^4, 1/N^2 - 1/N^4, -1/N^2 - 1/N^4",
                "-1/N^6, -1/N^4 - 1/N^6, -1/N^4 - 1/N^6, 1/N^2 - 2/N^4 - 1/N^6, 1/N^2 - 2/N^4 - 1/N^6, -3/N^4 - 1/N^6",
            ],
            firstRows.Take(4).Select(row => string.Join(", ", Regex.Split(row, "  +").Skip(3))));
    }

    [Theory]
    [InlineData("5g", 1)]
    [InlineData("gggg --sum loop-squared", 3)]
    [InlineData("\"qbq gg\" --sum virtual", 2)]
    [InlineData("\"qbq gg\" --sum virtual --nc 3", 2)]
    [InlineData("\"qbq QbQ\" --sum two-loop-virtual --basis trace", 1)]
    [InlineData("\"qbq QbQ g\" --rows 2,0", 1)]
    [InlineData(Complex3, 1)]
    public void Json_entries_are_the_overlaps_of_explicit_tensors(string request, int count)
    {
        const int N = 3;
        static ExplicitTensor Tensor(JsonElement slot) => new(StructureReader.Read(slot.Text("structure"), N), N, []);
        JsonElement[] matrices = Colorgen.Json($"matrix {request}").List("matrices");

        Assert.Equal(count, matrices.Length);
        foreach (JsonElement matrix in matrices)
        {
            ExplicitTensor[] kets = [.. matrix.List("columns").Select(Tensor)];
            Complex[] expected = [.. matrix.List("rows").Select(Tensor).SelectMany(bra => kets.Select(bra.Overlap))];
            Expect.Close(Numbers.Of(expected).Values!, Numbers.Of(Entries(matrix, N)).Values!, 1e-12);
        }
    }

    [Theory]
    [MemberData(nameof(ReferenceFile.MadGraphTrees), MemberType = typeof(ReferenceFile))]
    public void Fractions_are_MadGraphs(string name)
    {
        var file = ReferenceFile.Load(name);
        JsonElement matrix =
            Colorgen.Json($"matrix \"{file.Process}\" --basis trace --normalization half --nc 3").List("matrices")[0];
        JsonElement theirs = file.Root.GetProperty("matrix");

        Assert.Equal(
            theirs.List("numerators").Zip(theirs.List("denominators"))
                .SelectMany(row => row.First.EnumerateArray().Select(entry => Fraction(entry.GetInt64(), row.Second.GetInt64()))),
            matrix.List("entries").SelectMany(row => row.EnumerateArray()).Select(entry => entry.GetString()));

        static string Fraction(long top, long bottom)
        {
            BigInteger common = BigInteger.GreatestCommonDivisor(top, bottom);
            return bottom == common ? $"{top / common}" : $"{top / common}/{bottom / common}";
        }
    }

    [Fact]
    public void A_correlator_of_three_partons_follows_from_the_Casimirs()
    {
        Complex Entry(string options) =>
            Entries(Colorgen.Json($"matrix \"z > q qb g\" {options}").List("matrices")[0], 5).Single();

        // T_q·T_g = −C_A/2 and T_q·T_q̄ = 1/(2N).
        Expect.Close(
            [-2.5, 0.1, 5],
            [.. ((string[])["2,4", "3,2", "4,4"]).Select(pair => (Entry($"--sum correlate --pair {pair}") / Entry("")).Real)],
            1e-13);
    }

    [Fact]
    public void A_large_matrix_is_given_by_the_rows_that_define_it()
    {
        string text = Colorgen.Run("matrix \"qbq 6g\"").Succeeded();

        Assert.Contains("this row defines it", text);
        Assert.Contains("{3,4,5,6,7,8}", text);
        Assert.Contains("(1,2,8,7,6,5,4,3)", text);
    }

    [Theory]
    [InlineData("8g --rows 0-719", "Choose up to 40 rows, as in --rows 0-39.")]
    [InlineData("gggg --rows 2", "--rows needs slots from 0 to 1")]
    [InlineData("gggg --rows 1-0", "--rows needs slots from 0 to 1")]
    [InlineData("gggg --sum virtual --loop 0", "--sum virtual needs --loop 1.")]
    [InlineData("gggg --pair 1,2", "--pair goes with --sum correlate.")]
    [InlineData("\"z > q qb\" --sum correlate --pair 1,2", "two of the coloured legs (2, 3)")]
    public void What_cannot_be_printed_is_refused_with_its_cure(string request, string message) =>
        Assert.Contains(message, Colorgen.Run($"matrix {request}").Refused());

    [Theory]
    [InlineData("\"qbq ggg\" --sum virtual")]
    [InlineData("\"u u~ > d d~ g\" --basis trace --normalization half --nc 3")]
    [InlineData("\"e+ e- > mu+ mu-\"")]
    [InlineData("6g")]
    [InlineData("8g")]
    [InlineData("ggg --tree-structures \"f(1,2,x_1) Tr(x_1,3)\" \"−Nc^2 × Tr(1,2,3)\"")]
    public void LaTeX_compiles(string request)
    {
        Folder.Require("pdflatex");
        using var folder = new Folder();
        folder.Write("matrix.tex", Colorgen.Run($"matrix {request} --format latex").Succeeded());

        folder.Run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-draftmode", "matrix.tex").Succeeded();
    }

    [Fact]
    public void The_heat_map_has_a_cell_for_each_entry_coloured_by_its_sign()
    {
        XElement svg = XElement.Parse(Colorgen.Run("matrix \"u u~ > g g\" --format svg").Succeeded());
        var shades = svg.Descendants().Where(element => element.Name.LocalName == "path")
            .Select(path => (Color: Convert.FromHexString(path.Attribute("fill")!.Value[1..]),
                Cells: path.Attribute("d")!.Value));

        Assert.Equal(
            [("red", "M0 0h1v1h-1zM1 1h1v1h-1z"), ("blue", "M1 0h1v1h-1zM0 1h1v1h-1z")],
            shades.Select(shade => (shade.Color[0] > shade.Color[2] ? "red" : "blue", shade.Cells)));
    }

    [Theory]
    [InlineData("\"qbq ggg\" --sum loop-squared")]
    [InlineData("7g")]
    [InlineData(Complex3)]
    public void The_heat_map_renders(string request)
    {
        Folder.Require("rsvg-convert");
        using var folder = new Folder();
        folder.Write("matrix.svg", Colorgen.Run($"matrix {request} --format svg").Succeeded());

        folder.Run("rsvg-convert", "matrix.svg", "--output", "matrix.png").Succeeded();
    }

    private static IEnumerable<Complex> Entries(JsonElement matrix, int n) => matrix.List("entries")
        .SelectMany(row => row.EnumerateArray())
        .Select(entry => Formula.At($"({matrix.Text("factor")})*({entry.GetString()})", n));
}

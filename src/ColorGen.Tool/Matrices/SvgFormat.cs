using System.Numerics;
using System.Security;
using System.Text;

namespace ColorGen.Tool.Matrices;

/// <summary>A heat map of each matrix: red for positive, blue for negative, green for imaginary, darker for larger.</summary>
internal sealed class SvgFormat : IMatrixFormat
{
    private const int Side = 720, Margin = 24, Line = 20, LargestCell = 60, Shades = 32, DefaultNc = 3;

    public bool Fits(int rows, int columns) => rows <= Side && columns <= 7 * Side && rows * columns <= Side * Side;

    public string Write(SumMatrices sum, IReadOnlyList<MatrixBlock> blocks)
    {
        int nc = sum.Nc ?? DefaultNc, y = Margin;
        var body = new StringBuilder();
        void Text(string text) => body.Append($"<text x=\"{Margin}\" y=\"{y += Line}\">{SecurityElement.Escape(text)}</text>\n");

        Text($"{sum.Name}: {(sum with { Nc = nc }).Title}");
        Text("Red is positive, blue negative, green imaginary. Shades go with the square root of the size.");
        foreach (MatrixBlock block in blocks)
        {
            Complex[] values = [.. block.Values.Select(value => new Complex(
                (value.Real * block.Factor.Value).At(nc).ToDouble(), (value.Imaginary * block.Factor.Value).At(nc).ToDouble()))];
            y += Line;
            Text($"{block.Form.Name}, {block.Form.Bra.Count} by {block.Form.Ket.Count}, largest {values.Max(Complex.Abs):G6}");
            if (block.Rows.Slots.Count < block.Form.Bra.Count)
                Text($"Only {block.Rows.Slots.Count} of the rows{(block.Rows.Symmetry is null ? "" : ", which define it")}.");
            y += Line / 2;
            y += Map(body, block, values, y);
        }
        int width = Side + 2 * Margin, height = y + Margin;
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"
                 font-family="sans-serif" font-size="14">
            <rect width="{width}" height="{height}" fill="white"/>
            {body}</svg>

            """;
    }

    /// <summary>Draws the cells as one path for each colour, and returns their height.</summary>
    private static int Map(StringBuilder svg, MatrixBlock block, Complex[] values, int top)
    {
        int rows = block.Cells.Length, columns = block.Form.Ket.Count;
        double cell = Math.Min(LargestCell, (double)Side / Math.Max(rows, columns)), tall = Math.Max(cell, (double)Line / rows);
        double largest = values.Max(Complex.Abs);
        string[] fills = Array.ConvertAll(values, value => Fill(largest == 0 ? 0 : value / largest));
        var cells = block.Cells.SelectMany((row, y) => row.Select((value, x) => (X: x, Y: y, Value: value)));
        svg.Append($"<g transform=\"translate({Margin} {top}) scale({cell:G6} {tall:G6})\" shape-rendering=\"crispEdges\">\n");
        foreach (var shade in cells.Where(c => values[c.Value] != 0).GroupBy(c => fills[c.Value]))
        {
            // XML readers limit the length of an attribute.
            foreach (var run in shade.Chunk(10_000))
                svg.Append($"<path fill=\"{shade.Key}\" d=\"{string.Concat(run.Select(c => $"M{c.X} {c.Y}h1v1h-1z"))}\"/>\n");
        }
        svg.Append($"</g>\n<rect x=\"{Margin}\" y=\"{top}\" width=\"{cell * columns:G6}\" height=\"{tall * rows:G6}\" ");
        svg.Append("fill=\"none\" stroke=\"gray\"/>\n");
        foreach (var c in cells.TakeWhile(_ => cell == LargestCell).Where(c => values[c.Value].Imaginary == 0))
        {
            svg.Append($"<text x=\"{Margin + (c.X + 0.5) * cell}\" y=\"{top + (c.Y + 0.5) * cell + 4}\" text-anchor=\"middle\" ");
            svg.Append($"font-size=\"12\">{values[c.Value].Real:G4}</text>\n");
        }
        return (int)Math.Ceiling(tall * rows);
    }

    private static string Fill(Complex value)
    {
        int[] full = Math.Abs(value.Imaginary) > Math.Abs(value.Real) ? [60, 170, 90]
            : value.Real > 0 ? [225, 70, 55]
            : [60, 125, 215];
        double depth = Math.Ceiling(Math.Sqrt(value.Magnitude) * Shades) / Shades;
        return "#" + string.Concat(full.Select(channel => $"{(int)(255 + (channel - 255) * depth):x2}"));
    }
}

using System.Numerics;
using System.Text.Json;

namespace ColorGen.Tool.Tests.Commands;

/// <summary>The printed matrices, multiplied out by hand, give the reference values.</summary>
public class NnloMatrixTests
{
    private const string Request = "matrix \"qbq gg\" --basis trace --normalization half --format json";

    private static ReferenceFile File => ReferenceFile.Load("nnlo/qbq2g-trace");

    [Theory]
    [InlineData("correlate-double --pair 1,3,3,4", "doubleCorrelations", "1 3 3 4")]
    [InlineData("correlate-tripole --pair 1,2,4", "tripoles", "1 2 4")]
    [InlineData("correlate-tree-loop-tripole --pair 1,3,4", "treeLoopTripoles", "1 3 4")]
    public void Products_of_charges(string sum, string table, string key)
    {
        Complex expected = Number(File.Root.GetProperty(table).GetProperty(key));
        AssertClose(table == "doubleCorrelations" ? expected.Real : expected, Form(sum));
    }

    [Theory]
    [InlineData("correlate-tree-loop", "treeLoopCorrelations"), InlineData("correlate-loop", "loopCorrelations")]
    public void Loop_correlators(string sum, string table) =>
        AssertClose(Number(File.Root.GetProperty(table)[3][1]), Form($"{sum} --pair 4,2"));

    // C·E is the matrix of T_2·T_3, and the full basis of four partons is their one-loop trace basis.
    [Fact]
    public void The_exchange_operator_acts_on_columns_of_coefficients()
    {
        JsonElement exchange = Matrix("exchange --pair 2,3"), overlaps = Matrix("full-interference");
        Complex total = 0;
        foreach (ReferenceHelicity helicity in File.Helicities)
        {
            Complex[] loop = Vector(helicity, "loop", exchange.GetProperty("columns"));
            total += Dot(loop.Select(Complex.Conjugate), Times(overlaps, Times(exchange, loop)));
        }
        AssertClose(Number(File.Root.GetProperty("loopCorrelations")[1][2]), total);
    }

    [Theory]
    [InlineData("gggg --sum exchange", "--pair i,j with two")]
    [InlineData("gggg --sum correlate-tripole --pair 1,2,2", "three different")]
    [InlineData("gggg --sum correlate-double --pair 1,2", "--pair i,j,k,l")]
    [InlineData("8g --sum exchange --pair 1,2", "up to 7 partons")]
    public void What_cannot_be_printed_is_refused(string arguments, string cause) =>
        Assert.Contains(cause, Colorgen.Run("matrix " + arguments).Errors);

    private static JsonElement Matrix(string sum) =>
        JsonDocument.Parse(Colorgen.Run($"{Request} --sum {sum}").Succeeded()).RootElement.GetProperty("matrices")[0];

    private static Complex Form(string sum)
    {
        JsonElement matrix = Matrix(sum);
        Complex total = 0;
        foreach (ReferenceHelicity helicity in File.Helicities)
        {
            Complex[] bra = Vector(helicity, matrix.GetProperty("bra").GetString()!, matrix.GetProperty("rows"));
            Complex[] ket = Vector(helicity, matrix.GetProperty("ket").GetString()!, matrix.GetProperty("columns"));
            total += Dot(bra.Select(Complex.Conjugate), Times(matrix, ket));
        }
        return total;
    }

    private static Complex[] Vector(ReferenceHelicity helicity, string table, JsonElement slots) =>
        helicity.Table(table, slots.EnumerateArray().Select(slot => slot.GetProperty("structure").GetString()!));

    private static Complex[] Times(JsonElement matrix, Complex[] vector) =>
    [
        .. matrix.GetProperty("entries").EnumerateArray()
            .Select(row => AtThree(matrix.GetProperty("factor")) * Dot(row.EnumerateArray().Select(AtThree), vector)),
    ];

    private static Complex AtThree(JsonElement formula) => Formula.At(formula.GetString()!, 3);

    private static Complex Dot(IEnumerable<Complex> a, Complex[] b) => a.Zip(b, Complex.Multiply).Aggregate(Complex.Add);

    private static Complex Number(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array ? new Complex(value[0].GetDouble(), value[1].GetDouble()) : value.GetDouble();

    private static void AssertClose(Complex expected, Complex found) =>
        Assert.InRange((expected - found).Magnitude, 0, 1e-12 * Math.Max(expected.Magnitude, File.Number("born")));
}

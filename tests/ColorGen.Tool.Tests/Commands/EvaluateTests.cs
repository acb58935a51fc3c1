using System.Numerics;
using ColorGen.Oracles;

namespace ColorGen.Tool.Tests.Commands;

public class EvaluateTests
{
    private static string Value(string arguments) => Colorgen.Run($"evaluate {arguments}").Succeeded().TrimEnd();

    /// <summary>The textbook values, such as N (N² − 1) for f·f and (N² − 4)(N² − 1)/N for d·d.</summary>
    [Theory]
    [InlineData("\"f(a,b,c) f(a,b,c)\" --normalization half", "Nc*(Nc^2 - 1)")]
    [InlineData("\"f(a,b,c) f(a,b,c)\"", "2*Nc*(Nc^2 - 1)")]
    [InlineData("\"f(1,2,3) f(1,2,3)\" --normalization half --nc 3", "24")]
    [InlineData("\"f(N,i,-1) f(i,N,-1)\" --normalization half --nc 3", "-24")]
    [InlineData("\"SUND[a,b,c] SUND[a,b,c]\" --normalization half", "1/Nc*(Nc^2 - 1)*(Nc^2 - 4)")]
    [InlineData("\"f(a,b,c) Tr(a,b,c)\" --normalization half --nc 3", "6*I")]
    [InlineData("\"T(a,1,2) T(a,2,1) - CF Nc\" --normalization half", "0")]
    [InlineData("\"Epsilon(i,j,k) EpsilonBar(i,j,k)\"", "6")]
    [InlineData("\"K6(m,i,j) K6Bar(m,i,j)\" --nc 4", "10")]
    public void A_closed_structure_has_its_known_value(string arguments, string value) => Assert.Equal(value, Value(arguments));

    [Theory]
    [InlineData("f(a,b,c) f(c,e,g) f(g,h,a) f(b,e,h)")]
    [InlineData("Tr(a,b,c,a,b,c) + 1/3 I Nc Tr(a,b,a,b)")]
    [InlineData("d(a,b,c) f(c,e,g) Tr(a,e,b,g) - T(a,i,j) T(b,j,k) T(a,k,l) T(b,l,i)")]
    public void It_is_that_of_explicit_matrices(string structure)
    {
        string formula = Colorgen.Json($"evaluate \"{structure}\"").Text("value").Replace("Nc", "N");
        foreach (int n in (int[])[2, 3, 4])
        {
            ExplicitTensor Tensor(string text) => new(StructureReader.Read(text, n), n, []);
            Assert.InRange(Complex.Abs(Tensor("1").Overlap(Tensor(structure)) - Formula.At(formula, n)), 0, 1e-9);
        }
    }

    /// <summary>Each of the eight bubbles of a closed chain gives N, and the last loop N² − 1.</summary>
    [Fact]
    public void Sixteen_structure_constants_are_within_the_limits()
    {
        string chain = string.Concat(Enumerable.Range(0, 8).Select(k => $"f(x{k},a{k},b{k}) f(x{(k + 1) % 8},a{k},b{k}) "));
        Assert.Equal("Nc^8*(Nc^2 - 1)", Value($"\"{chain}\" --normalization half"));
    }

    [Theory]
    [InlineData("f(1,2,3)", "CG0007: The index '1' stands once")]
    [InlineData("\"CF Tr(a,a)\"", "CG0021")]
    [InlineData("Tr(a,a) --nc 1", "CG0004")]
    [InlineData("\"Epsilon(i,j,k) EpsilonBar(i,j,k)\" --nc 4", "CG0018")]
    public void Bad_input_gets_the_usual_errors(string arguments, string message) =>
        Assert.Contains(message, Colorgen.Run($"evaluate {arguments}").Refused());
}

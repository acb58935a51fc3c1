using System.Text.Json;
using ColorGen.Oracles;

namespace ColorGen.Tool.Tests.Commands;

public class ReduceTests
{
    private const string Ring4 = "f(1,a,b) f(2,b,c) f(3,c,d) f(4,d,a)";

    [Fact]
    public void The_Jacobi_identity_gives_the_third_channel() => Assert.Equal(
        """
          coefficient  slot     ordering   structure
                    1  tree[0]  (1,2,3,4)  F(2,1,x1) F(3,x1,4)
                   -1  tree[1]  (1,3,2,4)  F(3,1,x1) F(2,x1,4)

        """,
        Colorgen.Run("reduce gggg \"f(1,4,x) f(x,2,3)\"").Succeeded());

    [Theory]
    [InlineData("6g", "", "f(2,3,a) f(4,5,b) f(a,b,c) f(c,1,6)", 8)]
    [InlineData("5g", "--basis trace", "f(1,2,a) f(a,3,b) f(b,4,5)", 8)]
    [InlineData("qbq gg", "", "f(3,4,x) T(x,2,1)", 2)]
    [InlineData("qbq gg", "", "-T(a,3,a,4,2,1)", 1)]
    [InlineData("qbq QbQ g", "", "f(5,a,b) T(a,2,1) T(b,4,3)", 2)]
    [InlineData("gggg", "--loop 1", "f(1,2,x) f(x,a,b) f(3,b,c) f(4,c,a)", 2)]
    [InlineData("gggg", "--loop 1", "Tr(1,2,3,4) + Tr(4,3,2,1)", 1)]
    [InlineData("gggg", "--loop 1 --basis trace", Ring4, 5)]
    [InlineData("gggg", "--loop 2", "f(1,a,b) f(2,b,c) f(c,d,e) f(3,e,g) f(4,g,h) f(h,d,a)", 7)]
    [InlineData("qbq gg", "--loop 1", "f(3,4,x) T(a,x,a,2,1)", 2)]
    [InlineData("ggg", "--tree-structures \"f(1,2,3)\" \"(Nc + 1) d(1,2,3)\"", "Tr(1,2,3)", 2)]
    public void The_terms_add_up_to_the_structure(string process, string options, string structure, int count)
    {
        JsonElement[] terms = [.. Colorgen.Json($"reduce \"{process}\" \"{structure}\" {options}").EnumerateArray()];

        Assert.Equal(count, terms.Length);
        foreach (int n in (int[])[3, 7])
        {
            Term[] target = StructureReader.Read(structure, n);
            IEnumerable<Term> taken = terms.SelectMany(term => StructureReader.Read(term.Text("structure"), n)
                .Select(part => part with { Coefficient = -part.Coefficient * Formula.At(term.Text("coefficient"), n) }));
            double left = new ColorVector([.. target, .. taken], n, []).Squared;
            Assert.InRange(left / new ColorVector(target, n, []).Squared, -1e-12, 1e-12);
        }
    }

    [Theory]
    [InlineData("--normalization unit", "N - 1/N")]
    [InlineData("--normalization half", "1/2*N - 1/(2*N)")]
    [InlineData("--nc 5", "24/5")]
    public void The_Casimir_follows_the_normalization_and_N(string options, string coefficient) =>
        Assert.Equal(coefficient, Colorgen.Json($"reduce qbq \"T(a,a,2,1)\" {options}")[0].Text("coefficient"));

    [Fact]
    public void A_structure_that_vanishes_gives_zero() =>
        Assert.Equal(
            "0\n", Colorgen.Run("reduce gggg \"f(1,2,x) f(x,3,4) + f(2,3,x) f(x,1,4) + f(3,1,x) f(x,2,4)\"").Succeeded());

    [Theory]
    [InlineData("gggg Tr(1,2,3,4)", "outside the tree basis. Try --basis trace")]
    [InlineData($"gggg \"{Ring4}\" --basis trace", "outside the tree basis. Try --loop 1")]
    [InlineData("8g \"Tr(1,2,3,4) Tr(5,6,7,8)\" --loop 1", "outside the loop basis. Try --basis trace")]
    [InlineData("7g \"Tr(1,2,3) Tr(4,5,6,7) - Tr(3,2,1) Tr(7,6,5,4)\" --loop 1 --nc 3", "outside the loop basis")]
    [InlineData("ggg d(1,2,3) --tree-structures f(1,2,3)", "Your structures do not span it")]
    [InlineData("gggg \"f(1,2,x) f(y,3,4)\"", "CG0007")]
    public void What_cannot_be_reduced_is_refused_with_the_reason(string line, string message) =>
        Assert.Contains(message, Colorgen.Run($"reduce {line}").Refused());
}

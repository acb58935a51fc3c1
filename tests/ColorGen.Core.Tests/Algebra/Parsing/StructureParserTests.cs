using ColorGen.Core.Algebra;
using ColorGen.Core.Algebra.Parsing;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Tests.Algebra.Parsing;

public class StructureParserTests
{
    private static readonly Place s_place = new(nameof(SumRequest.LoopStructures), Element: 2);

    private static Structure Parse(string process, string text) =>
        StructureParser.Parse(text, ProcessParser.Parse(process, []), Normalization.Unit, s_place);

    private static string Describe(Term term) => string.Join(" ",
    [
        FormattableString.Invariant($"{term.Coefficient}{(term.Imaginary ? "i" : "")} N^{term.PowerOfN}"),
        .. term.Factors.Select(factor => $"{factor.Symbol}{System.Text.Json.JsonSerializer.Serialize(factor.Indices)}"),
    ]);

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    [Theory]
    [InlineData("e+ e- > z", "", "1 N^0")]
    [InlineData("e+ e- > z", "1", "1 N^0")]
    [InlineData("gggg", "1/2 F(2,1,x1) F(3,x1,4)", "1/2 N^0 Adjoint[1,0,-1] Adjoint[2,-1,3]")]
    [InlineData("e+ e- > u u~ g", "T(5,3,4)", "1 N^0 QuarkLine[2,0,1]")]
    [InlineData("u u~ > g", "T[3, 2, 1]", "1 N^0 QuarkLine[2,1,0]")]
    [InlineData("qbq g", "T(a,2,k) T(3,k,l) T(a,l,1)", "1 N^0 QuarkLine[-1,1,-2] QuarkLine[2,-2,-3] QuarkLine[-1,-3,0]")]
    [InlineData("qbq QbQ", "T(-7,2,1)*T(-7,4,3)", "1 N^0 QuarkLine[-1,1,0] QuarkLine[-1,3,2]")]
    [InlineData("qbq", "-T(x,y,2,1) tr(y,x) − 2/Nc^2 T(y,y,2,1)",
        "-1 N^0 QuarkLine[-1,-2,1,0] Trace[-2,-1]", "-2 N^-2 QuarkLine[-1,-1,1,0]")]
    [InlineData("gggg", "f(1,2,x) (f(x,3,4) - I d(x,3,4))",
        "1 N^0 StructureConstant[0,1,-1] StructureConstant[-1,2,3]", "-1i N^0 StructureConstant[0,1,-1] Symmetric[-1,2,3]")]
    [InlineData("qbq", "(Nc^2 - 1)/(2 Nc) T(2,1)", "1/2 N^1 QuarkLine[1,0]", "-1/2 N^-1 QuarkLine[1,0]")]
    [InlineData("ggg", "CF Tr(1,2,3)", "1/2 N^1 Trace[0,1,2]", "-1/2 N^-1 Trace[0,1,2]")]
    [InlineData("qbq", "Identity(1,2)", "1 N^0 QuarkLine[1,0]")]
    [InlineData("qbq", "T(2,10000) T(10000,1)", "1 N^0 QuarkLine[1,-1] QuarkLine[-1,0]")]
    public void Terms_are_multiplied_out_with_partons_from_0_and_summed_indices_from_minus_1(
        string process, string text, params string[] terms) =>
        Assert.Equal(terms, Parse(process, text).Terms.Select(Describe));

    [Theory]
    [InlineData("I Nc^2", "1i N^2")]
    [InlineData("I*I", "-1 N^0")]
    [InlineData("1/I", "-1i N^0")]
    [InlineData("(2I)^3", "-8i N^0")]
    [InlineData("-2^2", "-4 N^0")]
    [InlineData("1/2 Nc", "1/2 N^1")]
    [InlineData("3/4/Nc", "3/4 N^-1")]
    [InlineData("0.25 N**(-2)", "1/4 N^-2")]
    [InlineData("-(-Nc^-1) Tr()^3", "1 N^2")]
    [InlineData("2*-Nc", "-2 N^1")]
    [InlineData("1/-2", "-1/2 N^0")]
    [InlineData(".5", "1/2 N^0")]
    [InlineData("1e-3", "1/1000 N^0")]
    [InlineData("2.5D+2;", "250 N^0")]
    [InlineData("CA TR", "1/2 N^1")]
    [InlineData("1 ColorOne()", "1 N^0")]
    [InlineData("C     1 ColorOne()", "1 N^0")]
    public void Coefficients_are_exact(string text, string term) =>
        Assert.Equal(term, Describe(Assert.Single(Parse("z h", text).Terms)));

    [Theory]
    [InlineData("gggg", "f(1,2,«x») f(y,3,4)", "stands once")]
    [InlineData("gggg", "f(1,2,x) f(x,3,4) Tr(«x»)", "three times")]
    [InlineData("gggg", "Tr(1,2,3,4) + f(1,2,«x») + f(x,3,4)", "stands once")]
    [InlineData("gggg", "Tr(1,2,3,4) - 2 «Tr(1,2,4)»", "Leg 3 (g) is missing")]
    [InlineData("gggg", "", "Leg 1 (g) is missing")]
    [InlineData("gggg", "Tr(1,2,3,«3»)", "twice")]
    [InlineData("gggg", "Tr(«0»,1,2,3)", "no leg")]
    [InlineData("gggg", "Tr(1,2,3,«99999999999999999999»)", "no leg")]
    [InlineData("qbq a", "T(«3»,2,1)", "no colour")]
    [InlineData("qbq g", "T(3,«1»,2)", "counts as an antiquark")]
    [InlineData("u u~ > g", "f(«1»,2,3)", "place of a gluon")]
    [InlineData("qbq g", "T(3,2,x) T(«x»,y,1)", "joins")]
    [InlineData("qbq", "T(2,x) T(y,«x») T(y,1)", "joins")]
    [InlineData("gggg", "«f(1,2,3,4)»", "three indices")]
    [InlineData("qbq", "«T(2)»", "T takes")]
    [InlineData("gg", "«nf» Tr(1,2)", "not known")]
    [InlineData("gg", "Tr(1 «2»)", "Expected ','")]
    [InlineData("gg", "Tr(1,2«]»", "Expected ','")]
    [InlineData("gg", "Tr(1,2)«)»", "Expected a factor")]
    [InlineData("gg", "Tr(1,2) «+» ", "ends too early")]
    [InlineData("gg", "Tr(1,2)/«0»", "zero")]
    [InlineData("gg", "Tr(1,2)/«(Nc-1)»", "Cannot divide")]
    [InlineData("gg", "1/«Tr(1,2)»", "Cannot divide")]
    [InlineData("gg", "1/«2Nc» Tr(1,2)", "ambiguous")]
    [InlineData("gg", "Nc^«0.5» Tr(1,2)", "whole number")]
    [InlineData("gg", "«1.2.3» Tr(1,2)", "not a number")]
    [InlineData("ggg", "1/«2i» Tr(1,2,3)", "ambiguous")]
    [InlineData("ggg", "«SUNF»[1,2,3]", "needs Normalization = Half. Or write f(")]
    [InlineData("qbq g", "«SUNTF»[{3},2,1]", "Or write T(")]
    [InlineData("qbq g", "«cOlT»(2,1,3)", "Write T(a,...,i,j)")]
    [InlineData("gg", "«SUNTrace»[SUNT[1].SUNT[2]]", "Write Tr(")]
    [InlineData("gg", "«cA» Tr(1,2)", "write CA")]
    [InlineData("gg", "«cR» Tr(1,2)", "write CF")]
    [InlineData("gg", "«Trace»(1,2)", "The tensors are")]
    [InlineData("qbq g", "Identity(2,3) Identity(1,«x»)", "must stand twice")]
    [InlineData("qbq g", "«Identity(2,3)»", "cannot join a quark to a gluon")]
    [InlineData("gg", "Tr(1,2) «d_(x,x)»", "Write Nc")]
    public void A_mistake_is_named_and_pointed_at(string process, string marked, string cause) =>
        Marked.AssertRefused(marked, text => Parse(process, text), ProblemKind.BadStructure, cause);

    [Theory]
    [InlineData("«C     1» Tr(1,2)", "MadGraph")]
    [InlineData("Tr(1,«-1000») Tr(-1000,2)", "MadGraph")]
    [InlineData("Tr(1,«10000») Tr(10000,2)", "MadGraph")]
    [InlineData("«CF» Tr(1,2)", "textbooks")]
    [InlineData("Tr(1,2)/«C_A»", "textbooks")]
    [InlineData("«TR» Tr(1,2)", "textbooks")]
    [InlineData("«cOlTr»(1,2)", "color.h")]
    [InlineData("«o»[{1,2}]", "ColorMath")]
    [InlineData("f[«{»1,x,y}] f[{2,x,y}]", "ColorMath")]
    public void Text_that_assumes_a_half_needs_the_normalization_stated(string marked, string source)
    {
        Process process = ProcessParser.Parse("gg", []);

        Marked.AssertRefused(
            marked, text => StructureParser.Parse(text, process, null, s_place), ProblemKind.UnstatedNormalization, source);
        Assert.NotEmpty(Parse("gg", Marked.Without(marked)).Terms);
    }

    /// <summary>(1 + i)¹² = (2i)⁶ = −64.</summary>
    [Fact]
    public void Like_terms_are_collected_as_they_are_multiplied() =>
        Assert.Equal(["-64 N^0", "0i N^0"], Parse("z h", Repeat("(1+I) ", 12)).Terms.Select(Describe));

    [Theory]
    [InlineData("(", 100_000, "nested")]
    [InlineData("9", 31, "digits")]
    [InlineData("1e99999999999 ", 1, "digits")]
    [InlineData("999 ", 11, "digits")]
    [InlineData("Nc^17", 1, "exponent")]
    [InlineData("Nc ", 17, "power of Nc")]
    [InlineData("(Tr(x) + Tr(y))", 13, "4096 terms")]
    [InlineData("1+", 4097, "4096 terms")]
    [InlineData("1^16 ", 20_000, "products")]
    [InlineData("Tr(x) ", 100, "summed")]
    [InlineData(" ", 1 << 20, "characters")]
    public void Excess_is_past_a_limit(string piece, int times, string cause)
    {
        Problem problem = Assert.Throws<RequestException>(() => Parse("gg", Repeat(piece, times) + " Tr(1,2)")).Problem;

        Assert.Contains(cause, problem.Message);
        Assert.Equal((ProblemKind.PastLimit, s_place.Argument, 2), (problem.Kind, problem.Place.Argument, problem.Place.Element));
    }

    [Theory]
    [InlineData(24, null)]
    [InlineData(25, ProblemKind.PastLimit)]
    [InlineData(100, ProblemKind.PastLimit)]
    public void Twenty_four_indices_may_be_summed(int count, ProblemKind? expected)
    {
        string names = string.Concat(Enumerable.Range(0, count).Select(i => $",x{i}"));
        Exception? refusal = Record.Exception(() => Parse("gg", $"Tr(1{names}) Tr(2{names})"));
        Assert.Equal(expected, ((RequestException?)refusal)?.Problem.Kind);
    }

    [Fact]
    public void Seventeen_vertices_are_past_the_limit()
    {
        // A ring of 16 vertices with 13 legs on it, and one more vertex that joins its last three.
        string ring = string.Concat(Enumerable.Range(1, 16).Select(i => $"f(x{i},{(i > 13 ? "y" : "")}{i},x{i % 16 + 1}) "));
        Marked.AssertRefused($"«{ring}f(y14,y15,y16)»", text => Parse("13g", text), ProblemKind.PastLimit, "16 of f");
    }

    [Fact]
    public void A_sum_of_4096_terms_is_allowed() =>
        Assert.Equal(4096, Parse("gggg", Repeat(" - 1/2 I/Nc f(1,2,x) f(x,3,4)", 4096)).Terms.Count);

    [Fact]
    public void Any_text_gives_a_problem_or_terms_with_each_leg_once_and_each_summed_index_twice()
    {
        string[] pieces =
        [
            .. "T(2,1) T(2,1) T(x,2,1) T(2,k) T(k,1) Tr(x) Tr() f(x,y,y) T( f( Tr".Split(' '),
            .. "( ) ( ) [ , + - * / ^ ^2 1 2 0 0.5 x I Nc CF 1e-3 ; Identity(1,2) Identity(k,1) {".Split(' '),
            " ", " ", " ",
        ];
        Process process = ProcessParser.Parse("qbq", []);
        Structure Read(string text) => StructureParser.Parse(text, process, Normalization.Unit, s_place);
        int accepted = ArbitraryText.Throw(pieces, text => Assert.All(Read(text).Terms, term =>
        {
            int[] indices = [.. term.Factors.SelectMany(factor => factor.Indices).Order()];
            int summed = indices.Length / 2 - 1;
            Assert.Equal([.. Enumerable.Range(-summed, summed).SelectMany(index => new[] { index, index }), 0, 1], indices);
        }));
        Assert.InRange(accepted, 300, 20_000);
    }
}

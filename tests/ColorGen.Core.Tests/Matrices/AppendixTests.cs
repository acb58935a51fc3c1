using System.Globalization;
using System.Text.RegularExpressions;
using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;
using ColorGen.Core.Matrices;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Tests.Matrices;

/// <summary>Every matrix in the appendix of hep-ph/9910563, as polynomials in N, in the paper's letters.</summary>
public class AppendixTests
{
    private const string TreeRing4 = "1 -1 0; 0 -1 1";

    // The paper's ĉ is twice this with a/2 for x, and its d̂ is this with b for x.
    private const string TreeRing5 = """
        1 -1 0 -1 0 1 0 0 x -x x x; 0 -1 1 -1 1 0 x x x 0 0 x; 0 0 x -1 -x 1 1 -1 0 0 x x;
        x x x 0 0 1 0 -1 1 1 x 0; x -1 0 0 1 -x x 0 x 1 1 0; x 0 x x 1 0 x -1 0 1 0 1
        """;

    private static readonly Dictionary<string, Polynomial> s_letters = new()
    {
        [""] = Polynomial.Of(1),
        ["a"] = Polynomial.Of(24, -2),
        ["b"] = Polynomial.Of(2, -2),
        ["d"] = Polynomial.Of(-1, -2) + Polynomial.Of(3, -4),
        ["e"] = Polynomial.Of(1, -2),
        ["f"] = Polynomial.Of(1, -4),
    };

    [Theory]
    [InlineData(4, "4 2; 2 4")]
    [InlineData(5, "8 4 4 2 2 0; 4 8 2 0 4 2; 4 2 8 4 0 2; 2 0 4 8 2 4; 2 4 0 2 8 4; 0 2 2 4 4 8")]
    [InlineData(6, "16 8 8 4 4 0 8 4 4 2 2 0 4 2 0 0 2+a a 2 0 0 a a a")]
    public void Ladders_give_c_tilde(int n, string rows) => Matches(rows, C(n), Gluons(n).Tree, Gluons(n).Tree);

    [Theory, InlineData(4, TreeRing4), InlineData(5, TreeRing5)]
    public void Ladders_and_rings_give_c_hat(int n, string rows) =>
        Matches(rows.Replace("x", "12e"), C(n + 1) * Polynomial.Of(2), Gluons(n).Tree, Gluons(n).Loop);

    [Theory, InlineData(4, TreeRing4), InlineData(5, TreeRing5)]
    public void Ladders_and_traces_give_d_hat_and_the_quark_loop_twice_that(int n, string rows)
    {
        Matches(rows.Replace('x', 'b'), C(n), Gluons(n).Tree, Traces(n));
        Matches(rows.Replace('x', 'b'), C(n) * Polynomial.Of(2), Gluons(n).Tree, Gluons(n).QuarkLoop);
    }

    [Fact]
    public void Four_gluon_loops_give_c_bar_d_bar_and_c()
    {
        Matches("2+a a a; a 2+a a; a a 2+a", C(6), Gluons(4).Loop, Gluons(4).Loop);
        Matches("1+b b b; b 1+b b; b b 1+b", C(5), Gluons(4).Loop, Traces(4));
        Matches("1-b+d d d; d 1-b+d d; d d 1-b+d", C(4), Traces(4), Traces(4));
    }

    [Fact]
    public void The_quark_loop_squared_is_not_four_times_c() =>
        Matches("2-4e+12f -4e+12f -4e+12f", C(4), Gluons(4).QuarkLoop, Gluons(4).QuarkLoop);

    [Theory]
    [InlineData(4, 2, "0 1; 1 0")]
    [InlineData(4, 3, "1 1; 1 1")]
    [InlineData(4, 4, "e 1+e; 1+e e")]
    [InlineData(5, 2, "b b b 0 0 1; b b 0 1 b 0; b 0 b b 1 0; 0 1 b b 0 b; 0 b 1 0 b b; 1 0 0 b b b")]
    [InlineData(5, 3, "0 1 2 1 0 1; 1 0 0 1 2 1; 2 1 0 1 1 0; 0 1 1 0 1 2; 1 2 1 0 0 1; 1 0 1 2 1 0")]
    [InlineData(5, 4, """
        e e 1+e e -1+e 1+e; e e -1+e 1+e 1+e e; 1+e e e e 1+e -1+e;
        -1+e 1+e e e e 1+e; e 1+e 1+e -1+e e e; 1+e -1+e e 1+e e e
        """)]
    [InlineData(5, 5, """
        f e+f e+f -1+2e+f -1+2e+f 3e+f; e+f f -1+2e+f 3e+f e+f -1+2e+f; e+f -1+2e+f f e+f 3e+f -1+2e+f;
        -1+2e+f 3e+f e+f f -1+2e+f e+f; -1+2e+f e+f 3e+f -1+2e+f f e+f; 3e+f -1+2e+f -1+2e+f e+f e+f f
        """)]
    public void A_quark_pair_gives_m_hat(int n, int p, string rows)
    {
        BasisSet bases = Of($"qbq {n - 2}g");
        int[] columns = [.. Enumerable.Range(0, bases.Tree.Count).Select(bases.Tree.Ordering)
            .Select(tree => bases.Loop.Key(0) with { Ordering = [0, .. tree[p..], 1, .. tree[2..p]] })
            .Select(key => bases.Loop.Find(key)!.Value.Slot)];
        Matches(rows, C(n) * Polynomial.Of(n == 5 ? -1 : 1, p == 2 ? 0 : -2), bases.Tree, bases.Loop, columns);
    }

    private static Polynomial C(int n) => Polynomial.Of(1, n) - Polynomial.Of(1, n - 2);

    private static BasisSet Of(string process) => BasisSet.For(new SumRequest(process) { Loop = 1 }, [], default);

    private static BasisSet Gluons(int n) => Of($"{n}g");

    /// <summary>A single trace for each ring.</summary>
    private static UserBasis Traces(int n)
    {
        Basis rings = Gluons(n).Loop;
        return new(rings.Context, Arrays.Of(rings.Count, slot => $"Tr({string.Join(",", rings.Legs(slot))})"), "");
    }

    private static void Matches(string rows, Polynomial factor, Basis bra, Basis ket, int[]? columns = null)
    {
        var matrix = new ColorMatrix(bra, ket);
        foreach ((int row, string text) in rows.Split(';').Index())
        {
            MatrixEntry[] entries = matrix.Row(row);
            Assert.Equal(
                Regex.Split(text.Trim(), @"\s+").Select(entry => new MatrixEntry(factor * Read(entry), Polynomial.Zero)),
                columns?.Select(column => entries[column]) ?? entries);
        }
    }

    private static Polynomial Read(string entry) => Regex.Matches(entry, @"([+-]?)(?=\w)(\d*)([a-z]?)")
        .Select(term => term.Groups)
        .Select(parts => s_letters[parts[3].Value] * Polynomial.Of(
            int.Parse(parts[1].Value + (parts[2].Length == 0 ? "1" : parts[2].Value), CultureInfo.InvariantCulture)))
        .Aggregate((a, b) => a + b);
}

using System.Numerics;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ColorGen.Tool.Tests.Commands;

/// <summary>FORM and SymPy read the output back. SymPy's parser stands in for Mathematica.</summary>
public sealed class ExactOutputTests : IDisposable
{
    private const int N = 5;

    /// <summary>Prints every number of result.py and of result.m at Nc = 5 and slot k = k + 2, and fails on a float.</summary>
    private const string Reader = """
        import sympy
        from sympy.parsing.mathematica import parse_mathematica

        def numbers(item):
            if isinstance(item, (list, tuple, sympy.Tuple, sympy.MatrixBase)):
                return [number for part in item for number in numbers(part)]
            assert not item.atoms(sympy.Float)
            slots = {slot: slot.args[-1] + 2 for slot in item.atoms(sympy.Indexed, sympy.Function)}
            return [sympy.expand(item.subs(slots).subs(sympy.Symbol("Nc"), 5))]

        import result
        assert result.Nc == sympy.Symbol("Nc")
        with open("result.m") as file:
            results = [result.matrices if hasattr(result, "matrices") else result.value, parse_mathematica(file.read())]
        for each in results:
            print(" ".join(f"{sympy.re(number)}+{sympy.im(number)}*I" for number in numbers(each)))
        """;

    private readonly Folder _folder = new();

    public void Dispose() => _folder.Dispose();

    /// <summary>The JSON of the same command is held to the paper and to explicit matrices by other tests.</summary>
    [Theory, Trait("Suite", "Full")]
    [InlineData("\"qbq gg\" --sum loop-squared --normalization half")]
    [InlineData("ggg --tree-structures \"1/3 f(1,2,3)\" \"Tr(1,2,3)/Nc^2 + Nc d(1,2,3)\"")]
    [InlineData("\"u d > u d\" --sum exchange --pair 1,3 --rows 1 --nc 5")]
    public void Matrices_come_in_slot_order_with_their_factors(string request)
    {
        JsonElement[] matrices = Colorgen.Json($"matrix {request}").List("matrices");
        var entries = (
            from matrix in matrices.Index()
            from row in matrix.Item.List("entries").Zip(matrix.Item.List("rows"))
            from entry in row.First.EnumerateArray().Index()
            select (
                Name: $"{(request.Contains("exchange") ? 'E' : 'C')}{matrix.Index + 1}"
                    + $"({row.Second.GetProperty("slot")},{entry.Index})",
                Value: Formula.At($"({matrix.Item.Text("factor")})*({entry.Item.GetString()})", N))).ToArray();

        AssertReadBack($"matrix {request}", [.. entries.Select(entry => entry.Name)], [.. entries.Select(entry => entry.Value)]);
    }

    /// <summary>
    /// With k + 2 for slot k. The Jacobi identity gives tree[0] − tree[1]; the ring is N on slots 1 and 8, and 2 on 0, 3 and 6;
    /// and f·f is 2 N (N² − 1).
    /// </summary>
    [Theory, Trait("Suite", "Full")]
    [InlineData("reduce gggg \"1/2 I f(1,4,x) f(x,2,3)\"", 0, -0.5)]
    [InlineData("reduce gggg \"f(1,a,b) f(2,b,c) f(3,c,d) f(4,d,a)\" --loop 1 --basis trace", 5 * 13 + 2 * 15, 0)]
    [InlineData("reduce qbq T(2,1) --tree-structures T(a,a,2,1)", 2 * 5.0 / 24, 0)]
    [InlineData("evaluate \"(1/7 + I) f(a,b,c) f(a,b,c)\"", 240.0 / 7, 240)]
    [InlineData("evaluate \"Tr(a,a)/48\" --nc 5", 0.5, 0)]
    public void A_formula_is_read_back_exactly(string command, double real, double imaginary) =>
        AssertReadBack(command, ["value"], [new(real, imaginary)]);

    [Fact]
    public void A_matrix_that_is_too_large_is_refused_and_not_cut_short() =>
        Assert.Contains("--rows", Colorgen.Run("matrix 9g --format sympy").Refused());

    [Fact]
    public void Mathematica_gets_one_expression() => Assert.EndsWith(
        "*)\n{\n  {\n    {2*Nc*(Nc^2 - 1)}\n  }\n}\n",
        Colorgen.Run("matrix ggg --format mathematica").Succeeded());

    private void AssertReadBack(string command, string[] formNames, Complex[] expected)
    {
        Folder.Require("form");
        foreach ((string format, string file) in new[] { ("sympy", "py"), ("mathematica", "m"), ("form", "h") })
            _folder.Write($"result.{file}", Colorgen.Run($"{command} --format {format}").Succeeded());
        _folder.Write("read.py", Reader);
        _folder.Write("read.frm", $"""
            #include result.h
            Symbol k;
            CFunction tree, loop;
            {string.Join('\n', formNames.Select((name, k) => $"Local entry{k} = {name};"))}
            id tree(k?) = k + 2;
            id loop(k?) = k + 2;
            Multiply replace_(Nc, {N});
            Print;
            .end

            """);

        string[] python = _folder.Run(Python.Program, "-B", "read.py").Succeeded().Trim().Split('\n');
        string form = Regex.Replace(_folder.Run("form", "-q", "read.frm").Succeeded(), @"\s", "").Replace("i_", "I");
        string[] fromForm = [.. Regex.Matches(form, @"entry\d+=([^;]*);").Select(match => match.Groups[1].Value)];
        foreach (string[] numbers in new[] { python[0].Split(' '), python[1].Split(' '), fromForm })
        {
            Assert.Equal(
                expected, numbers.Select(number => Formula.At(number.Replace("+-", "-"), N)),
                (a, b) => Complex.Abs(a - b) <= 1e-13 * Complex.Abs(a));
        }
    }
}

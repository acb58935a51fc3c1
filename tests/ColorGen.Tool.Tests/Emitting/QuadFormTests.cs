using System.Numerics;

namespace ColorGen.Tool.Tests.Emitting;

/// <summary>
/// Quadruple precision against exact fractions. With whole inputs and N = 3, every sum is a whole number over powers of 2 and 3.
/// The emitted code must agree with the interpreter's double, and lie on such a fraction to 30 digits.
/// </summary>
[Trait("Suite", "Full")]
public class QuadFormTests : EveryFormTests
{
    private const long Denominator = 64 * 19683;

    [Theory]
    [InlineData("gcc -O0", "\"qbq gg\" --loop 2 --basis trace --loop-correlators --double-correlators --exchange" + Everything)]
    [InlineData("gcc -O0", "\"qbq 6g\"")]
    [InlineData("gcc -O0", "8g")]
    [InlineData("g++ -O1", Mixed)]
    [InlineData("clang -O0 -Wno-pedantic", "5g --loop 1")]
    [InlineData("gfortran -O0", "\"qbq gg a\" --loop 1" + Everything)]
    [InlineData("gfortran -O0", "8g")]
    public void Every_form_gives_an_exact_fraction(string compiler, string request) => Check(compiler, request);

    [Fact]
    public void Files_of_both_precisions_can_be_included_in_one()
    {
        Folder.Require("g++");
        using var folder = new Folder();
        folder.Write("a.c", Colorgen.Run("emit \"qbq gg\" --flows --language c --name fast").Succeeded());
        folder.Write("b.c", Colorgen.Run("emit \"qbq gg\" --flows --language c --name slow --precision quad").Succeeded());
        folder.Write("main.cpp", """
            #include <vector>
            #include "b.c"
            #include "a.c"
            int main()
            {
                const __float128 error = 3 * slow_born(std::vector<std::complex<__float128>>{1, 0}) - 64;
                const __float128 weights[] = {0, 1}, bad[] = {NAN, 1};
                return !(error * error < 1e-58 && (int)fast_born(std::vector<std::complex<double>>{1, 0}) == 21
                    && slow_pick_flow(weights, 0.5) == 1 && slow_pick_flow(bad, 0.5) == -2);
            }
            """);

        folder.Run("g++", "-Wall", "-Wextra", "-Werror", "main.cpp", "-o", "main").Succeeded();
        folder.Run(folder["main"]).Succeeded();
    }

    [Theory]
    [InlineData("python")]
    [InlineData("csharp")]
    public void Other_languages_refuse_it(string language) => Assert.Contains(
        "--precision quad goes with --language c or fortran",
        Colorgen.Run($"emit ggg --name Sums --precision quad --language {language}").Refused());

    protected override double Draw(Random random) => random.Next(-1, 2);

    private protected override void Compare(string compiler, string request, IReadOnlyList<(Call Call, double[] Expected)> cases)
    {
        Call[] calls = [.. cases.Select(entry => entry.Call)];
        double[][] found = new Compiler(compiler) { IsQuad = true }.RunInParts(request, calls);
        foreach (((Call call, double[] expected), double[] parts) in cases.Zip(found))
        {
            double[][] values = [.. parts.Chunk(2)];
            bool isFloat = call.Result.Kind == Kind.Float;
            Expect.Close(expected, [.. values.Select(value => value[0])], isFloat ? 1e-5 : 1e-12, call.Name);

            // A photon's coupling is √2 times its charge.
            bool hasRoot = call.Name.EndsWith("_from_gluons", StringComparison.Ordinal);
            double allowed = 1e-30 * expected.Select(Math.Abs).DefaultIfEmpty().Max();
            foreach (double[] value in isFloat ? [] : values)
            {
                double distance = DistanceToFraction(value[0], value[1], hasRoot);
                Assert.True(distance <= allowed, $"{call.Name} gives {value[0]} + {value[1]}.");
            }
        }
    }

    /// <summary>How far the sum of two doubles lies from a fraction, or from one over √2, in fixed point.</summary>
    private static double DistanceToFraction(double high, double low, bool hasRoot)
    {
        const int Bits = 300;
        BigInteger one = BigInteger.One << Bits, root = one;
        for (int step = 0; step < 10 && hasRoot; step++)
            root = (root + 2 * one * one / root) / 2;
        BigInteger value = new BigInteger(Math.ScaleB(high, Bits)) + new BigInteger(Math.ScaleB(low, Bits));
        BigInteger scaled = (value * root >> Bits) * Denominator, nearest = (scaled + one / 2) >> Bits << Bits;
        return Math.ScaleB((double)BigInteger.Abs(scaled - nearest), -Bits) / Denominator;
    }
}

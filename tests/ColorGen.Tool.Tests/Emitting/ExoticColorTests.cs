namespace ColorGen.Tool.Tests.Emitting;

/// <summary>The matrices are MadGraph's: 8 on the diagonal, and 2 or 4 beside it.</summary>
[Trait("Suite", "Full")]
public class ExoticColorTests
{
    [Theory]
    [InlineData("gcc", "\"u u > sextet g\"", "\"K6(3,1,k) T(4,k,2)\" \"K6(3,2,k) T(4,k,1)\"", 2)]
    [InlineData("gfortran", "\"u d > triplet~ g\"", "\"EpsilonBar(k,1,2) T(4,k,3)\" \"EpsilonBar(k,1,3) T(4,k,2)\"", 4)]
    public void Emitted_code_sums_sextets_and_epsilons(string compiler, string process, string structures, double overlap)
    {
        Call born = new("born", Kind.Double, Numbers.Of([new(1, 0), new(2, 1)]));

        double[][] results = new Compiler(compiler).Run($"{process} --normalization half --tree-structures {structures}", [born]);

        Expect.Close([8 * 1 + 8 * 5 + 2 * overlap * 2], results[0], 1e-13);
    }
}

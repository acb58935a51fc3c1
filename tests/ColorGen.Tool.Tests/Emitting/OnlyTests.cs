using System.Text.RegularExpressions;

namespace ColorGen.Tool.Tests.Emitting;

public class OnlyTests : EveryFormTests
{
    protected override int[] PointCounts => [5];

    [Theory]
    [InlineData("c", "--only born loop-squared")]
    [InlineData("fortran", "--only born,loop_squared")]
    [InlineData("python", "--only LoopSquared --only born")]
    public void A_file_has_the_listed_sums_and_every_basis(string language, string only)
    {
        string text = Colorgen.Run($"emit gggg --loop 1 {only} --language {language} --name sums").Succeeded();

        Assert.Contains("Only = [\"Born\", \"LoopSquared\"]", text.Replace('\'', '"'));
        Assert.Contains("sums_loop_squared_batch", text);
        Assert.Contains("trace_loop_size", text);
        Assert.DoesNotMatch("sums_(virtual|interference|to_trace_basis)", text);
        Assert.DoesNotContain("C(Tree, Loop)", text);
    }

    [Fact]
    public void A_sum_that_needs_an_option_is_refused_in_the_words_of_the_tool() => Assert.Contains(
        "--only lists 'correlate-loop', which needs --loop-correlators and --loop 1. The sums here are born, interference, ",
        Colorgen.Run("emit gggg --only correlate-loop --language c --name sums").Refused());

    [Fact]
    public void Fortran_carries_only_the_tables_that_it_reads()
    {
        static int Indices(string language, string only)
        {
            string text = Colorgen.Run($"emit 8g {only} --language {language} --name sums").Succeeded();
            return int.Parse(Regex.Match(text, @"indices(?:_\(0:|\[)(\d+)").Groups[1].ValueSpan, provider: null);
        }

        // C has kernels for 512 bits besides, with tables of their own.
        int born = Indices("fortran", "--only born");
        Assert.InRange(born, 1, Indices("fortran", "") / 2);
        Assert.InRange(born + 1, 1, Indices("c", "--only born"));
    }

    // Each of these alone leaves some part of the runtime without a caller, which the compilers would warn of.
    [Theory]
    [Trait("Suite", "Full")]
    [InlineData("gcc -O0", "8g --only interference")]
    [InlineData("gfortran -O0", "8g --only born")]
    [InlineData("gfortran -O0", "\"qbq gg a\" --loop 1 --correlators --flows --only leading-color-born")]
    [InlineData("python -O0", "gggg --correlators --only correlate-pair")]
    public void One_sum_alone_builds_and_agrees_with_the_interpreter(string compiler, string request) => Check(compiler, request);
}

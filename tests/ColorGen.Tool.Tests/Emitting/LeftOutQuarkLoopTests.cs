namespace ColorGen.Tool.Tests.Emitting;

/// <summary>
/// Closed quark loops may be left out when nf is given as 0, and leaving them out otherwise is an error. With the tree (1, 0)
/// and the first primitive 1, whose structure is Tr(3,4) T(2,1) − T(3,4,2,1)/N, the virtual sum is 2 (8 − 64/9) = 16/9, and the
/// loop squares to 24 − 16/3 + 64/27 = 568/27.
/// </summary>
[Trait("Suite", "Full")]
public class LeftOutQuarkLoopTests
{
    private const string Request = "\"qbq gg\" --loop 1 --expansion";

    [Fact]
    public void In_C_and_Cpp() => new Compiler("g++").Run(Request, """
        #include <cstdio>
        #include <string>
        #include <vector>
        #include "sums.c"
        #define REQUIRE(claim) if (!(claim)) return std::puts(#claim), 1

        int main()
        {
            const double tree[2 * 2 * 3] = {1}, loop[2 * 6 * 3] = {1}, expected = 16.0 / 9;
            double results[SUMS_VIRTUAL_POWER_COUNT] = {7}, square[2], dual[12];
            REQUIRE(fabs(sums_virtual(tree, loop, NULL, 0) - expected) < 1e-12);
            REQUIRE(fabs(sums_virtual_sum(tree, loop, NULL, 0, 3) - expected) < 1e-12);
            REQUIRE(std::isnan(sums_virtual(tree, loop, NULL, 5)) && std::isnan(sums_virtual_sum(tree, loop, NULL, 5, 3)));
            REQUIRE(sums_virtual_batch(tree, loop, NULL, 5, 3, results) == -1 && results[0] == 7);
            REQUIRE(sums_virtual_expansion(tree, loop, NULL, results) == -1 && sums_apply_loop_matrix(tree, dual, NULL) == -1);
            REQUIRE(sums_virtual_batch_strided(tree, loop, NULL, 0, 3, 2, results) == 0 && fabs(results[0] - expected) < 1e-12);
            REQUIRE(sums_loop_interference(loop, NULL, loop, NULL, 0, square) == 0 && fabs(square[0] - 568.0 / 27) < 1e-12);

            std::vector<std::complex<double>> trees{1, 0}, loops{1, 0, 0, 0, 0, 0}, none;
            REQUIRE(fabs(sums_virtual(trees, loops, nullptr, 0) + sums_virtual(trees, loops, none, 0) - 2 * expected) < 1e-12);
            try { return sums_virtual(trees, loops, nullptr, 5), 2; }
            catch (const std::invalid_argument &fault)
            {
                REQUIRE(std::string(fault.what()) == "sums_virtual: quark_loop may be left out only if nf is given as 0");
            }
            return 0;
        }

        """).Succeeded();

    [Fact]
    public void In_Fortran()
    {
        Command run = new Compiler("gfortran").Run(Request, """
            use sums
            complex(kind(1d0)) :: tree(3, 2) = 0, loop(3, 6) = 0
            real(kind(1d0)) :: results(3)
            tree(1, 1) = 1
            loop(1, 1) = 1
            call sums_virtual_batch(tree, loop, nf=0d0, results=results)
            print '(*(i0, :, 1x))', nint(9 * [results, sums_virtual(tree(1, :), loop(1, :), nf=0d0), &
              sums_virtual_sum(transpose(tree), transpose(loop), nf=0d0), &
              3 * real(sums_loop_interference(loop(1, :), ket_loop=loop(1, :), nf=0d0))])
            results = sums_virtual(tree(1, :), loop(1, :), nf=5d0)
            print *, results
            end

            """);

        Assert.Equal("16 0 0 16 16 568", run.Output);
        Assert.Contains("sums_virtual: quark_loop may be left out only if nf is 0", run.Errors);
    }

    [Fact]
    public void In_Python_where_they_have_no_slots()
    {
        using var folder = new Folder();
        folder.Write("left.py", """
            import sums
            print(round(sums.loop_interference([1], [2j]).imag), round(sums.loop_interference([1], [], [3], [], 5).real))
            """);

        Assert.Equal("16 24", Python.Run(folder, "\"qbq g\" --loop 1 --basis trace", "left.py", "-O0").Succeeded());
    }
}

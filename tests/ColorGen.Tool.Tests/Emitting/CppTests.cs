namespace ColorGen.Tool.Tests.Emitting;

/// <summary>The emitted C as C++ and other compilers see it.</summary>
[Trait("Suite", "Full")]
public class CppTests
{
    [Theory]
    [InlineData("g++")]
    [InlineData("clang++ -Wno-deprecated")]
    public void Complex_numbers_need_no_cast_and_containers_are_checked(string compiler) =>
        new Compiler(compiler).Run("\"qbq gg\" --loop 1 --basis trace --correlators --flows", """
            #include <array>
            #include <cstdio>
            #include <string>
            #include <vector>
            #define SUMS_HEADER_ONLY
            extern "C" {
            #include "sums.c"
            }
            #include "sums.c"
            #define REQUIRE(claim) if (!(claim)) return std::puts(#claim), 1
            #define REFUSED(call, text) \
                try { call; return std::puts(#call), 1; } \
                catch (const std::invalid_argument &fault) { REQUIRE(std::string(fault.what()) == text); }

            typedef std::complex<double> Complex;

            int main()
            {
                double parts[6] = {1, 2, 3, -1, 0, 0};
                const double born = sums_born(parts);
                const Complex plain[2] = {{1, 2}, {3, -1}};
                const std::array<Complex, 2> fixed = { {plain[0], plain[1]} };
                std::vector<Complex> tree(plain, plain + 2), dual(2), six(6, plain[0]), loop(SUMS_LOOP_SIZE);
                REQUIRE(std::abs(born - 944.0 / 3) < 1e-12);
                REQUIRE(sums_born(plain) == born && sums_born(fixed) == born && sums_born(tree.data()) == born);
                REQUIRE(sums_born(std::vector<Complex>(tree)) == born && std::abs(sums_interference(tree, plain) - born) < 1e-12);
                REQUIRE(sums_apply_matrix(tree, dual) == 0 && std::abs(dual[0] - Complex(40, 136) / 3.0) < 1e-12);
                REQUIRE(sums_virtual(tree, loop, NULL, 0) == 0 && sums_virtual(tree, loop, nullptr, 0) == 0);

                std::vector<double> results(3), matrix(16);
                std::vector<float> re(6, 1), floats(3);
                REQUIRE(sums_born_batch(six, 3, results) == 0 && std::abs(results[2] - 560.0 / 3) < 1e-12);
                REQUIRE(std::abs(sums_born_sum(six, 3) - 560) < 1e-11 && sums_correlate(tree, matrix) == 0);
                REQUIRE(sums_born_batch_strided(six, 3, 2, results.data()) == 0 && sums_born_batch(NULL, 0, NULL) == 0);
                REQUIRE(sums_born_batch_float(re, re, 3, floats) == 0 && sums_pick_flow(std::vector<double>{0, 1}, 0.5) == 1);

                REFUSED(sums_born(six), "sums_born: tree has 6 elements, but needs 2");
                REFUSED(sums_born_sum(six, 4), "sums_born_sum: tree has 6 elements, but needs 8");
                REFUSED(sums_born_batch(six, 3, matrix), "sums_born_batch: results has 16 elements, but needs 3");
                REFUSED(sums_born_batch_strided(six, 4, 3, results), "sums_born_batch_strided: tree has 6 elements, but needs 7");
                REFUSED(sums_correlate(plain, results), "sums_correlate: matrix has 3 elements, but needs 16");
                REFUSED(sums_virtual(tree, plain, nullptr, 0), "sums_virtual: loop has 2 elements, but needs 3");
                return 0;
            }

            """).Succeeded();

    [Fact]
    public void A_container_that_is_not_contiguous_or_is_transposed_is_refused() => Assert.Equal("""
        314.667
        sums_born: tree is not contiguous in
        314.667
        sums_born: tree is not contiguous in
        314.667
        sums_born_sum: tree has 3 adjacent e
        314.667
        sums_born_batch: tree has 2 adjacent
        sums_born_batch: tree is not contigu
        """, new Compiler("g++ -isystem /usr/include/eigen3").Run("\"qbq gg\"", """
        #include <Eigen/Core>
        #include <iostream>
        #include "sums.c"
        typedef std::complex<double> Complex;

        struct EveryOther
        {
            const Complex *start;
            const Complex *data() const { return start; }
            std::size_t size() const { return 2; }
            const Complex &operator[](std::size_t k) const { return start[2 * k]; }
        };

        template <class Call>
        void show(Call call)
        {
            try { std::cout << call() << '\n'; }
            catch (const std::invalid_argument &fault) { std::cout << std::string(fault.what(), 36) << '\n'; }
        }

        int main()
        {
            Eigen::MatrixXcd columns = Eigen::MatrixXcd::Zero(2, 3);
            columns.col(0) << Complex(1, 2), Complex(3, -1);
            const Eigen::MatrixXcd rows = columns.transpose();
            Eigen::VectorXd results(3);
            show([&] { return sums_born(columns.col(0)); });
            show([&] { return sums_born(rows.row(0)); });
            show([&] { return sums_born(rows.row(0).eval()); });
            show([&] { return sums_born(EveryOther{rows.data()}); });
            show([&] { return sums_born_sum(columns, 3); });
            show([&] { return sums_born_sum(rows, 3); });
            show([&] { return sums_born_batch(rows, 3, results), results[0]; });
            show([&] { return sums_born_batch(columns, 3, results); });
            show([&] { return sums_born_batch(rows.topRows(2), 2, results.head(2)); });
        }

        """).Succeeded());

    [Fact]
    public void Clang_has_vectors_and_exports_as_Microsofts_compiler()
    {
        Folder.Require("clang");
        using var folder = new Folder();
        WriteForAnotherSystem(folder, "gggg");
        string code = folder
            .Run("clang", "--target=x86_64-pc-windows-msvc", "-mavx2", "-I.", "-Werror", "-S", "-emit-llvm", "sums.c", "-o", "-")
            .Succeeded();

        Assert.Contains("fadd <4 x double>", code);
        Assert.Contains("dllexport double @sums_born(", code);
        Assert.Matches("@sums_tree_size = .*dllexport", code);
    }

    [Fact]
    public void Quadruple_precision_compiles_for_Arm_Linux_and_says_so_where_it_cannot()
    {
        Folder.Require("clang");
        using var folder = new Folder();
        WriteForAnotherSystem(folder, "gggg --precision quad");
        Command Compile(string target) =>
            folder.Run("clang", $"--target={target}", "-nostdlibinc", "-I.", "-Werror", "-S", "-emit-llvm", "sums.c", "-o", "-");

        Assert.Contains("fp128 @sums_born(", Compile("aarch64-linux-gnu").Succeeded());
        Assert.Matches("^[^\n]*no type of quadruple precision", Compile("arm64-apple-macos").Errors);
    }

    [Fact]
    public void Gcc_for_Windows_gets_vectors_of_16_bytes()
    {
        Folder.Require("gcc");
        using var folder = new Folder();
        WriteForAnotherSystem(folder, "ggg");

        string macros = folder.Run("gcc", "-D_WIN32", "-D__AVX__", "-I.", "-E", "-dM", "sums.c").Succeeded();

        Assert.Contains("#define CG_VECTOR_BYTES 16", macros);
    }

    /// <summary>Emits a request, with the few declarations that it needs of that system's library.</summary>
    private static void WriteForAnotherSystem(Folder folder, string request)
    {
        folder.Write("sums.c", Colorgen.Run($"emit {request} --language c --name sums").Succeeded());
        folder.Write("math.h", "#define NAN __builtin_nanf(\"\")\n");
        folder.Write("stdlib.h", "void *malloc(size_t);\nvoid free(void *);\n");
        folder.Write(
            "string.h", "#define memcpy __builtin_memcpy\n#define memset __builtin_memset\n#define memcmp __builtin_memcmp\n");
        Directory.CreateDirectory(folder["sys"]);
        folder.Write("sys/mman.h", "");
    }
}

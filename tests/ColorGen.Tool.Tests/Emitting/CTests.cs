namespace ColorGen.Tool.Tests.Emitting;

/// <summary>What the emitted C does besides summing.</summary>
[Trait("Suite", "Full")]
public class CTests
{
    [Theory]
    [InlineData("\"u u > u u g\" --loop 0")]
    [InlineData("\"e+ e- > a a a a a a u u~ g g\"")]
    [InlineData("\"e+ e- > mu+ mu-\"")]
    [InlineData("ggg --tree-structures \"−1/2 × f(1,2,3)\" \"Tr(1,3,2)\"")]
    public void The_tables_list_what_the_basis_command_lists(string request)
    {
        string printed = Run(request, """
            for (int slot = 0; slot < sums_tree_size; slot++)
            {
                char text[400], few[4];
                const int length = sums_tree_structure(slot, text, sizeof text);
                REQUIRE(length == (int)strlen(text) && sums_tree_structure(slot, NULL, 0) == length);
                REQUIRE(sums_tree_structure(slot, few, sizeof few) == length && strncmp(few, text, 3) == 0 && strlen(few) <= 3);
            #if SUMS_PARTON_COUNT > 0
                for (int k = 0; k < SUMS_PARTON_COUNT; k++)
                    printf("%d ", sums_tree_legs[slot][k]);
            #endif
                printf("[%s]\n", text);
            }
            REQUIRE(sums_tree_structure(-1, NULL, 0) == -1 && sums_tree_structure(SUMS_TREE_SIZE, NULL, 0) == -1);
            """);

        Assert.Equal(TreeLines(request), printed);
    }

    [Fact]
    public void Flows_are_picked_and_tagged()
    {
        string printed = Run("\"u u~ > d d~\" --basis trace --flows --expansion", """
            const int outgoing[4] = {0, 0, 0, 0};
            int color[4], anticolor[4];
            for (int k = 0; k < 3; k++)
            {
                REQUIRE(sums_flow_tags(k % 2, k < 2 ? NULL : outgoing, color, anticolor) == 0);
                for (int leg = 0; leg < SUMS_LEG_COUNT; leg++)
                    printf("%d/%d%c", color[leg], anticolor[leg], leg < 3 ? ' ' : '\n');
            }
            const double weights[] = {1, 3}, second[] = {0, 1}, first[] = {1, 0}, none[] = {0, 0}, negative[] = {2, -1};
            REQUIRE(sums_pick_flow(weights, 0.24) == 0 && sums_pick_flow(weights, 0.26) == 1);
            REQUIRE(sums_pick_flow(second, 0) == 1 && sums_pick_flow(first, 1) == 0 && sums_pick_flow(none, 0.5) == -1);
            REQUIRE(sums_pick_flow(negative, 0.5) == -2 && sums_pick_flow(weights, 1.5) == -2);
            REQUIRE(sums_pick_flow(weights, NAN) == -2);
            REQUIRE(sums_flow_tags(2, NULL, color, anticolor) == -1 && sums_flow_tags(-1, NULL, color, anticolor) == -1);
            REQUIRE(sums_tree_antiquarks[0][0] == 1 && sums_tree_antiquarks[0][1] == 4 && sums_tree_antiquarks[1][0] == 4);
            REQUIRE(SUMS_BORN_POWER_COUNT == 2 && sums_born_powers[0] == 2 && sums_born_powers[1] == 1 && sums_nc == 3);
            """);

        Assert.Equal(FlowTags, printed);
    }

    [Theory]
    [InlineData("gcc -O3 -ffast-math")]
    [InlineData("clang -O3 -ffast-math")]
    public void Bad_weights_are_found_under_fast_math(string compiler) => Run("\"qbq gg\" --flows", """
        const double bad[][2] = {{2, -1}, {NAN, 1}, {1, -NAN}, {1, INFINITY}, {1e308, 1e308}}, good[] = {-0.0, 1};
        for (int k = 0; k < 5; k++)
            REQUIRE(sums_pick_flow(bad[k], 0.5) == -2);
        REQUIRE(sums_pick_flow(good, 0.5) == 1 && sums_pick_flow(good, NAN) == -2 && sums_pick_flow(good, -0.5) == -2);
        """, compiler);

    [Theory]
    [InlineData("")]
    [InlineData("#define QQQQG_HEADER_ONLY")]
    public void Files_whose_names_differ_only_in_case_do_not_compile_together(string first)
    {
        Folder.Require("gcc");
        using var folder = new Folder();
        folder.Write("a.c", Colorgen.Run("emit \"u u~ d d~ g\" --language c --name qqQQg").Succeeded());
        folder.Write("b.c", Colorgen.Run("emit \"u u~ u u~ g\" --language c --name qqqqg").Succeeded());
        folder.Write("both.c", $"{first}\n#include \"a.c\"\n#include \"b.c\"\n");

        Command build = folder.Run("gcc", "-fsyntax-only", "both.c");

        Assert.NotEqual(0, build.ExitCode);
        Assert.Contains("names that differ in more than case", build.Errors);
    }

    [Theory]
    [InlineData("gcc", "-Werror=stringop-overread")]
    [InlineData("clang", "-Werror,-Warray-bounds")]
    public void The_compiler_warns_of_a_short_array(string compiler, string warning)
    {
        Folder.Require(compiler);
        using var folder = new Folder();
        folder.Write("sums.c", Colorgen.Run("emit gggg --language c --name sums").Succeeded());
        folder.Write("main.c", """
            #define SUMS_HEADER_ONLY
            #include "sums.c"
            int main(void) { const double tree[SUMS_TREE_SIZE] = {1, 2}; return sums_born(tree) > 0; }
            """);

        Assert.Contains(warning, folder.Run(compiler, "-Werror", "-c", "main.c").Errors);
    }

    [Fact]
    public void Bad_arguments_are_refused_before_anything_is_written() => Run("gggg --correlators", """
        double tree[64] = {1, 2, 3, 4}, results[2] = {7, 7};
        float parts[4] = {1, 2, 3, 4};
        REQUIRE(sums_born_batch(tree, -1, results) == -1 && sums_born_batch_strided(tree, 1, 2, results) == -1);
        REQUIRE(sums_born_batch_split_strided(tree, tree, 1, 2, results) == -1);
        REQUIRE(sums_born_batch_split(tree, tree, -1, results) == -1);
        REQUIRE(sums_born_batch(tree, 2, tree + 7) == -1 && sums_born_batch_float(parts, parts + 2, 1, parts + 3) == -1);
        REQUIRE(sums_apply_matrix(tree, tree) == -1 && sums_apply_matrix(tree + 3, tree) == -1);
        REQUIRE(isnan(sums_born_sum(tree, -1)));
        REQUIRE(isnan(sums_correlate_pair(tree, 0, 1)) && isnan(sums_correlate_pair(tree, 1, 5)));
        REQUIRE(results[0] == 7 && tree[0] == 1 && tree[7] == 0 && parts[3] == 4);
        REQUIRE(sums_born_batch(tree, 2, tree + 8) == 0 && sums_apply_matrix(tree, tree + 4) == 0);
        REQUIRE(sums_born_batch(NULL, 0, NULL) == 0);
        """);

    [Fact]
    public void Scratch_space_is_off_the_stack_and_not_shared_between_threads() => new Compiler("gcc -O1 -pthread").Run("8g", """
        #include <pthread.h>
        #include <string.h>
        #define SUMS_HEADER_ONLY
        #include "sums.c"

        static double tree[2 * SUMS_TREE_SIZE * 8], expected[2][8];

        static void *run(void *which)
        {
            const int points = which == NULL ? 8 : 4;
            double results[8];
            for (int turn = 0; turn < 500; turn++)
            {
                if (sums_born_batch(tree, points, results) != 0 || memcmp(results, expected[points / 8], 8 * points) != 0)
                    return tree;
            }
            return NULL;
        }

        int main(void)
        {
            pthread_t threads[2];
            pthread_attr_t small;
            void *faults[2];
            for (int k = 0; k < 2 * SUMS_TREE_SIZE * 8; k++)
                tree[k] = k % 17 - 8;
            sums_born_batch(tree, 4, expected[0]);
            sums_born_batch(tree, 8, expected[1]);
            pthread_attr_init(&small);
            pthread_attr_setstacksize(&small, 16384);
            for (int k = 0; k < 2; k++)
                pthread_create(&threads[k], &small, run, k == 0 ? NULL : tree);
            for (int k = 0; k < 2; k++)
                pthread_join(threads[k], &faults[k]);
            return faults[0] != NULL || faults[1] != NULL;
        }

        """).Succeeded();

    [Fact]
    public void Several_files_can_be_included_in_one()
    {
        Folder.Require("g++");
        using var folder = new Folder();
        folder.Write("a.c", Colorgen.Run("emit ggg --language c --name cg").Succeeded());
        folder.Write("b.c", Colorgen.Run("emit \"qbq g\" --language c --name x").Succeeded());
        folder.Write("main.cpp", """
            #include <complex>
            #include <iostream>
            #include "a.c"
            #include "b.c"
            int main()
            {
                const std::complex<double> tree(0, 1);
                std::cout << cg_born(reinterpret_cast<const double *>(&tree)) << ' ';
                std::cout << x_born(reinterpret_cast<const double *>(&tree));
            }
            """);

        folder.Run("g++", "-Wall", "-Wextra", "-Werror", "main.cpp", "-o", "main").Succeeded();
        Assert.Equal("48 8", folder.Run(folder["main"]).Succeeded());
    }

    /// <summary>The tags of <c>u u~ > d d~</c> for T(2,1) T(3,4) and T(2,4) T(3,1), and the first all outgoing.</summary>
    internal static string FlowTags => """
        501/0 0/501 502/0 0/502
        502/0 0/501 502/0 0/501
        0/501 501/0 502/0 0/502
        """;

    internal static string TreeLines(string request) => string.Join('\n', Colorgen.Json($"basis {request}").List("tree")
        .Select(slot => $"{string.Concat(slot.Legs().Select(leg => $"{leg} "))}[{slot.Text("structure")}]"));

    private static string Run(string request, string body, string compiler = "gcc") => new Compiler(compiler).Run(request, $$"""
        #include <math.h>
        #include <stdio.h>
        #include <string.h>
        #define SUMS_HEADER_ONLY
        #include "sums.c"
        #define REQUIRE(claim) if (!(claim)) return puts(#claim), 1

        int main(void)
        {
        {{body}}
        return 0;
        }

        """).Succeeded();
}

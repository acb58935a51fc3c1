using ColorGen.Tool.Emitting;

namespace ColorGen.Tool.Tests.Emitting;

/// <summary>What the emitted Fortran does besides summing.</summary>
[Trait("Suite", "Full")]
public class FortranTests
{
    [Theory]
    [InlineData("\"u u > u u g\"")]
    [InlineData("\"e+ e- > a a a a a a u u~ g g\"")]
    [InlineData("ggg --tree-structures \"−1/2 × f(1,2,3)\" \"Tr(1,3,2)\"")]
    public void The_tables_list_what_the_basis_command_lists(string request) =>
        Assert.Equal(CTests.TreeLines(request), Run(request, """
            integer :: slot
            do slot = 1, sums_tree_size
              write (*, '(*(i0, :, 1x))', advance='no') sums_tree_legs(:, slot)
              write (*, '(3a)') ' [', sums_tree_structure(slot), ']'
            end do
            """).Succeeded());

    [Fact]
    public void Flows_are_picked_and_tagged() => Assert.Equal(
        CTests.FlowTags + "\n1 2 2 1 0",
        Run("\"u u~ > d d~\" --basis trace --flows", """
            integer :: color(4), anticolor(4), k, leg
            do k = 1, 3
              if (k < 3) call sums_flow_tags(k, color, anticolor)
              if (k == 3) call sums_flow_tags(1, color, anticolor, incoming=[(.false., leg = 1, 4)])
              write (*, '(*(i0, "/", i0, :, 1x))') (color(leg), anticolor(leg), leg = 1, 4)
            end do
            write (*, '(*(i0, :, 1x))') sums_pick_flow([1d0, 3d0], 0.24d0), sums_pick_flow([1d0, 3d0], 0.26d0), &
              sums_pick_flow([0d0, 1d0], 0d0), sums_pick_flow([1d0, 0d0], 1d0), sums_pick_flow([0d0, 0d0], 0.5d0)
            """).Succeeded());

    [Fact]
    public void Empty_quark_loops_and_nf_may_be_left_out() => Assert.Equal("16.0", Run("\"qbq g\" --loop 1 --basis trace", """
        write (*, '(f4.1)') sums_virtual([(1d0, 0d0)], [(1d0, 0d0)])
        """).Succeeded());

    [Theory]
    [InlineData("print *, sums_born(tree(:, 1))", "sums_born: tree has the shape 3, but needs 2")]
    [InlineData("call sums_born_batch(tree, results)", "sums_born_batch: tree has the shape 3 2, but needs 2 2")]
    [InlineData("print *, sums_correlate_pair(tree(1, :), 1, 5)", "leg j is 5, but must be from 1 to 4")]
    [InlineData("print *, sums_pick_flow([results, results, -results], 0.5d0)", "weights must be finite and not negative")]
    public void Bad_arguments_stop_the_program_with_a_message(string statement, string message)
    {
        Command run = Run("gggg --correlators --flows", $"""
            complex(kind(1d0)) :: tree(3, 2)
            real(kind(1d0)) :: results(2)
            tree = 1
            results = 1
            {statement}
            """);

        Assert.NotEqual(0, run.ExitCode);
        Assert.Contains(message, run.Errors);
    }

    [Theory]
    [InlineData("-1d0")]
    [InlineData("transfer(9221120237041090560_8, 1d0)")]
    public void A_bad_weight_is_found_under_fast_math(string weight)
    {
        Command run = new Compiler("gfortran -O3 -ffast-math").Run("\"qbq gg\" --flows", $"""
            use sums
            print *, sums_pick_flow([2d0, {weight}], 0.5d0)
            end

            """);

        Assert.Contains("weights must be finite and not negative", run.Errors);
    }

    [Theory]
    [InlineData("tree")]
    [InlineData("The_longest_name_that_is_allowed")]
    public void Any_name_that_is_accepted_compiles(string name)
    {
        Folder.Require("gfortran");
        using var folder = new Folder();
        string request = "\"qbq g a\" --loop 1 --correlators --flows --expansion";
        folder.Write("sums.f90", Colorgen.Run($"emit {request} --language fortran --name {name}").Succeeded());

        folder.Run("gfortran", "-std=f2008", "-Wall", "-Wextra", "-Werror", "-fsyntax-only", "sums.f90").Succeeded();
    }

    [Fact]
    public void A_long_table_is_unpacked_by_whichever_threads_come_first()
    {
        const string Request = "8g --correlators --only born correlate";
        Assert.Contains("call unpack_()", Colorgen.Run($"emit {Request} --language fortran --name sums").Succeeded());

        string printed = new Compiler("gfortran -fopenmp").Run(Request, """
            use sums
            complex(kind(1d0)) :: tree(sums_tree_size)
            integer :: slot, squares(sums_tree_size)
            !$omp parallel do private(tree) num_threads(4)
            do slot = 1, sums_tree_size
              tree = 0
              tree(slot) = 1
              squares(slot) = nint(sums_born(tree))
            end do
            print '(i0, 1x, i0)', minval(squares), maxval(squares)
            end

            """).Succeeded();

        // A ladder of n gluons has the square (2N)^(n − 2) (N² − 1).
        Assert.Equal("373248 373248", printed);
    }

    [Fact]
    public void No_variable_outlives_its_call_where_locals_are_static()
    {
        const string Request = "\"qbq g a\" --loop 1 --correlators --flows";
        string source = Colorgen.Run($"emit {Request} --language fortran --name sums").Succeeded()
            + Resource.Read("unpack.f90") + Resource.Read("orderings.f90");
        Assert.DoesNotMatch(@"(?m)^(?!.*(recursive|amplitude_|!)).*\b(subroutine|function) \w+\(", source);

        string printed = new Compiler("gfortran -fno-automatic").Run("7g", """
            use sums
            complex(kind(1d0)) :: tree(1, sums_tree_size) = 0
            real(kind(1d0)) :: born(1)
            tree(1, 1) = 1
            do k = 1, 2
              call sums_born_batch(tree, born)
              print '(3(i0, 1x))', nint([born, sums_born(tree(1, :)), sums_born_sum(transpose(tree))])
            end do
            end

            """).Succeeded();

        Assert.Equal("62208 62208 62208\n62208 62208 62208", printed);
    }

    [Fact]
    public void The_sample_agrees_with_its_dense_loop()
    {
        Folder.Require("gfortran", "make");
        using var folder = new Folder();
        foreach (string file in Directory.GetFiles(Path.Combine(Checkout.Root, "samples", "FortranJamps")))
            File.Copy(file, folder[Path.GetFileName(file)]);

        string printed = folder
            .Run("make", "--always-make", $"COLORGEN=dotnet '{Colorgen.Assembly}'", "FFLAGS=-O1 -Wall -Wextra -Werror")
            .Succeeded();

        Assert.Contains("The sums agree.", printed);
    }

    private static Command Run(string request, string body) =>
        new Compiler("gfortran").Run(request, $"program driver\nuse sums\nimplicit none\n{body}\nend program\n");
}

namespace ColorGen.Tool.Tests.Emitting;

/// <summary>What an emitted module does besides summing. The checks themselves are in the folder <c>Python</c>.</summary>
[Trait("Suite", "Full")]
public class PythonTests
{
    private const string Rich = "\"qbq gg\" --loop 1 --correlators --flows --expansion";

    [Theory]
    [InlineData("arrays_test.py", Rich)]
    [InlineData("cache_test.py", "\"qbq g\"")]
    public void The_tests_in_Python_pass(string script, string request)
    {
        using var folder = new Folder();

        Command run = Python.Run(folder, request, InCheckout($"tests/ColorGen.Tool.Tests/Python/{script}"), "-O1");

        run.Succeeded();
        Assert.Matches(@"Ran [1-9]\d* tests", run.Errors);
    }

    [Theory]
    [InlineData("\"u u > u u g\"")]
    [InlineData("\"e+ e- > mu+ mu-\"")]
    [InlineData("ggg --tree-structures \"−1/2 × f(1,2,3)\" \"Tr(1,3,2)\"")]
    public void The_bases_list_what_the_basis_command_lists(string request)
    {
        using var folder = new Folder();
        folder.Write("list.py", """
            import sys, sums
            sys.stdout.reconfigure(encoding="utf-8")
            for slot in sums.tree_basis:
                print(*slot.legs, f"[{slot.structure}]")
            """);

        Assert.Equal(CTests.TreeLines(request), Python.Run(folder, request, "list.py", "-O0").Succeeded());
    }

    /// <summary>Each look-up is its arguments and its slot; −1 stands for a ValueError.</summary>
    [Theory]
    [InlineData("gggg --basis trace --loop 1", "loop", """
        ([1, 2, 3, 4], 1), ([3, 1, 2, 4], 2), ([1, 2, 3], -1), ("Tr(1,2) Tr(3,4)", 0), (" Tr(4, 3) * Tr(2, 1)", 0),
        ("C 1 o[{3,4,1,2}];", 1), ("Nc^2 Tr(1,2,3,4) / (N**2)", 1), ("2 Tr(1,2,3,4)", -1), ("Tr(", -1), (")", -1), ("", -1)
        """)]
    [InlineData("\"qbq QbQ\" --loop 1", "loop", """
        ([4, 3, 1, 2], 0), ([1, 3, 4, 2], -1), ([1, 3, 4, 2], [1, 3], [1, -1], 2), ([1, 3, 4, 2], [3, 1], [1, -1], -1),
        ("T(-1,-2,4,3) SUNTF[{SUNIndex[-1],SUNIndex[-2]},2,k] Identity(1,k)", 2)
        """)]
    [InlineData("gggg --tree-structures \"f(1,2,x) f(x,3,4)\" \"Tr(1,3,2,4)\" \"f(1,2,y) f(y,3,4)\"", "tree", """
        ("f(y,3,4) f(1,2,y)", 2), ("f(1,2,z) f(z,3,4)", 0), ([2, 4, 1, 3], 1), ([2, 3, 4, 1], -1), ("−f(2,1,x) f(x,3,4)", -1)
        """)]
    public void A_slot_is_found_as_in_CSharp(string request, string basis, string lookUps)
    {
        using var folder = new Folder();
        folder.Write("find.py", $"""
            import sums
            for *arguments, slot in [{lookUps}]:
                try:
                    found = sums.{basis}_basis.index_of(*arguments)
                except ValueError:
                    found = -1
                assert found == slot, (arguments, found)
            """);

        Python.Run(folder, request, "find.py", "-O0").Succeeded();
    }

    [Fact]
    public void Running_out_of_memory_is_an_error_and_no_NaN()
    {
        using var folder = new Folder();

        // The wrapper's own block is the first that a call allocates, and the kernel's work space the second.
        folder.Write("scarce.h", """
            #include <stdlib.h>
            static int calls;
            #define malloc(bytes) (++calls == 2 ? NULL : malloc(bytes))
            """);
        folder.Write("starve.py", "import sums\nsums.born([1] * sums.tree_size)");

        Assert.Contains("MemoryError", Python.Run(folder, "8g", "starve.py", $"-O0 -include {folder["scarce.h"]}").Errors);
    }

    [Fact]
    public void The_sample_runs_with_the_compiler_flags_that_users_get()
    {
        using var folder = new Folder();

        Command run = Python.Run(folder, "6g --correlators", InCheckout("samples/PythonGluons/mhv.py"), "", "six_gluons");

        Assert.EndsWith("Colour is conserved.", run.Succeeded());
    }

    [Fact]
    public void Emitted_modules_and_the_sample_pass_the_linter_and_the_type_checker()
    {
        Folder.Require("ruff", "mypy");
        using var folder = new Folder();
        string quarks = "\"u u~ > u u~ g\" --loop 1 --flows", request = "\"qbq g a\" --loop 1 --correlators --expansion";
        folder.Write("sums.py", Colorgen.Run($"emit {quarks} --language python --name sums").Succeeded());
        folder.Write("six_gluons.py", Colorgen.Run($"emit {request} --language python --name six_gluons").Succeeded());
        string family = "\"p p > a j j\" --flavors 1 --loop 1 --correlators --flows --expansion";
        folder.Write("jets.py", Colorgen.Run($"emit {family} --language python --name jets").Succeeded());
        File.Copy(InCheckout("samples/PythonGluons/mhv.py"), folder["mhv.py"]);

        folder.Run("ruff", "check", "--isolated", "sums.py", "six_gluons.py", "jets.py").Succeeded();
        folder.Run("mypy", [
            "--strict", "--python-executable", Python.Program, "sums.py", "six_gluons.py", "jets.py", "mhv.py",
            .. Directory.GetFiles(InCheckout("src/ColorGen.Tool/Emitting/Python/Runtime"), "*.py"),
            InCheckout("benchmarks/python/born.py"),
        ]).Succeeded();
    }

    [Theory]
    [InlineData("lambda")]
    [InlineData("numpy")]
    public void A_name_that_could_not_be_imported_is_refused(string name) =>
        Assert.Contains("reserved", Colorgen.Run($"emit ggg --language python --name {name}").Refused());

    private static string InCheckout(string path) => Path.Combine(Checkout.Root, path);
}

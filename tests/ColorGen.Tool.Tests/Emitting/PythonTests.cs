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
        File.Copy(InCheckout("samples/PythonGluons/mhv.py"), folder["mhv.py"]);

        folder.Run("ruff", "check", "--isolated", "sums.py", "six_gluons.py").Succeeded();
        folder.Run("mypy", [
            "--strict", "--python-executable", Python.Program, "sums.py", "six_gluons.py", "mhv.py",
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

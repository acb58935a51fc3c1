using ColorGen.Tool.Tests.Emitting;

namespace ColorGen.Tool.Tests.Channels;

/// <summary>
/// A family in C, Fortran and Python gives what it gives in C#, where the generator's tests hold each channel to a type of its
/// own. The folder <c>Programs</c> has one user's program in the four languages.
/// </summary>
[Trait("Suite", "Full")]
public class EmittedFamilyTests
{
    private const string Loops = "\"p p > a j j\" --flavors 2 --loop 1 --loop-correlators --double-correlators --exchange "
        + "--flows --expansion --only born correlate tree-from-gluons virtual correlate-tree-loop correlate-double "
        + "correlate-tripole correlate-tree-loop-tripole apply-exchange";

    // Only three quark lines can tell an order of them from its inverse.
    private const string ThreeLines = "\"u d > a 4j\" --flavors 3 --correlators --flows --only born correlate tree-from-gluons";

    private static readonly Dictionary<string, Lazy<string>> s_inCSharp = ((string[])[Loops, ThreeLines])
        .ToDictionary(request => request, request => new Lazy<string>(() => RunCSharp(request)));

    [Theory]
    [InlineData("gcc -O0 -DCG_NO_DISPATCH", Loops), InlineData("gcc -O0", ThreeLines)]
    [InlineData("gfortran -O0 -cpp -DLOOPS -fcheck=all,no-array-temps", Loops), InlineData("gfortran -O0 -cpp", ThreeLines)]
    public void A_native_program_prints_what_the_one_in_CSharp_prints(string line, string request)
    {
        var compiler = new Compiler(line);

        Command run = compiler.Run(request, Source(compiler.IsFortran ? "user.f90" : "user.c"));

        AssertSame(s_inCSharp[request].Value, run.Succeeded());
    }

    [Theory]
    [InlineData(Loops), InlineData(ThreeLines)]
    public void So_does_one_in_Python(string request)
    {
        using var folder = new Folder();

        AssertSame(s_inCSharp[request].Value, Python.Run(folder, request, PathOf("user.py"), "-O0").Succeeded());
    }

    [Fact]
    public void In_Cpp_a_container_must_have_the_size_of_its_channel()
    {
        Command run = new Compiler("g++ -O0").Run("\"p p > j j\" --flavors 2 --only born", """
            #include <iostream>
            #include <vector>
            #include "sums.c"

            int main()
            {
                const int gluons[] = {21, 21, 21, 21}, quarks[] = {2, 1, 1, 2};
                sums_channel first, second;
                sums_find(gluons, &first), sums_find(quarks, &second);
                std::vector<std::complex<double>> tree(first.tree_size);
                sums_tree_fill(&first, tree, [](int slot, const int *) { return 1.0 - slot; });
                std::cout << sums_born(&first, tree) << ' ';
                try { sums_born(&second, tree); }
                catch (const std::invalid_argument &fault) { std::cout << fault.what(); }
            }
            """);

        // A ladder of four gluons has the square (2N)² (N² − 1).
        Assert.Equal("288 sums_born: tree has 2 elements, but needs 1", run.Succeeded());
    }

    private static string RunCSharp(string request) =>
        (string)CSharpTests.Build($"{request} --name Sums", Source("user.cs.txt")).Invoke(null, [])!;

    private static string PathOf(string file) =>
        Path.Combine(Checkout.Root, "tests", "ColorGen.Tool.Tests", "Channels", "Programs", file);

    private static string Source(string file) => File.ReadAllText(PathOf(file));

    /// <summary>A line is a label with numbers, or a structure.</summary>
    private static void AssertSame(string expected, string found)
    {
        static double[] Numbers(string line) =>
            [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(double.Parse)];
        string[] wanted = expected.Split('\n'), printed = found.Split('\n');
        foreach ((string first, string second) in wanted.Zip(printed))
        {
            string label = first.Split(' ')[0];
            Assert.StartsWith(first.Contains('(') ? first : label, second);
            if (!first.Contains('('))
                Expect.Close([.. Numbers(first), 1], [.. Numbers(second), 1], 1e-9, label);
        }
        Assert.Equal(wanted.Length, printed.Length);
    }
}

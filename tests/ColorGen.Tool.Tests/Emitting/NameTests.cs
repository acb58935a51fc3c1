using System.Text.RegularExpressions;

namespace ColorGen.Tool.Tests.Emitting;

/// <summary>Every name that <c>emit</c> accepts gives a file that works.</summary>
public class NameTests
{
    private const string Rich = "\"u u > u u a\" --loop 1 --correlators --flows --expansion";

    /// <summary>Names in C are the user's name and a suffix, so none of the runtime's may end in such a suffix.</summary>
    [Fact]
    public void No_name_in_C_can_be_one_of_the_runtime()
    {
        string code = Emitted(Rich, "c") + " sums_indices sums_doubles sums_floats sums_text sums_packed sums_tree_ordering";
        string[] suffixes = [.. Words(code, @"(?i)(?<=\bsums)_\w+")];

        Assert.DoesNotContain(
            Words(code + Runtime(".c"), @"(?i)\bcg_\w+"),
            name => suffixes.Any(end => name.EndsWith(end, StringComparison.Ordinal)));
    }

    /// <summary>
    /// A module hides the intrinsic of its name. Those are what the code calls and does not declare. Its own procedures
    /// end in an underscore, as no accepted name does.
    /// </summary>
    [Fact]
    public void A_Fortran_module_cannot_be_named_for_an_intrinsic_that_it_calls()
    {
        string[] statements = ["allocate", "character", "complex", "concurrent", "dimension", "flush", "if", "integer",
            "intent", "procedure", "result", "type", "where", "while", "write"];
        string code = Regex.Replace(Emitted("6g", "fortran") + Emitted(Rich, "fortran") + Runtime(".f90"), "!.*|'.*?'", "");
        string declared = string.Join(' ', Words(code, @"(?<=::|function|subroutine).*"));
        string[] called = [.. Words(code + " sign(", @"\b(?!sums_)[a-z]\w*[a-z](?=\()")
            .Except(Words(Regex.Replace(declared, @"\([^()]*(\([^()]*\)[^()]*)*\)|=[^,]*", ""), @"\w+")).Except(statements)];

        Assert.DoesNotMatch(@"(function|subroutine) (?!sums_)\w*[^_\W]\(", code);
        Assert.Contains("scale", called);
        Assert.All(
            called, name => Assert.Contains("reserved", Colorgen.Run($"emit ggg --language fortran --name {name}").Refused()));
    }

    /// <summary>A module hides any other of its name from the modules that it imports, and from those that they import.</summary>
    [Fact, Trait("Suite", "Full")]
    public void A_Python_module_cannot_be_named_for_one_that_it_needs()
    {
        using var folder = new Folder();
        folder.Write("needs.py", """
            import sys, sums
            sums.born([1])
            print(*{name.split(".")[0] for name in sys.modules if name[0] != "_"} & sys.stdlib_module_names)
            """);

        Assert.All(
            Python.Run(folder, "ggg", "needs.py", "-O0").Succeeded().Split(' '),
            name => Assert.Contains("reserved", Colorgen.Run($"emit ggg --language python --name {name}").Refused()));
    }

    private static string Emitted(string request, string language) =>
        Colorgen.Run($"emit {request} --language {language} --name sums").Succeeded() + "\n";

    private static string Runtime(string extension) => string.Join('\n', Directory
        .GetFiles(Path.Combine(Checkout.Root, "src", "ColorGen.Tool", "Emitting"), "*" + extension, SearchOption.AllDirectories)
        .Select(File.ReadAllText));

    private static IEnumerable<string> Words(string code, string pattern) =>
        Regex.Matches(code, pattern).Select(match => match.Value).Distinct();
}

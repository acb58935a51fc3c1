using System.Globalization;
using System.Reflection;

namespace ColorGen.Generator.Tests.Docs;

/// <summary>
/// Each <c>csharp</c> block of the docs is the main file of a new project: it has the SDK's implicit usings and no others, and
/// must compile without a warning. One with top-level statements is run, and must print the <c>output</c> block that follows
/// it, if one does. A fence such as <c>csharp CG0001</c> marks a block that must get that diagnostic instead, and
/// one such as <c>csharp Point.cs</c> a file that joins every example of its page.
/// </summary>
public class ExampleTests
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    public static TheoryData<string> Names => [.. Example.All.Select(example => example.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_example_does_what_its_page_says(string name)
    {
        Example example = Example.All.Single(example => example.Name == name);
        var build = new Build(UserProject.Exactly([example.Code, ImplicitUsings, .. example.Sources]), example.Files);
        if (example.Diagnostics.Length > 0)
        {
            Assert.Equal(example.Diagnostics, build.Diagnostics.Select(diagnostic => diagnostic.Id));
            return;
        }

        string printed = build.Load().EntryPoint is { } main ? Run(main) : "";
        if (example.Output is not null)
            Assert.Equal(example.Output, printed.TrimEnd(), ignoreLineEndingDifferences: true);
    }

    private static string Run(MethodInfo main)
    {
        using var printed = new StringWriter(CultureInfo.InvariantCulture);
        var (console, culture) = (Console.Out, CultureInfo.CurrentCulture);
        try
        {
            Console.SetOut(printed);
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            Assert.Equal(0, main.Invoke(null, [Array.Empty<string>()]) ?? 0);
            return printed.ToString();
        }
        finally
        {
            Console.SetOut(console);
            CultureInfo.CurrentCulture = culture;
        }
    }
}

using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ColorGen.Core.Algebra;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Numbers = ColorGen.Core.Printing.Numbers;
using Real = ColorGen.Core.Algebra.Real;

namespace ColorGen.Tool.Tests.Reading;

/// <summary>What the comments and constants of a kernel say is true.</summary>
public class KernelTests
{
    private const string CLoad = @"CG_LOAD\(cg_\w+, (?<input>\w+) \+ \w+ \* (?<slot>\d+)\)";

    // At five partons some routines are shared between sums, and so have to find their inputs' names.
    [Theory]
    [InlineData("csharp", @"M\.Load\(ref (?<input>\w+), \w+, (?<slot>\d+)\)")]
    [InlineData("c", CLoad)]
    [InlineData("python", CLoad)]
    public void Each_load_names_the_subamplitude_that_the_header_gives_its_slot(string language, string load)
    {
        string file = Colorgen.Run($"emit \"qbq ggg\" --loop 1 --correlators --language {language} --name Sums").Succeeded();
        string[] lines = [.. file.Split('\n').Where(line => Regex.IsMatch(line, load))];

        Assert.True(lines.Length > 100);
        foreach (string line in lines)
        {
            IEnumerable<string> labels = Regex.Matches(line, load).Select(match =>
                Label(file, match.Groups["input"].Value, match.Groups["slot"].Value));
            Assert.Equal(labels, Regex.Matches(line, @"A\([\d,]+\)").Select(label => label.Value));
        }
    }

    [Theory, InlineData("csharp"), InlineData("c"), InlineData("fortran"), InlineData("python")]
    public void What_a_user_calls_comes_before_the_kernels(string language)
    {
        string file = Colorgen.Run($"emit \"qbq gg\" --loop 1 --language {language} --name Sums").Succeeded();
        string before = file[..file.IndexOf(" KERNELS\n", StringComparison.Ordinal)];

        Assert.Matches(@"(?i)(double|function|def) (Sums_)?Born\(", before);
        Assert.Matches(@"(?i)(double|function|def) (Sums_)?Leading_?Color_?Born\(", before);
        Assert.DoesNotContain(" Born: ", before);
    }

    [Fact, Trait("Suite", "Full")]
    public void Hovering_over_a_method_gives_the_length_of_each_span_and_the_exceptions()
    {
        const string Request = "\"qbq gg\" --loop 2 --flows --expansion --loop-correlators --double-correlators --exchange";
        SyntaxNode file = CSharpSyntaxTree.ParseText(Colorgen.Run($"emit {Request} --language csharp --name Sums").Succeeded())
            .GetRoot();
        MethodDeclarationSyntax[] methods = [.. file.DescendantNodes().OfType<ClassDeclarationSyntax>()
            .Single(type => type.Identifier.Text == "Sums").Members.OfType<MethodDeclarationSyntax>()];

        Assert.True(methods.Length > 40);
        Assert.All(methods, method =>
        {
            var doc = XElement.Parse($"<doc>{method.GetLeadingTrivia().ToString().Replace("///", "")}</doc>");
            Assert.NotEmpty(doc.Elements("exception"));
            Assert.True(method.Identifier.Text == "FlowTags" || doc.Element("remarks") is not null, "It has no formula.");
            foreach (ParameterSyntax span in method.ParameterList.Parameters.Where(each => $"{each.Type}".Contains("Span")))
            {
                XElement text = doc.Elements("param").Single(each => each.Attribute("name")!.Value == span.Identifier.Text);
                Assert.Matches(@"\d+ (\(|coloured)|number of points", text.Value);
            }
        });
    }

    [Fact]
    public void The_division_that_is_written_for_a_fraction_gives_its_nearest_double()
    {
        var random = new Random(17);
        for (int trial = 0; trial < 200; trial++)
        {
            Real number = new Rational(2 * random.Next(-500_000, 500_000) + 1, 2 * random.Next(1, 500_000));
            double[] parts = [.. Numbers.Expression(number.Abs().Sqrt() * number.Abs().Sqrt() * number.Sign).Split(" / ")
                .Select(part => double.Parse(part, CultureInfo.InvariantCulture))];

            Assert.Equal(number.ToDouble(), parts[0] / parts[1]);
        }
    }

    [Fact]
    public void Other_constants_keep_their_digits() =>
        Assert.Equal(["288.0", "1.4142135623730951"], ((Real[])[288, ((Real)2).Sqrt()]).Select(Numbers.Expression));

    /// <summary>The label that the header lists, in the basis that an input's name ends with.</summary>
    private static string Label(string file, string input, string slot)
    {
        string name = input.Replace("_", "").ToLowerInvariant();
        string basis = name is "tree" or "bra" or "ket" ? "Tree" : name.Contains("quark") ? "QuarkLoop" : "Loop";
        int start = Regex.Match(file, $@"\b{basis} \(\d+\):").Index;
        return Regex.Match(file.Substring(start, 4000), $@" {slot}  (A\([\d,]+\))").Groups[1].Value;
    }
}

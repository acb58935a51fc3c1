using ColorGen.Core.Printing;
using ColorGen.Core.Printing.CSharp;
using ColorGen.Core.Sums;
using ColorGen.Core.Sums.Signatures;

namespace ColorGen.Core.Tests.Printing;

/// <summary>Prints the part of the runtime's evaluator that follows from the catalogue, and compares the two.</summary>
public class EvaluatorTests
{
    private const string Source = "src/ColorGen.Runtime/Evaluator/ColorSumEvaluator.g.cs";
    private const string Received = "tests/ColorGen.Core.Tests/Printing/ColorSumEvaluator.received.txt";

    [Fact]
    public void The_evaluator_declares_the_catalogue()
    {
        string expected = Print();
        if (File.ReadAllText(Path.Combine(Checkout.Root, Source)) == expected)
            return;
        File.WriteAllText(Path.Combine(Checkout.Root, Received), expected);
        Assert.Fail($"The evaluator is out of date. To update it, run: mv {Received} {Source}");
    }

    private static string Print()
    {
        var writer = new SourceWriter();
        writer.Lines(
            "// Printed from the catalogue of sums by EvaluatorTests, in ColorGen.Core.Tests. Do not edit.",
            "#nullable enable",
            "using System.Collections.Immutable;",
            "using System.Numerics;",
            "",
            "namespace ColorGen;",
            "");
        writer.Braced("public abstract partial class ColorSumEvaluator", () =>
        {
            foreach (Member member in Descriptions())
                Write(writer, "public virtual", member);
            foreach (Signature signature in Catalogue.Signatures)
                Write(writer, signature);
        });
        return writer.ToString();
    }

    private static IEnumerable<Member> Descriptions()
    {
        Dimension[] dimensions = [.. Catalogue.Signatures.SelectMany(sum => sum.Spans).SelectMany(span => span.Shape).Distinct()];
        foreach (BasisRole basis in dimensions.OfType<BasisRole>())
        {
            yield return DescriptionMembers.Basis(basis, "SubamplitudeBasis.Empty");
            yield return DescriptionMembers.Size(basis, 0);
        }
        foreach (ListRole list in dimensions.OfType<ListRole>())
            yield return DescriptionMembers.List(list, "[]");
    }

    private static void Write(SourceWriter writer, Signature signature)
    {
        string missing = $"throw Missing(\"{signature.Needs}\", \"{signature.Name}\")";
        foreach (SumMethod method in SumMethod.Of(signature))
        {
            // The class's own doc comment explains the notation and lists the exceptions.
            string? formula = method.CallForm == CallForms.Point ? signature.Formula : null;
            Member member = method.Declare(new SumDocs(_ => null)) with { Body = [missing], Remarks = formula, Exceptions = [] };
            Write(writer, "public virtual", member);
            if (signature.Spans.Any(span => span.IsQuarkLoop))
                Write(writer, "public", member.Shortened());
        }
    }

    private static void Write(SourceWriter writer, string modifiers, Member member)
    {
        writer.Gap();
        member.WriteDoc(writer);
        member.Write(writer, modifiers, type => type, member.Body);
    }
}

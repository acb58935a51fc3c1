using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ColorGen.Generator.Tests.Harness;

/// <summary>A project in memory that refers to the runtime, with every compiler warning on.</summary>
internal static class UserProject
{
    private static readonly MetadataReference[] s_references =
        [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(ColorSumAttribute).Assembly.Location)];

    private static readonly CSharpParseOptions s_parseOptions =
        new CSharpParseOptions(LanguageVersion.CSharp14, DocumentationMode.Diagnose).WithFeatures([new("FileBasedProgram", "")]);

    /// <summary>A library, or a program if a file has top-level statements. <c>using ColorGen</c> is implied.</summary>
    public static CSharpCompilation Of(params string[] files) => Exactly([.. files, "global using global::ColorGen;"]);

    /// <summary>The same with no using implied.</summary>
    public static CSharpCompilation Exactly(params string[] files)
    {
        SyntaxTree[] trees = [.. files.Select((text, i) => Parse(text, $"File{i}.cs"))];
        bool isProgram = trees.Any(tree => tree.GetRoot().ChildNodes().Any(node => node.IsKind(SyntaxKind.GlobalStatement)));
        var options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            warningLevel: 9999,
            nullableContextOptions: NullableContextOptions.Enable);
        return CSharpCompilation.Create("User", trees, s_references, options);
    }

    public static SyntaxTree Parse(string text, string path) => CSharpSyntaxTree.ParseText(text, s_parseOptions, path);

    public static GeneratorDriver Driver() => CSharpGeneratorDriver.Create(
        [new ColorSumGenerator().AsSourceGenerator()],
        parseOptions: s_parseOptions,
        driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));
}

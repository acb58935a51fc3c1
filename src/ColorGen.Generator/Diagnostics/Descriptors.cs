using ColorGen.Core.Requests;
using Microsoft.CodeAnalysis;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace ColorGen.Generator.Diagnostics;

/// <summary>Every diagnostic. Each has an entry in docs/diagnostics.md and in the analyzer release files.</summary>
internal static class Descriptors
{
    private const string Category = "ColorGen";

    /// <summary>Core writes the message of a <see cref="Problem"/>, so that the tool gives the same one.</summary>
    private const string FromCore = "{0}";

    public static readonly DiagnosticDescriptor BadProcess = new(
        "CG0001", "The process is not valid", FromCore, Category, Error, true, helpLinkUri: Manual.Entry("CG0001"));

    public static readonly DiagnosticDescriptor NotPartial = new(
        "CG0002", "The type is not partial",
        "Declare '{0}' as partial, so that ColorGen can add its members", Category, Error, true,
        helpLinkUri: Manual.Entry("CG0002"));

    public static readonly DiagnosticDescriptor BadLoop = new(
        "CG0003", "Loop is out of range", FromCore, Category, Error, true, helpLinkUri: Manual.Entry("CG0003"));

    public static readonly DiagnosticDescriptor BadNc = new(
        "CG0004", "Nc is out of range", FromCore, Category, Error, true, helpLinkUri: Manual.Entry("CG0004"));

    public static readonly DiagnosticDescriptor PastLimit = new(
        "CG0005", "The request is past a limit", FromCore, Category, Error, true, helpLinkUri: Manual.Entry("CG0005"));

    public static readonly DiagnosticDescriptor NoMinimalBasis = new(
        "CG0006", "The process has no minimal basis", FromCore, Category, Error, true, helpLinkUri: Manual.Entry("CG0006"));

    public static readonly DiagnosticDescriptor BadStructure = new(
        "CG0007", "A colour structure is not valid", FromCore, Category, Error, true, helpLinkUri: Manual.Entry("CG0007"));

    public static readonly DiagnosticDescriptor FewerJamps = new(
        "CG0008", "MadGraph may list fewer structures", FromCore, Category, Warning, true, helpLinkUri: Manual.Entry("CG0008"));

    public static readonly DiagnosticDescriptor BadOption = new(
        "CG0009", "An option is not valid", FromCore, Category, Error, true, helpLinkUri: Manual.Entry("CG0009"));

    public static readonly DiagnosticDescriptor ContainerNotPartial = new(
        "CG0010", "A containing type is not partial",
        "Declare '{0}' as partial, so that ColorGen can reach the type inside it", Category, Error, true,
        helpLinkUri: Manual.Entry("CG0010"));

    public static readonly DiagnosticDescriptor FileLocal = new(
        "CG0011", "The type is file-local",
        "Generated code lies in another file and cannot reach '{0}'. Replace 'file' with 'internal'.", Category, Error, true,
        helpLinkUri: Manual.Entry("CG0011"));

    public static readonly DiagnosticDescriptor NameClash = new(
        "CG0012", "A name clashes with a generated member",
        "ColorGen leaves out its static member '{0}', which would clash with this name. The evaluator still has it.",
        Category, Info, true, helpLinkUri: Manual.Entry("CG0012"));

    public static readonly DiagnosticDescriptor InternalFault = new(
        "CG0013", "ColorGen failed",
        "ColorGen failed through a fault of its own ({0}). Please report it, with this attribute.", Category, Error, true,
        helpLinkUri: Manual.Entry("CG0013"));

    public static readonly DiagnosticDescriptor OldLanguage = new(
        "CG0014", "The language version is too old",
        "Generated code needs C# 14, and this project has C# {0}. Remove or raise its LangVersion.", Category, Error, true,
        helpLinkUri: Manual.Entry("CG0014"));

    public static readonly DiagnosticDescriptor OtherJamps = new(
        "CG0015", "MadGraph's JAMPs may differ from the trace basis", FromCore, Category, Info, true,
        helpLinkUri: Manual.Entry("CG0015"));

    public static readonly DiagnosticDescriptor UnseenConstant = new(
        "CG0016", "An argument is not known to the generator",
        "ColorGen cannot see '{0}': a generator sees no generated code, not even its own. Use a constant from your own source.",
        Category, Error, true, helpLinkUri: Manual.Entry("CG0016"));

    public static readonly DiagnosticDescriptor Aliased = new(
        "CG0017", "ColorGen is behind an extern alias",
        "Generated code names global::ColorGen. Add 'global' to the Aliases of the reference to ColorGen.", Category, Error, true,
        helpLinkUri: Manual.Entry("CG0017"));

    public static readonly DiagnosticDescriptor ExoticColor = new(
        "CG0018", "Sextets or epsilons rule out an option", FromCore, Category, Error, true, helpLinkUri: Manual.Entry("CG0018"));

    public static readonly DiagnosticDescriptor UnstatedBasis = new(
        "CG0020", "The basis must be stated", FromCore, Category, Error, true, helpLinkUri: Manual.Entry("CG0020"));

    public static readonly DiagnosticDescriptor UnstatedNormalization = new(
        "CG0021", "The normalization must be stated", FromCore, Category, Error, true, helpLinkUri: Manual.Entry("CG0021"));

    public static readonly DiagnosticDescriptor NoTree = new(
        "CG0022", "The process has no tree", FromCore, Category, Error, true, helpLinkUri: Manual.Entry("CG0022"));

    /// <summary>The descriptor whose number a kind of problem has.</summary>
    public static DiagnosticDescriptor Of(ProblemKind kind) => typeof(Descriptors).GetFields()
        .Select(field => (DiagnosticDescriptor)field.GetValue(null))
        .Single(descriptor => descriptor.Id == FormattableString.Invariant($"CG{(int)kind:D4}"));
}

using ColorGen.Core.Printing.CSharp;
using ColorGen.Core.Requests;
using ColorGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ColorGen.Generator.Declarations;

/// <summary>Reads a <see cref="Declaration"/> from the compiler's symbols.</summary>
internal static class DeclarationReader
{
    /// <summary>C# 14 by its number, since the compiler API that the generator is built against has no name for it.</summary>
    private const LanguageVersion CSharp14 = (LanguageVersion)1400;

    private static readonly SymbolDisplayFormat s_fullName =
        SymbolDisplayFormat.FullyQualifiedFormat.WithGlobalNamespaceStyle(SymbolDisplayGlobalNamespaceStyle.Omitted);

    /// <returns>Null for code that is half typed or written twice, which the compiler reports itself.</returns>
    public static Declaration? Read(GeneratorAttributeSyntaxContext context, CancellationToken token)
    {
        AttributeData attribute = context.Attributes[0];
        if (context.TargetSymbol is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } type
            || attribute.ApplicationSyntaxReference?.GetSyntax(token) is not AttributeSyntax syntax
            || IsRepeated(type, attribute))
        {
            return null;
        }
        SumRequest? request = RequestReader.Read(attribute);
        Diagnostic[] unseen = request is null ? [.. Unseen(syntax, context.SemanticModel, token).Take(1)] : [];
        if (request is null && unseen.Length == 0)
            return null;

        TypeDeclarationSyntax[] nest = [.. context.TargetNode.AncestorsAndSelf().OfType<TypeDeclarationSyntax>().Reverse()];
        if (nest.Any(level => level.Identifier.ValueText.Length == 0))
            return null;
        string? space = type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(s_fullName);
        return new(
            new Input(request ?? new(""), new CSharpTarget(space, new(nest.Select(Header)))),
            FileNames.For(type, RequestReader.IsFamily(attribute)),
            syntax,
            new(TakenName.In(type)),
            new([.. unseen, .. NotPartial(nest), .. FileLocal(type, token), .. OldLanguage(syntax), .. Aliased(context, syntax)]))
        {
            NamedFiles = new(RequestReader.NamedFiles(attribute)),
        };
    }

    /// <summary>Whether an earlier attribute or an earlier type of the same name already claims the generated file.</summary>
    private static bool IsRepeated(INamedTypeSymbol type, AttributeData attribute)
    {
        SymbolEqualityComparer symbols = SymbolEqualityComparer.Default;
        bool IsSecond(INamedTypeSymbol? level) => level is { IsFileLocal: false }
            && (IsSecond(level.ContainingType) || !symbols.Equals(level, ((INamespaceOrTypeSymbol)level.ContainingSymbol)
                .GetTypeMembers(level.Name, level.Arity).FirstOrDefault(other => !other.IsFileLocal)));

        return IsSecond(type)
            || attribute != type.GetAttributes().First(other => symbols.Equals(other.AttributeClass, attribute.AttributeClass));
    }

    /// <summary>
    /// The declaration that adds to a type from another file. Constraints, bases and other modifiers need no repeating.
    /// </summary>
    private static string Header(TypeDeclarationSyntax type)
    {
        string keyword = type.IsKind(SyntaxKind.RecordStructDeclaration) ? "record struct" : type.Keyword.Text;
        string parameters = type.TypeParameterList is { } list
            ? $"<{string.Join(", ", list.Parameters.Select(p => $"{p.VarianceKeyword.Text} {p.Identifier.Text}".TrimStart()))}>"
            : "";
        string modifiers = type.Modifiers.Any(SyntaxKind.StaticKeyword) ? "static partial" : "partial";
        return $"{modifiers} {keyword} {type.Identifier.Text}{parameters}";
    }

    private static IEnumerable<Diagnostic> NotPartial(TypeDeclarationSyntax[] nest) =>
        from level in nest
        where !level.Modifiers.Any(SyntaxKind.PartialKeyword)
        let descriptor = level == nest[^1] ? Descriptors.NotPartial : Descriptors.ContainerNotPartial
        select Diagnostic.Create(descriptor, level.Identifier.GetLocation(), level.Identifier.ValueText);

    /// <summary>
    /// Finds arguments that name something undeclared. The compiler will not report them if a generator declares them later.
    /// </summary>
    private static IEnumerable<Diagnostic> Unseen(AttributeSyntax attribute, SemanticModel model, CancellationToken token) =>
        from argument in attribute.ArgumentList?.Arguments ?? []
        from name in argument.Expression.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
        where !name.IsMissing && name.Identifier.Text != "nameof"
            && model.GetSymbolInfo(name, token) is { Symbol: null, CandidateSymbols.IsEmpty: true }
        select Diagnostic.Create(Descriptors.UnseenConstant, name.GetLocation(), name.Identifier.ValueText);

    private static IEnumerable<Diagnostic> Aliased(GeneratorAttributeSyntaxContext context, AttributeSyntax attribute)
    {
        IAssemblySymbol runtime = context.Attributes[0].AttributeClass!.ContainingAssembly;
        if (context.SemanticModel.Compilation.GetMetadataReference(runtime)?.Properties.Aliases is [_, ..] aliases
            && !aliases.Contains(MetadataReferenceProperties.GlobalAlias))
        {
            yield return Diagnostic.Create(Descriptors.Aliased, attribute.Name.GetLocation());
        }
    }

    private static IEnumerable<Diagnostic> OldLanguage(AttributeSyntax attribute) =>
        attribute.SyntaxTree.Options is CSharpParseOptions { LanguageVersion: < CSharp14 and var version }
            ? [Diagnostic.Create(Descriptors.OldLanguage, attribute.Name.GetLocation(), version.ToDisplayString())]
            : [];

    /// <summary>Any one part of the outermost type may carry the <c>file</c>.</summary>
    private static IEnumerable<Diagnostic> FileLocal(INamedTypeSymbol type, CancellationToken token) =>
        type.ContainingType is { } outer ? FileLocal(outer, token) :
        from part in type.DeclaringSyntaxReferences.Select(part => part.GetSyntax(token)).OfType<TypeDeclarationSyntax>()
        from modifier in part.Modifiers
        where modifier.IsKind(SyntaxKind.FileKeyword)
        select Diagnostic.Create(Descriptors.FileLocal, modifier.GetLocation(), type.Name);
}

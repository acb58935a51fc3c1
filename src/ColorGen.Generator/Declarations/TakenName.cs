using ColorGen.Core.Printing.CSharp;
using Microsoft.CodeAnalysis;

namespace ColorGen.Generator.Declarations;

/// <summary>The name of the user's type, of one of its type parameters or of one of its members, and where it stands.</summary>
internal sealed record TakenName(MemberKey Key, Location Location)
{
    public static IEnumerable<TakenName> In(INamedTypeSymbol type) =>
        from symbol in (IEnumerable<ISymbol>)[type, .. type.TypeParameters, .. type.GetMembers()]
        where symbol.CanBeReferencedByName && symbol.Locations.Length > 0
        select new TakenName(new(symbol.Name, symbol is IMethodSymbol method ? Parameters(method) : null), symbol.Locations[0]);

    /// <summary>No generated method is generic or takes a reference, so any mark of those keeps the two apart.</summary>
    private static string Parameters(IMethodSymbol method) => new string('`', method.Arity) + string.Join(",",
        from parameter in method.Parameters
        let type = parameter.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)
        select parameter.RefKind == RefKind.None ? type : "ref " + type);
}

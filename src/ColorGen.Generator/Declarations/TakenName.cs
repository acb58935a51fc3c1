using Microsoft.CodeAnalysis;

namespace ColorGen.Generator.Declarations;

/// <summary>A name that no generated member can have: that of the type, or of one of its members or type parameters.</summary>
internal sealed record TakenName(string Name, Location Location)
{
    public static IEnumerable<TakenName> In(INamedTypeSymbol type, Compilation compilation)
    {
        INamedTypeSymbol? evaluator = compilation.GetTypeByMetadataName("ColorGen.ColorSumEvaluator");
        return
            from symbol in (IEnumerable<ISymbol>)[type, .. type.TypeParameters, .. type.GetMembers()]
            where symbol.CanBeReferencedByName && symbol.Locations.Length > 0 && !IsOverload(symbol, evaluator)
            select new TakenName(symbol.Name, symbol.Locations[0]);
    }

    /// <summary>Generated methods have the evaluator's signatures, so one with other parameters can stand beside them.</summary>
    private static bool IsOverload(ISymbol symbol, INamedTypeSymbol? evaluator) =>
        symbol is IMethodSymbol method
        && evaluator?.GetMembers(method.Name) is [_, ..] namesakes
        && namesakes.All(namesake => namesake is IMethodSymbol generated
            && !Types(generated).SequenceEqual(Types(method), SymbolEqualityComparer.Default));

    private static IEnumerable<ISymbol> Types(IMethodSymbol method) => method.Parameters.Select(parameter => parameter.Type);
}

using Microsoft.CodeAnalysis;

namespace ColorGen.Generator.Declarations;

/// <summary>A name that already means something in the user's type. A member that gives way is left out if it has one.</summary>
/// <param name="Name">The name.</param>
/// <param name="Clash">Where the type, a type parameter or a member has it so that no other member can; else null.</param>
internal sealed record TakenName(string Name, Location? Clash)
{
    public static IEnumerable<TakenName> In(INamedTypeSymbol type, Compilation compilation)
    {
        INamedTypeSymbol? evaluator = compilation.GetTypeByMetadataName("ColorGen.ColorSumEvaluator");
        foreach (ISymbol symbol in (IEnumerable<ISymbol>)[type, .. type.TypeParameters, .. type.GetMembers()])
        {
            if (symbol.CanBeReferencedByName && symbol.Locations.Length > 0)
                yield return new(symbol.Name, IsOverload(symbol, evaluator) ? null : symbol.Locations[0]);
        }
        foreach (string name in Hidden(type).Distinct())
            yield return new(name, null);
    }

    /// <summary>What a new member would hide without a word: the members of base types, and of the types around it.</summary>
    private static IEnumerable<string> Hidden(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? level = type; level is not null; level = level.ContainingType)
        {
            for (INamedTypeSymbol? owner = level; owner is { SpecialType: SpecialType.None }; owner = owner.BaseType)
            {
                foreach (ISymbol member in owner.GetMembers())
                    yield return member.Name;
            }
        }
    }

    /// <summary>Generated methods have the evaluator's signatures, so one with other parameters can stand beside them.</summary>
    private static bool IsOverload(ISymbol symbol, INamedTypeSymbol? evaluator) =>
        symbol is IMethodSymbol method
        && evaluator?.GetMembers(method.Name) is [_, ..] namesakes
        && namesakes.All(namesake => namesake is IMethodSymbol generated
            && !Types(generated).SequenceEqual(Types(method), SymbolEqualityComparer.Default));

    private static IEnumerable<ISymbol> Types(IMethodSymbol method) => method.Parameters.Select(parameter => parameter.Type);
}

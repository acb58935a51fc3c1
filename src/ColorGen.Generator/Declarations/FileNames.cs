using System.Globalization;
using Microsoft.CodeAnalysis;

namespace ColorGen.Generator.Declarations;

/// <summary>Names each generated file after its type, as in <c>Physics.Outer+Sums.g.cs</c>.</summary>
internal static class FileNames
{
    /// <summary>A family's file has a name of its own, since one type may carry both attributes.</summary>
    public static string For(INamedTypeSymbol type, bool isFamily)
    {
        string name = FullName(type) + (isFamily ? ".Channels" : "");
        return DiffersOnlyInCase(type) ? $"{name}.{Hash(name)}.g.cs" : $"{name}.g.cs";
    }

    private static string FullName(ISymbol symbol)
    {
        string name = symbol is INamedTypeSymbol { Arity: > 0 and var arity } ? $"{symbol.Name}-{arity}" : symbol.Name;
        return symbol.ContainingSymbol switch
        {
            INamedTypeSymbol outer => $"{FullName(outer)}+{name}",
            INamespaceSymbol { IsGlobalNamespace: false } space => $"{FullName(space)}.{name}",
            _ => name,
        };
    }

    /// <summary>Roslyn ignores case in file names, but <c>Qq</c> and <c>QQ</c> are different types.</summary>
    private static bool DiffersOnlyInCase(ISymbol symbol) => symbol.ContainingSymbol is INamespaceOrTypeSymbol container
        && (DiffersOnlyInCase(container) || container.GetMembers().Any(
            sibling => sibling.Name != symbol.Name && sibling.Name.Equals(symbol.Name, StringComparison.OrdinalIgnoreCase)));

    /// <summary>FNV-1a, which unlike <see cref="string.GetHashCode()"/> is the same in every run.</summary>
    private static string Hash(string name) =>
        name.Aggregate(2166136261, (hash, c) => unchecked((hash ^ c) * 16777619)).ToString("x8", CultureInfo.InvariantCulture);
}

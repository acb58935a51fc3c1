using ColorGen.Core;
using ColorGen.Core.Requests;
using Microsoft.CodeAnalysis;

namespace ColorGen.Generator.Declarations;

/// <summary>Reads the attribute's arguments. Checking them is left to Core, which the tool shares.</summary>
internal static class RequestReader
{
    /// <summary>The class of the attribute that asks for a family of channels.</summary>
    public const string FamilyAttribute = "ColorSumsAttribute";

    public static bool IsFamily(AttributeData attribute) => attribute.AttributeClass?.Name == FamilyAttribute;

    /// <returns>Null if an argument is no constant of its type, which the compiler reports itself.</returns>
    public static SumRequest? Read(AttributeData attribute)
    {
        if (attribute.ConstructorArguments is not [{ Kind: TypedConstantKind.Primitive, Value: string or null } process])
            return null;
        SumRequest? request = new((string?)process.Value ?? "") { Flavors = IsFamily(attribute) ? SumRequest.MostFlavors : null };
        foreach (var argument in attribute.NamedArguments)
            request = request is null ? null : With(request, argument.Key, argument.Value);
        return request;
    }

    public static IEnumerable<NamedFile> NamedFiles(AttributeData attribute)
    {
        foreach (string list in StructureFile.Lists)
        {
            foreach (var argument in attribute.NamedArguments)
            {
                if (argument.Key == StructureFile.PropertyOf(list) && ValueOf(argument.Value) is string name)
                    yield return new NamedFile(list, name);
            }
        }
    }

    private static SumRequest? With(SumRequest request, string name, TypedConstant argument) => (name, ValueOf(argument)) switch
    {
        _ when IsError(argument) => null,
        (nameof(request.Flavors), int flavors) => request with { Flavors = flavors },
        (nameof(request.Loop), int loop) => request with { Loop = loop },
        (nameof(request.Nc), int nc) => request with { Nc = nc },
        (nameof(request.Basis), int basis) => request with { Basis = (BasisKind)basis },
        (nameof(request.Normalization), int normalization) => request with { Normalization = (Normalization)normalization },
        (nameof(request.Correlators), bool correlators) => request with { Correlators = correlators },
        (nameof(request.LoopCorrelators), bool loops) => request with { LoopCorrelators = loops },
        (nameof(request.DoubleCorrelators), bool doubles) => request with { DoubleCorrelators = doubles },
        (nameof(request.Exchange), bool exchange) => request with { Exchange = exchange },
        (nameof(request.Flows), bool flows) => request with { Flows = flows },
        (nameof(request.Expansion), bool expansion) => request with { Expansion = expansion },
        (nameof(request.Only), var list) => request with { Only = list as EquatableList<string> },
        (nameof(request.TreeStructures), var list) => request with { TreeStructures = list as EquatableList<string> },
        (nameof(request.LoopStructures), var list) => request with { LoopStructures = list as EquatableList<string> },
        (nameof(request.TwoLoopStructures), var list) => request with { TwoLoopStructures = list as EquatableList<string> },
        (_, string or null) when StructureFile.Lists.Select(StructureFile.PropertyOf).Contains(name) => request,
        _ => null,
    };

    private static bool IsArray(TypedConstant argument) => argument is { Kind: TypedConstantKind.Array, IsNull: false };

    private static bool IsError(TypedConstant argument) =>
        argument.Kind == TypedConstantKind.Error || (IsArray(argument) && argument.Values.Any(IsError));

    private static object? ValueOf(TypedConstant argument) =>
        IsArray(argument) ? new EquatableList<string>(argument.Values.Select(element => ValueOf(element) as string ?? ""))
        : argument.IsNull ? null
        : argument.Value;
}

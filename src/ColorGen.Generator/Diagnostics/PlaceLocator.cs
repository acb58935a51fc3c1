using ColorGen.Core.Requests;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ColorGen.Generator.Diagnostics;

/// <summary>Finds a <see cref="Place"/> in the attribute's source, as narrowly as the way it is written allows.</summary>
internal static class PlaceLocator
{
    public static Location Locate(AttributeSyntax attribute, Place place)
    {
        ExpressionSyntax? expression = attribute.ArgumentList?.Arguments
            .FirstOrDefault(argument => NameOf(argument) == place.Argument)?.Expression;
        if (expression is null)
            return attribute.GetLocation();
        if (place.Element >= 0)
            expression = Elements(expression).ElementAtOrDefault(place.Element) ?? expression;

        int last = place.Start + place.Length - 1;
        return place.Length > 0 && StringSource.Of(expression) is { } characters && last < characters.Count
            ? Location.Create(attribute.SyntaxTree, TextSpan.FromBounds(characters[place.Start].Start, characters[last].End))
            : expression.GetLocation();
    }

    /// <summary>The process is the one argument without <c>Name =</c>.</summary>
    private static string NameOf(AttributeArgumentSyntax argument) =>
        argument.NameEquals?.Name.Identifier.ValueText ?? Place.Process.Argument;

    private static IEnumerable<ExpressionSyntax> Elements(ExpressionSyntax array) => array switch
    {
        CollectionExpressionSyntax list => list.Elements.OfType<ExpressionElementSyntax>().Select(element => element.Expression),
        ImplicitArrayCreationExpressionSyntax creation => creation.Initializer.Expressions,
        ArrayCreationExpressionSyntax { Initializer: { } initializer } => initializer.Expressions,
        _ => [],
    };
}

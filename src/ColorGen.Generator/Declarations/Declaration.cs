using ColorGen.Core;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ColorGen.Generator.Declarations;

/// <summary>A type that carries the attribute. It holds no symbol, so it is equal until one of its files changes.</summary>
/// <param name="Input">What to generate.</param>
/// <param name="FileName">The generated file's name.</param>
/// <param name="Attribute">The attribute, into which diagnostics point.</param>
/// <param name="TakenNames">The names that no generated member can have.</param>
/// <param name="Obstacles">Why another file cannot add members to the type, if it cannot.</param>
internal sealed record Declaration(
    Input Input,
    string FileName,
    AttributeSyntax Attribute,
    EquatableList<TakenName> TakenNames,
    EquatableList<Diagnostic> Obstacles);

using ColorGen.Core;
using ColorGen.Core.Requests;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ColorGen.Generator.Declarations;

/// <summary>A type that carries the attribute. It holds no symbol, so it is equal until one of its files changes.</summary>
/// <param name="Input">What to generate.</param>
/// <param name="FileName">The generated file's name.</param>
/// <param name="Attribute">The attribute, into which diagnostics point.</param>
/// <param name="TakenNames">The names that already mean something in the type.</param>
/// <param name="Obstacles">Why nothing can be generated for the type, if that is so.</param>
internal sealed record Declaration(
    Input Input,
    string FileName,
    AttributeSyntax Attribute,
    EquatableList<TakenName> TakenNames,
    EquatableList<Diagnostic> Obstacles)
{
    /// <summary>The files of structures that the attribute names.</summary>
    public EquatableList<NamedFile> NamedFiles { get; init; } = new([]);

    /// <summary>Those files, once they have been read into <see cref="Input"/>.</summary>
    public EquatableList<ReadFile> Files { get; init; } = new([]);
}

using System.ComponentModel;

namespace ColorGen.Kernels;

/// <summary>
/// Carries a table of generated code. The compiler takes an attribute's text in one piece, whereas it spends seconds on a
/// megabyte of array or UTF-8 literal, and an assembly's ordinary strings must not pass 16 MB in all.
/// </summary>
/// <param name="text">The numbers, packed.</param>
[AttributeUsage(AttributeTargets.Class)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PackedAttribute(string text) : Attribute
{
    /// <summary>The numbers, packed.</summary>
    public string Text { get; } = text;
}

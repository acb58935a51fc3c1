using ColorGen.Core.Algebra;

namespace ColorGen.Core.Maps;

/// <summary>A column of a map, times an exact complex weight.</summary>
public readonly record struct ComplexTerm(int Column, Rational Real, Rational Imaginary);

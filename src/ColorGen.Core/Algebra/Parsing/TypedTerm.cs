using ColorGen.Core.Requests;
using ColorGen.Spellings;

namespace ColorGen.Core.Algebra.Parsing;

/// <summary>A tensor whose indices are still as they were typed.</summary>
internal sealed record TypedTensor(TensorKind Kind, IReadOnlyList<Token> Indices, Extent Extent);

/// <summary>A <see cref="Term"/> whose indices are not yet checked.</summary>
internal sealed record TypedTerm(Rational Coefficient, TypedTensor[] Tensors, int PowerOfN = 0, bool Imaginary = false)
{
    public static TypedTerm One { get; } = new(Rational.One, []);

    /// <summary>The number of colours.</summary>
    public static TypedTerm Colors { get; } = One with { PowerOfN = 1 };

    public TypedTerm Negated => this with { Coefficient = -Coefficient };

    /// <summary>One over a term that has no tensors. Note that 1/i = −i.</summary>
    public TypedTerm Reciprocal => new((Imaginary ? -Rational.One : Rational.One) / Coefficient, [], -PowerOfN, Imaginary);

    public TypedTerm Times(TypedTerm other) => new(
        (Imaginary && other.Imaginary ? -Coefficient : Coefficient) * other.Coefficient,
        [.. Tensors, .. other.Tensors],
        PowerOfN + other.PowerOfN,
        Imaginary != other.Imaginary);
}

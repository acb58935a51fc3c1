using System.Numerics;
using ColorGen.Spellings;

namespace ColorGen;

/// <summary>A tensor. An index is a leg's number, or the name of a summed index.</summary>
internal sealed record SpelledTensor(TensorKind Kind, string[] Indices)
{
    public string Name => Vocabulary.Name(Kind);

    public static bool IsLeg(string index) => char.IsAsciiDigit(index[0]);

    public SpelledTensor Rename(Func<string, string> rename) => this with { Indices = [.. Indices.Select(rename)] };

    public override string ToString() => $"{Name}({string.Join(',', Indices)})";
}

/// <summary>Coefficient × N^Power × a product of tensors.</summary>
internal sealed record SpelledTerm(Complex Coefficient, int Power, SpelledTensor[] Tensors)
{
    public static SpelledTerm Number(Complex value, int power = 0) => new(value, power, []);

    public static SpelledTerm Of(ScalarTerm term) =>
        Number(term.Halves / 2.0 * (term.Imaginary ? Complex.ImaginaryOne : 1), term.PowerOfN);

    public SpelledTerm Times(SpelledTerm other) =>
        new(Coefficient * other.Coefficient, Power + other.Power, [.. Tensors, .. other.Tensors]);
}

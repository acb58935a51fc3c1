using System.Numerics;

namespace ColorGen;

/// <summary>A tensor under its usual name. An index is a leg's number, or the name of a summed index.</summary>
internal sealed record SpelledTensor(string Name, string[] Indices)
{
    public const string Identity = "Identity";

    public static bool IsLeg(string index) => char.IsAsciiDigit(index[0]);

    public SpelledTensor Rename(Func<string, string> rename) => this with { Indices = [.. Indices.Select(rename)] };

    public override string ToString() => $"{Name}({string.Join(',', Indices)})";
}

/// <summary>Coefficient × N^Power × a product of tensors.</summary>
internal sealed record SpelledTerm(Complex Coefficient, int Power, SpelledTensor[] Tensors)
{
    public static SpelledTerm Number(Complex value, int power = 0) => new(value, power, []);

    public SpelledTerm Times(SpelledTerm other) =>
        new(Coefficient * other.Coefficient, Power + other.Power, [.. Tensors, .. other.Tensors]);
}

using System.Globalization;
using System.Numerics;

namespace ColorGen.Oracles;

/// <summary>One of the tensors T, Tr, f, F and d. An index that is a number is a leg; any other is summed.</summary>
internal sealed record Factor(string Symbol, params string[] Indices)
{
    public static string IndexOf(int leg) => leg.ToString(CultureInfo.InvariantCulture);

    /// <summary>The leg that an index names, or 0 if it is summed.</summary>
    public static int LegOf(string index) => int.TryParse(index, CultureInfo.InvariantCulture, out int leg) ? leg : 0;
}

/// <summary>A number times a product of tensors.</summary>
internal sealed record Term(Complex Coefficient, params Factor[] Factors)
{
    public static Term operator *(Term a, Term b) => new(a.Coefficient * b.Coefficient, [.. a.Factors, .. b.Factors]);

    public static Term operator *(Complex number, Term term) => new Term(number) * term;

    /// <summary>The term times the generator of a leg's representation, whose adjoint index is "charge".</summary>
    public Term Charged(Leg leg, string inner)
    {
        string outer = Factor.IndexOf(leg.Number);
        Factor Renamed(Factor factor) => factor with { Indices = [.. factor.Indices.Select(i => i == outer ? inner : i)] };
        return new Term(Coefficient, [.. Factors.Select(Renamed)]) * leg.Kind switch
        {
            LegKind.Quark => new Term(1, new Factor("T", "charge", outer, inner)),
            LegKind.Antiquark => new Term(-1, new Factor("T", "charge", inner, outer)),
            _ => new Term(Complex.ImaginaryOne, new Factor("f", outer, "charge", inner)),
        };
    }
}

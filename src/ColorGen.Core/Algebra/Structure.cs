using ColorGen.Spellings;

namespace ColorGen.Core.Algebra;

/// <summary>The tensors that the algebra works with. The parser writes all others in terms of these.</summary>
public enum Symbol
{
    /// <summary><c>T(a…,i,j)</c>: generators from a quark index to an antiquark index.</summary>
    QuarkLine = TensorKind.QuarkLine,

    /// <summary><c>Tr(a…)</c>.</summary>
    Trace = TensorKind.Trace,

    /// <summary><c>f(a,b,c)</c>, with [λᵃ,λᵇ] = i f^{abc} λᶜ.</summary>
    StructureConstant = TensorKind.StructureConstant,

    /// <summary><c>F(a,b,c)</c> = (Fᵃ)_bc = i f^{bac}.</summary>
    Adjoint = TensorKind.Adjoint,

    /// <summary><c>d(a,b,c)</c> = tr({λᵃ,λᵇ}λᶜ).</summary>
    Symmetric = TensorKind.Symmetric,
}

/// <summary>One tensor. An index from 0 up is a parton; a negative one is summed, and stands twice in its term.</summary>
public sealed record Factor(Symbol Symbol, params int[] Indices)
{
    /// <summary>How many of the indices, from the first, are adjoint.</summary>
    public int AdjointCount => Symbol == Symbol.QuarkLine ? Indices.Length - 2 : Indices.Length;

    public bool IsVertex => Symbol is not (Symbol.QuarkLine or Symbol.Trace);
}

/// <summary>Coefficient × N^PowerOfN × (i, if imaginary) × a product of tensors in which every parton stands once.</summary>
public sealed record Term(Rational Coefficient, IReadOnlyList<Factor> Factors, int PowerOfN = 0, bool Imaginary = false);

/// <summary>A colour tensor as it is written: a sum of products.</summary>
public sealed record Structure(params IReadOnlyList<Term> Terms)
{
    public static Structure Product(params IReadOnlyList<Factor> factors) => new(new Term(Rational.One, factors));
}

using System.Numerics;
using ColorGen.Core.Processes;
using ColorGen.Core.Requests;

namespace ColorGen.Core.Algebra.Parsing;

/// <summary>Multiplies out sums of terms, within <see cref="StructureLimits"/>. An extent says where a failure points.</summary>
internal sealed class TermArithmetic(TypedText text)
{
    /// <summary>No valid term has more indices than this, nor more tensors.</summary>
    public const int MaxIndices = Process.MaxPartons + 2 * StructureLimits.SummedIndices;

    private static readonly BigInteger s_tooLarge = BigInteger.Pow(10, StructureLimits.Digits);

    private int _products;

    public static RequestException TooManyIndices(TypedText text, Extent extent) =>
        text.PastLimit($"A term has too many indices; at most {StructureLimits.SummedIndices} may be summed.", extent);

    public static RequestException TooManyTerms(TypedText text, Extent extent) =>
        text.PastLimit($"The structure multiplies out to more than {StructureLimits.Terms} terms.", extent);

    public void Add(List<TypedTerm> sum, List<TypedTerm> terms, bool negate, Extent extent)
    {
        CheckCount(sum.Count + terms.Count, extent);
        sum.AddRange(negate ? terms.Select(term => term.Negated) : terms);
    }

    public List<TypedTerm> Multiply(List<TypedTerm> left, List<TypedTerm> right, Extent extent)
    {
        CheckCount(left.Count * right.Count, extent);
        _products += left.Count * right.Count;
        if (_products > StructureLimits.Products)
            throw text.PastLimit($"Multiplying out takes more than {StructureLimits.Products} products. Simplify it.", extent);
        IEnumerable<TypedTerm> products = left.SelectMany(a => right.Select(b => a.Times(b)));
        return [.. (left.Count > 1 && right.Count > 1 ? Collected(products) : products).Select(term => Checked(term, extent))];
    }

    public List<TypedTerm> Reciprocal(List<TypedTerm> divisor, Extent extent) => divisor switch
    {
        [{ Coefficient.Sign: 0 }] => throw text.Error("This divides by zero.", extent),
        [{ Tensors: [] } term] => [term.Reciprocal],
        _ => throw text.Error(
            $"Cannot divide by {text.Quote(extent)}: a divisor is a product of numbers, I and Nc. "
            + "Move any other into the subamplitude.", extent),
    };

    public List<TypedTerm> Power(List<TypedTerm> terms, int exponent, Extent extent)
    {
        List<TypedTerm> factor = exponent < 0 ? Reciprocal(terms, extent) : terms, power = [TypedTerm.One];
        for (int i = 0; i < Math.Abs(exponent); i++)
            power = Multiply(power, factor, extent);
        return power;
    }

    /// <summary>Adds up the terms that differ only in their numbers, so that (1 + I)ⁿ has two terms and not 2ⁿ.</summary>
    private static IEnumerable<TypedTerm> Collected(IEnumerable<TypedTerm> terms) =>
        from alike in terms.GroupBy(term => term.Tensors, ArrayComparer<TypedTensor>.Instance)
        from like in alike.GroupBy(term => (term.PowerOfN, term.Imaginary))
        select like.Aggregate((sum, term) => sum with { Coefficient = sum.Coefficient + term.Coefficient });

    private void CheckCount(int terms, Extent extent)
    {
        if (terms > StructureLimits.Terms)
            throw TooManyTerms(text, extent);
    }

    public TypedTerm Checked(TypedTerm term, Extent extent)
    {
        if (term.Tensors.Length > MaxIndices)
            throw TooManyIndices(text, extent);
        if (Math.Abs(term.PowerOfN) > StructureLimits.Power)
            throw text.PastLimit($"A term's power of Nc may be at most {StructureLimits.Power}, up or down.", extent);
        if (BigInteger.Max(BigInteger.Abs(term.Coefficient.Numerator), term.Coefficient.Denominator) >= s_tooLarge)
            throw text.PastLimit($"A coefficient has more than {StructureLimits.Digits} digits.", extent);
        return term;
    }
}

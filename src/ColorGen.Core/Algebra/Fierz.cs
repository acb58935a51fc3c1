using System.Numerics;
using ColorGen.Core.Processes;

namespace ColorGen.Core.Algebra;

/// <summary>Removes every summed index from a structure, exactly and for any N.</summary>
public static class Fierz
{
    /// <summary>
    /// The largest whole weight. Two coefficients of 30 digits fit over their common denominator; thousands of them may not.
    /// </summary>
    private static readonly BigInteger s_largestWeight = BigInteger.One << 256;

    /// <summary>The structure as traces and open strings, with tr(λᵃλᵇ) = δ.</summary>
    public static Tensor Expand(Structure structure, Process process, CancellationToken cancellation)
    {
        Term[] terms = [.. structure.Terms.Where(term => term.Coefficient.Sign != 0)];
        Rational scale = terms.Aggregate(Rational.Zero, (common, term) => Rational.CommonFactor(common, term.Coefficient));
        TraceSumBuilder real = new(), imaginary = new();
        foreach (Term term in terms)
        {
            // f = −i [Tr(a,b,c) − Tr(b,a,c)], so each f brings i³. The powers of i are counted modulo 4.
            int fs = term.Factors.Count(factor => factor.Symbol == Symbol.StructureConstant);
            int turns = (3 * fs + (term.Imaginary ? 1 : 0)) % 4;
            Rational coefficient = turns < 2 ? term.Coefficient : -term.Coefficient;
            BigInteger value = (coefficient / scale).Numerator;
            if (BigInteger.Abs(value) > s_largestWeight)
                throw new OverflowException();
            TraceSumBuilder part = turns % 2 == 0 ? real : imaginary;
            foreach ((Monomial monomial, int sign, int power) in new ColorLines(term).Routings(cancellation))
            {
                if (!monomial.Vanishes(process))
                    part.Add(monomial, sign > 0 ? value : -value, term.PowerOfN + power);
            }
        }
        return new Tensor(real.Build(scale), imaginary.Build(scale));
    }

    /// <summary>How many ways of routing the colour lines <see cref="Expand"/> goes through.</summary>
    public static double Work(Structure structure) => structure.Terms.Sum(term => Math.Pow(2, new ColorLines(term).Choices));
}

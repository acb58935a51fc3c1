namespace ColorGen.Core.Algebra;

/// <summary>
/// Converts structures between the two normalizations. Halving the trace puts 1/√2 on each generator and vertex, which comes
/// to 2^(vertices − summed gluons) on a term, besides the 1/√2 for each external gluon that matrices carry.
/// </summary>
public static class Generators
{
    public static Structure FromHalf(Structure structure) => Rescale(structure, 2);

    public static Structure ToHalf(Structure structure) => Rescale(structure, new Rational(1, 2));

    private static Structure Rescale(Structure structure, Rational factor) =>
        new([.. structure.Terms.Select(term => term with { Coefficient = term.Coefficient * factor.Pow(Excess(term)) })]);

    private static int Excess(Term term)
    {
        int summedEnds = term.Factors.Sum(factor => factor.Indices.Take(factor.AdjointCount).Count(index => index < 0));
        return term.Factors.Count(factor => factor.IsVertex) - summedEnds / 2;
    }
}

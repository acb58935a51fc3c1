using ColorGen.Core.Algebra;

namespace ColorGen.Core.Bases;

/// <summary>
/// Primitives with quark lines whose loop holds a gluon, after Kälin (arXiv:1712.03539) and Ochirov and Page (arXiv:1612.04366,
/// 1908.02695). Only outermost lines turn left, and not the one that holds the first leg. A structure is a ring with a summed
/// gluon in each gap between items: a lone gluon is a link F, and a line is a link T with what it encloses by the tree rule.
/// </summary>
internal sealed class MixedLoopBasis(BasisContext context) : RoutedBasis(context, SlotKind.Loops, IsIndependent)
{
    public override string Rule => Process.Quarks.Length == 1
        ? "The paper's primitives A^{R,[1]}(qb,alpha,q,beta), for each way to order the gluons into two lists alpha and beta. "
            + "Each multiplies T(y,beta,x,q,qb) times the chain F(alpha1,x,x1) F(alpha2,x1,x2) ... that ends in y."
        : "Primitives with a gluon in the loop, for each pairing that the flavours allow and each ordering from the first "
            + "antiquark in which no lines cross. 2-1R says that the line from quark 2 to antiquark 1 turns right: the loop is "
            + "on the side of the legs from 1 on to 2. Only outermost lines turn left (L), and not that of the first leg. A "
            + "structure is a ring with a link F(a,x,y) for each lone gluon and T(x,...,y,i,j) for each outermost line "
            + "(arXiv:1712.03539). You supply the Fermi sign.";

    public override Basis WithGluonsForPhotons(BasisContext parent) => new MixedLoopBasis(parent);

    protected override Structure StructureOf(SlotKey key)
    {
        if (key.Lines.Length == 1)
            return OneLine(key);
        int[][] items = Routings.Items(key);
        int used = items.Length;
        List<Term> terms = [new(Rational.One, [])];
        for (int k = 0; k < items.Length; k++)
        {
            Term[] links = [.. Links(items[k], before: -1 - k, after: -1 - (k + 1) % items.Length, used)];
            terms = [.. terms.SelectMany(_ => links, Product)];
            used += links[0].Factors.Count - 1;
        }
        return new Structure(terms);
    }

    private static bool IsIndependent(SlotKey key)
    {
        int[] free = [.. Routings.Items(key).Where(item => !item.Contains(key.Ordering[0])).Select(item => item[0])];
        return key.Lines.All(line => line.Turn == LoopTurn.Right || free.Contains(line.Antiquark));
    }

    private static Term Product(Term a, Term b) => new(a.Coefficient * b.Coefficient, [.. a.Factors, .. b.Factors]);

    /// <summary>The terms of one item's factor, between two summed gluons of the ring.</summary>
    private IEnumerable<Term> Links(int[] item, int before, int after, int used)
    {
        if (item is [int gluon])
        {
            yield return new Term(Rational.One, [new Factor(Symbol.Adjoint, gluon, before, after)]);
            yield break;
        }
        bool turnsRight = Process.Quarks.Contains(item[0]);
        foreach (Enclosure inside in TreeRule.Read(Process, item.Take(item.Length - 1).Skip(1), used))
        {
            int[] line = turnsRight
                ? [before, .. inside.Outer, after, item[0], item[^1]]
                : [after, .. inside.Outer.Reversed(), before, item[^1], item[0]];
            int sign = turnsRight ? inside.Sign : inside.Sign * Permutations.Sign(inside.Outer.Length);
            yield return new Term(sign, [new Factor(Symbol.QuarkLine, line), .. inside.InnerLines]);
        }
    }

    /// <summary>The ring for one line, as in the paper: A^{R,[1]}(q̄,α,q,β) multiplies T(x₂,β,x₁,q,q̄) (F^α)_{x₁x₂}.</summary>
    private Structure OneLine(SlotKey key)
    {
        (int[] alpha, int[] beta) = Sides(key);
        int[] line = [alpha.Length == 0 ? -1 : -2, .. beta, -1, key.Lines[0].Quark, key.Lines[0].Antiquark];
        return Structure.Product([new Factor(Symbol.QuarkLine, line), .. AdjointChain(alpha, -1, -2, used: 2)]);
    }
}

using System.Numerics;
using ColorGen.Relations;

namespace ColorGen;

public static partial class TreeRelations
{
    /// <summary>Checks the (n−1)! trees of n gluons for reflection, U(1) decoupling and the Kleiss–Kuijf relation.</summary>
    /// <param name="basis">The trace basis of a process of three or more gluons and no quarks.</param>
    /// <param name="trees">The coefficients of its traces, such as MadGraph's JAMPs.</param>
    /// <exception cref="ArgumentException">The basis is of another kind, or the length is wrong.</exception>
    public static GluonTreeReport CheckGluonTrees(SubamplitudeBasis basis, ReadOnlySpan<Complex> trees)
    {
        ArgumentNullException.ThrowIfNull(basis);
        if (!GluonTrees.IsTraceBasis(basis))
        {
            throw new ArgumentException(
                "The basis must hold all single traces of three or more gluons: a TraceBasis, or a TreeBasis with Basis = Trace.",
                nameof(basis));
        }
        CheckLength(basis, trees);
        var values = trees.ToArray();
        return new GluonTrees(basis[0].Legs.AsSpan(), legs => values[basis.IndexOf(legs)]).Check();
    }

    /// <summary>Checks a function for gluon trees against reflection, U(1) decoupling and the Kleiss–Kuijf relation.</summary>
    /// <param name="gluons">The leg numbers of three to ten gluons.</param>
    /// <param name="tree">The tree of an ordering. It is called once for each one that starts with the first gluon.</param>
    /// <exception cref="ArgumentException">There are too few or too many gluons, or one is named twice.</exception>
    public static GluonTreeReport CheckGluonTrees(ReadOnlySpan<int> gluons, Func<ReadOnlySpan<int>, Complex> tree)
    {
        ArgumentNullException.ThrowIfNull(tree);
        if (gluons.Length is < 3 or > GluonTrees.MaxGluons || gluons.ToArray().Distinct().Count() != gluons.Length)
            throw new ArgumentException($"Expected 3 to 10 different legs, not {Ordering.Format(gluons)}.", nameof(gluons));
        return new GluonTrees(gluons, tree).Check();
    }
}

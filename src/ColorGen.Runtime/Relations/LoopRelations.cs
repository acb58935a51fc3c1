using System.Numerics;
using ColorGen.Relations;

namespace ColorGen;

/// <summary>The relation between one-loop primitives and trees, to check primitives of your own.</summary>
public static class LoopRelations
{
    /// <summary>
    /// Checks the poles of each primitive against the tree of its ordering. The partons must be massless, and the primitives
    /// unrenormalized and without c_Γ.
    /// </summary>
    /// <param name="treeBasis">The <c>TreeBasis</c> of a class with the minimal basis.</param>
    /// <param name="tree">The trees of one point and one set of helicities, with their Fermi signs.</param>
    /// <param name="loopBasis">The <c>LoopBasis</c> or the <c>QuarkLoopBasis</c> of that class.</param>
    /// <param name="doublePoles">The coefficient of 1/ε² in each of its slots.</param>
    /// <param name="singlePoles">The coefficient of 1/ε in each.</param>
    /// <param name="invariant">(p_i + p_j)²/μ² for two leg numbers, with all momenta outgoing.</param>
    /// <param name="tolerance">The largest difference that counts as rounding, as a fraction of the largest tree.</param>
    /// <exception cref="ArgumentException">A basis is of another kind, a length is wrong, or the trees are all zero.</exception>
    public static PoleReport CheckPoles(
        SubamplitudeBasis treeBasis,
        ReadOnlySpan<Complex> tree,
        SubamplitudeBasis loopBasis,
        ReadOnlySpan<Complex> doublePoles,
        ReadOnlySpan<Complex> singlePoles,
        Func<int, int, double> invariant,
        double tolerance = 1e-8)
    {
        ArgumentNullException.ThrowIfNull(treeBasis);
        ArgumentNullException.ThrowIfNull(loopBasis);
        ArgumentNullException.ThrowIfNull(invariant);
        if (!(tolerance >= 0))
            throw new ArgumentOutOfRangeException(nameof(tolerance), tolerance, "The tolerance must be zero or more.");
        CheckBases(treeBasis, loopBasis);
        TreeRelations.CheckLength(treeBasis, tree);
        TreeRelations.CheckLength(loopBasis, doublePoles);
        TreeRelations.CheckLength(loopBasis, singlePoles);

        double largest = 0;
        foreach (var value in tree)
            largest = Math.Max(largest, value.Magnitude);
        if (!(largest > 0 && double.IsFinite(largest)))
            throw new ArgumentException("The trees must be finite, and not all zero. Choose other helicities.", nameof(tree));

        var trees = new Complex[loopBasis.Count];
        var found = new Poles[loopBasis.Count];
        for (int i = 0; i < trees.Length; i++)
        {
            var slot = loopBasis[i];
            trees[i] = TreeRelations.TreeOfOrdering(treeBasis, tree, slot.QuarkLines.AsSpan(), slot.Legs.AsSpan()) / largest;
            found[i] = new Poles(doublePoles[i] / largest, singlePoles[i] / largest);
        }
        return new PoleCheck(loopBasis, trees, found, invariant, tolerance).Report();
    }

    private static void CheckBases(SubamplitudeBasis treeBasis, SubamplitudeBasis loopBasis)
    {
        if (treeBasis.Kind != SlotKind.Trees)
            throw new ArgumentException("The basis must be the TreeBasis of a class with Basis = Minimal.", nameof(treeBasis));
        if (loopBasis.Count == 0)
            return;
        if (loopBasis.Kind is not (SlotKind.Loops or SlotKind.QuarkLoops))
        {
            throw new ArgumentException(
                "The basis must be the LoopBasis or QuarkLoopBasis of a class with Basis = Minimal, built with this version.",
                nameof(loopBasis));
        }
        var pairings = Pairing.AllOf(treeBasis);
        bool sameLegs = loopBasis[0].Legs.Order().SequenceEqual(treeBasis[0].Legs.Order());
        if (!sameLegs || !Pairing.Distinct(loopBasis).All(own => pairings.Any(pairing => pairing.Is(own.Lines.AsSpan()))))
            throw new ArgumentException("The two bases belong to different processes.", nameof(loopBasis));
    }
}

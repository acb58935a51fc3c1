using System.Numerics;
using System.Runtime.CompilerServices;
using ColorGen.Relations;

namespace ColorGen;

/// <summary>The linear relations between colour-ordered trees: to get any ordering, and to check a set of your own.</summary>
public static partial class TreeRelations
{
    /// <summary>
    /// The tree of any ordering, from those of a minimal basis: by the Kleiss–Kuijf relation and, for several quark lines,
    /// Melia's. It is zero if quark lines cross. Allocates nothing once warm.
    /// </summary>
    /// <param name="basis">The <c>TreeBasis</c> of a class with the minimal basis.</param>
    /// <param name="tree">The subamplitudes of that basis.</param>
    /// <param name="legs">Every coloured leg once, in cyclic order from any of them.</param>
    /// <exception cref="ArgumentException">
    /// The basis is not minimal, a length or a leg is wrong, or identical quarks can be paired in several ways in this ordering.
    /// </exception>
    public static Complex TreeOfOrdering(SubamplitudeBasis basis, ReadOnlySpan<Complex> tree, params ReadOnlySpan<int> legs)
    {
        Pairing? planar = null;
        foreach (var pairing in CheckedPairings(basis, tree, legs))
        {
            if (pairing.Crosses(legs))
                continue;
            if (planar is not null)
            {
                throw new ArgumentException(
                    $"The ordering {Ordering.Format(legs)} is ambiguous: its quark lines can be {planar} or {pairing}. "
                    + "Pass the pairing to TreeRelations.TreeOfOrdering.", nameof(legs));
            }
            planar = pairing;
        }
        return planar is null ? Complex.Zero : new MinimalTrees(basis, tree, planar).Of(legs);
    }

    /// <summary>
    /// The tree of any ordering for one pairing of identical quarks. It carries the Fermi sign that the slots of that pairing
    /// carry, and is zero if the lines cross. Allocates nothing once warm.
    /// </summary>
    /// <param name="basis">The <c>TreeBasis</c> of a class with the minimal basis.</param>
    /// <param name="tree">The subamplitudes of that basis.</param>
    /// <param name="pairing">The quark lines in any order, such as the <c>QuarkLines</c> of a slot.</param>
    /// <param name="legs">Every coloured leg once, in cyclic order from any of them.</param>
    /// <exception cref="ArgumentException">The basis is not minimal, or the pairing, a length or a leg is wrong.</exception>
    public static Complex TreeOfOrdering(
        SubamplitudeBasis basis, ReadOnlySpan<Complex> tree, ReadOnlySpan<QuarkLine> pairing, params ReadOnlySpan<int> legs)
    {
        var pairings = CheckedPairings(basis, tree, legs);
        foreach (var known in pairings)
        {
            if (known.Is(pairing))
                return new MinimalTrees(basis, tree, known).Of(legs);
        }
        string choices = pairings[0].Lines.IsEmpty ? "absent" : string.Join<Pairing>(" or ", pairings);
        throw new ArgumentException($"No such pairing: the (quark,antiquark) lines here are {choices}.", nameof(pairing));
    }

    private static Pairing[] CheckedPairings(SubamplitudeBasis basis, ReadOnlySpan<Complex> tree, ReadOnlySpan<int> legs)
    {
        ArgumentNullException.ThrowIfNull(basis);
        var pairings = Pairing.AllOf(basis);
        CheckLength(basis, tree);
        var colored = basis[0].Legs.AsSpan();
        if (legs.Length != colored.Length || colored.ContainsAnyExcept(legs))
        {
            throw new ArgumentException(
                $"{Ordering.Format(legs)} is not an ordering of the coloured legs {Ordering.Format([.. basis[0].Legs.Sort()])}.",
                nameof(legs));
        }
        return pairings;
    }

    internal static void CheckLength(
        SubamplitudeBasis basis, ReadOnlySpan<Complex> values, [CallerArgumentExpression(nameof(values))] string? name = null)
    {
        if (values.Length != basis.Count)
            throw new ArgumentException($"Expected {basis.Count} subamplitudes, but {name} has {values.Length}.", name);
    }
}

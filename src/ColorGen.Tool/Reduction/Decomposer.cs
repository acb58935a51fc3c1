using ColorGen.Core.Algebra;
using ColorGen.Core.Algebra.Parsing;
using ColorGen.Core.Bases;
using ColorGen.Core.Requests;

namespace ColorGen.Tool.Reduction;

/// <summary>How much of one slot's structure a tensor holds.</summary>
internal sealed record Component(Basis Basis, int Slot, RationalFunction Real, RationalFunction Imaginary);

/// <summary>Writes a colour tensor in a basis, by the identities that hold for every N: Jacobi, commutators and Fierz.</summary>
internal static class Decomposer
{
    /// <summary>
    /// The components that are not zero, or null if the structure lies outside the bases. Of several answers, one that is free
    /// of N is preferred, then one from a single basis.
    /// </summary>
    /// <param name="text">The structure, in the normalization of the bases.</param>
    /// <param name="argument">What problems call that text.</param>
    /// <param name="bases">One or more bases of one process.</param>
    /// <param name="nc">A value to put for N, or null.</param>
    public static IReadOnlyList<Component>? Of(string text, string argument, IReadOnlyList<Basis> bases, int? nc)
    {
        BasisContext context = bases[0].Context;
        Tensor tensor = Basis.OfStructures(context, [text], argument).Expand(0);
        var planarity = new Planarity(StructureParser.Parse(text, context.Process, context.Normalization, new Place(argument)));
        IEnumerable<IReadOnlyList<Basis>> choices =
            bases.Count == 1 ? [bases] : [.. bases.Select(basis => (Basis[])[basis]), bases];
        return ((bool[])[true, false])
            .SelectMany(freeOfN => choices.Select(choice => Solve(tensor, planarity, choice, freeOfN ? null : nc, freeOfN)))
            .FirstOrDefault(components => components is not null);
    }

    private static Component[]? Solve(Tensor target, Planarity planarity, IReadOnlyList<Basis> bases, int? nc, bool freeOfN)
    {
        CancellationToken cancellation = bases[0].Context.Cancellation;
        var likeness = new Likeness(target);

        // Taking the slots that resemble the target first keeps the answer short where the basis is dependent.
        var slots = bases
            .SelectMany(basis => Enumerable.Range(0, basis.Count)
                .Select(slot => (Basis: basis, Slot: slot, Tensor: basis.Expand(slot))))
            .OrderByDescending(slot => (planarity.Allows(slot.Basis.Ordering(slot.Slot)), likeness.Of(Heed(slot.Tensor))))
            .ToArray();
        var numbers = new Coefficients();
        var columns = new TensorColumns([.. slots.Select(slot => slot.Tensor)], target, nc, freeOfN, numbers, cancellation);
        long entries = slots.Sum(slot => (long)slot.Tensor.Real.Count + slot.Tensor.Imaginary.Count);
        int[]? solution = columns.Reach(target)
            ? new Elimination(numbers, cancellation)
                .Solve([.. slots.SelectMany(slot => columns.Of(Heed(slot.Tensor)))], columns.Of(target)[0], entries)
            : null;
        return solution is null
            ? null
            : [.. slots
                .Select((slot, k) => new Component(slot.Basis, slot.Slot, numbers[solution[2 * k]], numbers[solution[2 * k + 1]]))
                .Where(component => !component.Real.IsZero || !component.Imaginary.IsZero)
                .OrderBy(component => (component.Basis != bases[0], component.Slot))];

        Tensor Heed(Tensor tensor)
        {
            cancellation.ThrowIfCancellationRequested();
            return tensor;
        }
    }
}

using ColorGen.Core.Algebra;
using ColorGen.Core.Bases;

namespace ColorGen.Core.Reduction;

/// <summary>How much of one slot's structure a tensor holds.</summary>
public sealed record Component(Basis Basis, int Slot, RationalFunction Real, RationalFunction Imaginary);

/// <summary>Writes a colour tensor in a basis, by the identities that hold for every N: Jacobi, commutators and Fierz.</summary>
public static class Reducer
{
    /// <summary>
    /// The components that are not zero, or null if the tensor lies outside the bases. Of several answers, one from a single
    /// basis is preferred, and one that is free of N.
    /// </summary>
    /// <param name="tensor">What to write.</param>
    /// <param name="bases">One or more bases of the tensor's process.</param>
    /// <param name="nc">A value to put for N, or null.</param>
    public static IReadOnlyList<Component>? Reduce(Tensor tensor, IReadOnlyList<Basis> bases, int? nc)
    {
        IEnumerable<IReadOnlyList<Basis>> choices = bases.Count == 1 ? [bases] : [.. bases.Select(basis => (Basis[])[basis]), bases];
        IReadOnlyList<Component>? found = null;
        foreach (IReadOnlyList<Basis> choice in choices)
        {
            IReadOnlyList<Component>? general = Solve(tensor, choice, nc, freeOfN: false, out bool unique);
            if (general is null)
                continue;
            found ??= general;
            if (general.All(component => component.Real.IsNumber && component.Imaginary.IsNumber))
                return general;
            if (!unique && Solve(tensor, choice, nc, freeOfN: true, out _) is { } plain)
                return plain;
        }
        return found;
    }

    private static Component[]? Solve(Tensor target, IReadOnlyList<Basis> bases, int? nc, bool freeOfN, out bool unique)
    {
        CancellationToken cancellation = bases[0].Context.Cancellation;
        (Basis Basis, int Slot)[] slots = [.. bases.SelectMany(basis => Enumerable.Range(0, basis.Count).Select(slot => (basis, slot)))];
        Tensor[] tensors = Each(slots, slot => slot.Basis.Expand(slot.Slot));
        var numbers = new Coefficients();
        var columns = new TensorColumns([.. tensors, target], nc, freeOfN, numbers, cancellation);
        var elimination = new Elimination([.. Each(tensors, columns.Of).SelectMany(pair => pair)], numbers, cancellation);
        int[]? solution = elimination.Solve(columns.Of(target)[0]);
        unique = elimination.IsUnique;
        return solution is null
            ? null
            : [.. slots.Select((slot, k) => new Component(slot.Basis, slot.Slot, numbers[solution[2 * k]], numbers[solution[2 * k + 1]]))
                .Where(component => !component.Real.IsZero || !component.Imaginary.IsZero)];

        TOut[] Each<TIn, TOut>(TIn[] items, Func<TIn, TOut> convert) => Array.ConvertAll(items, item =>
        {
            cancellation.ThrowIfCancellationRequested();
            return convert(item);
        });
    }
}

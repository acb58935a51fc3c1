using System.Numerics;
using ColorGen.Core.Algebra;
using ColorGen.Core.Matrices;

namespace ColorGen.Core.Maps;

/// <summary>
/// Writes tensors in a basis, with coefficients that are free of N.
/// <para>
/// A product of traces with a power of N is an axis. Ladders and rings are triangular: some slot has an axis that no other has,
/// and once that slot is set aside so has another. In that order, each slot's coefficient is read off its own axis and the slot
/// is subtracted. A tensor lies in the basis if nothing is left, so an answer is always checked in full.
/// </para>
/// </summary>
internal sealed class Projection
{
    private readonly Dictionary<(Monomial Monomial, int Power), int> _axes = [];
    private readonly List<Pivot> _pivots = [];
    private readonly int _slots;
    private readonly CancellationToken _cancellation;

    // For each axis: the pivot that is read off it, or −1; and what is left of the tensor at hand.
    private readonly int[] _pivotOf;
    private readonly BigInteger[] _rest;

    public Projection(ITensorList basis, CancellationToken cancellation)
    {
        (_slots, _cancellation) = (basis.Count, cancellation);
        Vector[] vectors = Arrays.Of(basis.Count, slot => VectorOf(basis[slot]));
        _pivotOf = Arrays.Of(_axes.Count, _ => -1);
        _rest = new BigInteger[_axes.Count];
        FindPivots(vectors);
    }

    /// <summary>The map from the tensors' coefficients to those of the basis, or null if a tensor lies outside it.</summary>
    public SparseMap? Of(ITensorList tensors)
    {
        var map = new SparseMapBuilder(_slots);
        for (int column = 0; column < tensors.Count; column++)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (Solve(tensors[column]) is not { } terms)
                return null;
            foreach (MapTerm term in terms)
                map.Add(term.Column, column, term.Weight);
        }
        return map.Build(tensors.Count);
    }

    private Vector VectorOf(TraceSum tensor)
    {
        _cancellation.ThrowIfCancellationRequested();
        int[] axes = Arrays.Of(tensor.Count, k => _axes.Number((tensor.Monomials[k], tensor.Weights[k].Power)));
        return new Vector(tensor.Scale, axes, tensor.Weights);
    }

    private void FindPivots(Vector[] vectors)
    {
        // The slots that remain on an axis are known by their number and their exclusive or, which names the last one.
        int[] counts = new int[_axes.Count], slots = new int[_axes.Count];
        for (int slot = 0; slot < vectors.Length; slot++)
        {
            foreach (int axis in vectors[slot].Axes)
                (counts[axis], slots[axis]) = (counts[axis] + 1, slots[axis] ^ slot);
        }
        var alone = new Queue<int>(Arrays.IndicesWhere(counts.Length, axis => counts[axis] == 1));
        while (alone.Count > 0)
        {
            int own = alone.Dequeue(), slot = slots[own];
            if (counts[own] != 1)
                continue;
            Vector vector = vectors[slot];
            _pivotOf[own] = _pivots.Count;
            _pivots.Add(new Pivot(slot, vector, own, vector.Weights[Array.IndexOf(vector.Axes, own)].Value));
            foreach (int axis in vector.Axes)
            {
                slots[axis] ^= slot;
                if (--counts[axis] == 1)
                    alone.Enqueue(axis);
            }
        }
    }

    /// <summary>The slots of a tensor with their coefficients, or null.</summary>
    private List<MapTerm>? Solve(TraceSum tensor)
    {
        var due = new SortedSet<int>();
        int left = 0;
        for (int k = 0; k < tensor.Count; k++)
        {
            if (!_axes.TryGetValue((tensor.Monomials[k], tensor.Weights[k].Power), out int axis))
                return Outside();
            Add(axis, tensor.Weights[k].Value);
        }
        var terms = new List<MapTerm>();
        while (due.Count > 0)
        {
            Pivot pivot = _pivots[due.Min];
            BigInteger multiple = BigInteger.DivRem(_rest[pivot.Axis], pivot.Value, out BigInteger remainder);
            if (remainder != 0)
                return Outside();
            terms.Add(new MapTerm(pivot.Slot, tensor.Scale / pivot.Vector.Scale * multiple));
            for (int k = 0; k < pivot.Vector.Axes.Length; k++)
                Add(pivot.Vector.Axes[k], -multiple * pivot.Vector.Weights[k].Value);
        }
        return left == 0 ? terms : Outside();

        void Add(int axis, BigInteger value)
        {
            BigInteger before = _rest[axis], after = _rest[axis] = before + value;
            left += (after != 0 ? 1 : 0) - (before != 0 ? 1 : 0);
            if (_pivotOf[axis] >= 0)
                _ = after != 0 ? due.Add(_pivotOf[axis]) : due.Remove(_pivotOf[axis]);
        }
    }

    private List<MapTerm>? Outside()
    {
        Array.Clear(_rest, 0, _rest.Length);
        return null;
    }

    private sealed record Vector(Rational Scale, int[] Axes, Weight[] Weights);

    /// <summary>A slot, the axis that its coefficient is read off, and its value there.</summary>
    private sealed record Pivot(int Slot, Vector Vector, int Axis, BigInteger Value);
}

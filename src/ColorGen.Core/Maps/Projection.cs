using System.Numerics;
using ColorGen.Core.Algebra;
using ColorGen.Core.Matrices;

namespace ColorGen.Core.Maps;

/// <summary>
/// Writes tensors in a basis, with coefficients that are free of N.
/// <para>
/// A tensor is a vector with a coordinate for each monomial, which is a product of traces times a power of N. Ladders and rings
/// are triangular: some slot has a monomial that no other has, and once that slot is set aside so has another. So this is back
/// substitution: in that order, each slot's coefficient is read off its own monomial, and the slot is subtracted. A tensor lies
/// in the basis if nothing is left, so an answer is always checked in full.
/// </para>
/// </summary>
internal sealed class Projection
{
    private readonly Dictionary<(Monomial Monomial, int Power), int> _coordinates = [];
    private readonly List<Pivot> _pivots = [];
    private readonly int _slots;
    private readonly CancellationToken _cancellation;

    // For each coordinate: the pivot that is read off it, or −1; and what is left of the tensor at hand.
    private readonly int[] _pivotOf;
    private readonly BigInteger[] _rest;

    public Projection(ITensorList basis, CancellationToken cancellation)
    {
        (_slots, _cancellation) = (basis.Count, cancellation);
        Vector[] vectors = Arrays.Of(basis.Count, slot => VectorOf(basis[slot]));
        _pivotOf = Arrays.Of(_coordinates.Count, _ => -1);
        _rest = new BigInteger[_coordinates.Count];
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
        int[] coordinates = Arrays.Of(tensor.Count, k => _coordinates.Number((tensor.Monomials[k], tensor.Weights[k].Power)));
        return new Vector(tensor.Scale, coordinates, tensor.Weights);
    }

    private void FindPivots(Vector[] vectors)
    {
        // Each coordinate keeps the count and the exclusive or of the slots that still have it. The latter is then the last slot.
        int[] counts = new int[_coordinates.Count], slots = new int[_coordinates.Count];
        for (int slot = 0; slot < vectors.Length; slot++)
        {
            foreach (int coordinate in vectors[slot].Coordinates)
                (counts[coordinate], slots[coordinate]) = (counts[coordinate] + 1, slots[coordinate] ^ slot);
        }
        var alone = new Queue<int>(Arrays.IndicesWhere(counts.Length, k => counts[k] == 1));
        while (alone.Count > 0)
        {
            int own = alone.Dequeue(), slot = slots[own];
            if (counts[own] != 1)
                continue;
            Vector vector = vectors[slot];
            _pivotOf[own] = _pivots.Count;
            _pivots.Add(new Pivot(slot, vector, own, vector.Weights[Array.IndexOf(vector.Coordinates, own)].Value));
            foreach (int coordinate in vector.Coordinates)
            {
                slots[coordinate] ^= slot;
                if (--counts[coordinate] == 1)
                    alone.Enqueue(coordinate);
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
            if (!_coordinates.TryGetValue((tensor.Monomials[k], tensor.Weights[k].Power), out int coordinate))
                return Outside();
            Add(coordinate, tensor.Weights[k].Value);
        }
        var terms = new List<MapTerm>();
        while (due.Count > 0)
        {
            Pivot pivot = _pivots[due.Min];
            BigInteger multiple = BigInteger.DivRem(_rest[pivot.Coordinate], pivot.Value, out BigInteger remainder);
            if (remainder != 0)
                return Outside();
            terms.Add(new MapTerm(pivot.Slot, tensor.Scale / pivot.Vector.Scale * multiple));
            for (int k = 0; k < pivot.Vector.Coordinates.Length; k++)
                Add(pivot.Vector.Coordinates[k], -multiple * pivot.Vector.Weights[k].Value);
        }
        return left == 0 ? terms : Outside();

        void Add(int coordinate, BigInteger value)
        {
            BigInteger before = _rest[coordinate], after = _rest[coordinate] = before + value;
            left += (after != 0 ? 1 : 0) - (before != 0 ? 1 : 0);
            if (_pivotOf[coordinate] >= 0)
                _ = after != 0 ? due.Add(_pivotOf[coordinate]) : due.Remove(_pivotOf[coordinate]);
        }
    }

    private List<MapTerm>? Outside()
    {
        Array.Clear(_rest, 0, _rest.Length);
        return null;
    }

    private sealed record Vector(Rational Scale, int[] Coordinates, Weight[] Weights);

    /// <summary>A slot, the coordinate that its coefficient is read off, and its value there.</summary>
    private sealed record Pivot(int Slot, Vector Vector, int Coordinate, BigInteger Value);
}

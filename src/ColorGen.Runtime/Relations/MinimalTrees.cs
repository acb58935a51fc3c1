using System.Numerics;

namespace ColorGen.Relations;

/// <summary>The trees of one pairing in a minimal basis, from which those of all other orderings follow.</summary>
internal readonly ref struct MinimalTrees(SubamplitudeBasis basis, ReadOnlySpan<Complex> tree, Pairing pairing)
{
    private readonly ReadOnlySpan<Complex> _tree = tree;

    public Complex Of(ReadOnlySpan<int> legs)
    {
        if (legs.Length < 3)
            return _tree[0];

        // The basis keeps two legs adjacent: (q̄, q, σ) or, for gluons, (1, σ, n) = (n, 1, σ).
        var slot = basis[0].Legs;
        var (first, second) = pairing.Lines.IsEmpty ? (slot[^1], slot[0]) : (slot[0], pairing.QuarkOf(slot[0]));
        Span<int> rotated = stackalloc int[legs.Length];
        Span<int> ordering = stackalloc int[legs.Length];
        Ordering.Rotate(legs, first, rotated);
        (ordering[0], ordering[1]) = (first, second);

        // Kleiss–Kuijf: A(1,α,2,β) = (−1)^|α| Σ A(1,2,σ) over the shuffles σ of α reversed with β.
        int split = rotated.IndexOf(second);
        var alpha = rotated[1..split];
        alpha.Reverse();
        var sum = Complex.Zero;
        for (var shuffle = new Shuffle(alpha, rotated[(split + 1)..], ordering[2..]); shuffle.MoveNext();)
            sum += OfAdjacent(ordering);
        return Ordering.Sign(alpha.Length) * sum;
    }

    // The first two legs are in place, but the other quark lines may cross or point the wrong way.
    private Complex OfAdjacent(ReadOnlySpan<int> legs)
    {
        if (pairing.Crosses(legs))
            return Complex.Zero;

        // The recursion ends, since turning a line round only moves its neighbours to a deeper level of brackets.
        foreach (var line in pairing.Lines)
        {
            int open = legs.IndexOf(line.Antiquark), close = legs.IndexOf(line.Quark);
            if (open > 0 && open < close)
                return Turned(legs, open, close);
        }

        Span<int> slot = stackalloc int[legs.Length];
        Ordering.Rotate(legs, basis[0].Legs[0], slot);
        return _tree[basis.IndexOf(slot)];
    }

    // Melia's relation for a line with u before it and v behind it, all inside the next line out:
    // A(… u q̄ w q v …) = −(−1)^|w| Σ A(… u₁ q σ q̄ v₂ …)
    // over the cuts u = u₁u₂, v = v₁v₂ and the shuffles σ of u₂, wᵀ and v₁.
    private Complex Turned(ReadOnlySpan<int> legs, int open, int close)
    {
        var (start, end) = Room(legs, open);
        var inside = Ordering.Reverse(legs[(open + 1)..close], stackalloc int[legs.Length]);
        Span<int> merged = stackalloc int[legs.Length];
        Span<int> ordering = stackalloc int[legs.Length];
        var sum = Complex.Zero;
        for (int left = start; left <= open; left++)
        {
            for (int right = close; right < end; right++)
            {
                legs.CopyTo(ordering);
                (ordering[left], ordering[right]) = (legs[close], legs[open]);
                var withLeft = merged[..(close - left - 1)];
                var fromRight = legs[(close + 1)..(right + 1)];
                for (var outer = new Shuffle(legs[left..open], inside, withLeft); outer.MoveNext();)
                {
                    for (var inner = new Shuffle(withLeft, fromRight, ordering[(left + 1)..]); inner.MoveNext();)
                        sum += OfAdjacent(ordering);
                }
            }
        }
        return -Ordering.Sign(inside.Length) * sum;
    }

    // The places inside the innermost line around a place.
    private (int Start, int End) Room(ReadOnlySpan<int> legs, int place)
    {
        var room = (Start: 2, End: legs.Length);
        foreach (var line in pairing.Lines)
        {
            var (open, close) = Pairing.Ends(line, legs);
            if (room.Start <= open && open < place && place < close)
                room = (open + 1, close);
        }
        return room;
    }
}

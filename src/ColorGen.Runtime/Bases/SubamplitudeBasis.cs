using System.Collections;
using System.Numerics;
using ColorGen.Relations;

namespace ColorGen;

/// <summary>The subamplitudes of an input span, slot by slot.</summary>
public sealed class SubamplitudeBasis : IReadOnlyList<Subamplitude>
{
    // With orders, only the first slot is listed.
    private readonly Subamplitude[] _slots;
    private readonly GluonOrders? _orders;

    internal SubamplitudeBasis(Subamplitude[] slots, SlotKind kind, GluonOrders? orders = null) =>
        (_slots, Kind, _orders) = (slots, kind, orders);

    /// <summary>The basis without slots.</summary>
    public static SubamplitudeBasis Empty { get; } = new([], SlotKind.Coefficients);

    /// <summary>The number of slots.</summary>
    public int Count => _orders?.Count ?? _slots.Length;

    internal SlotKind Kind { get; }

    /// <summary>Slots among which every pairing of the quarks occurs.</summary>
    internal IEnumerable<Subamplitude> Listed => _slots;

    private Dictionary<string, int> ByOrdering => field ??= IndexOrderings();

    private StructureIndex ByStructure => field ??= new([.. _slots.Select(slot => slot.Structure)]);

    /// <summary>Whether the slots are primitives with several quark lines. Those that share an ordering stand together.</summary>
    private bool HasSeveralTurns => Count > 0 && _slots[0].Turns.Length > 1;

    /// <summary>What a slot holds.</summary>
    public Subamplitude this[int index] => index >= 0 && index < Count
        ? index < _slots.Length ? _slots[index] : _orders!.At(index)
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"The basis has {Count} slots.");

    /// <summary>Sets each slot to its <see cref="Subamplitude.FermiSign"/> times its subamplitude.</summary>
    /// <param name="slots">An input of the sums, with <see cref="Count"/> elements.</param>
    /// <param name="amplitude">
    /// Gives the subamplitude of a slot. In a minimal basis, it treats the slot's quark lines as if their flavours differed.
    /// </param>
    /// <exception cref="ArgumentException">The span has the wrong length.</exception>
    public void Fill(Span<Complex> slots, Func<Subamplitude, Complex> amplitude)
    {
        ArgumentNullException.ThrowIfNull(amplitude);
        if (slots.Length != Count)
            throw new ArgumentException($"Expected {Count} subamplitudes, but slots has {slots.Length}.", nameof(slots));
        for (int i = 0; i < slots.Length; i++)
        {
            Subamplitude slot = this[i];
            slots[i] = slot.FermiSign * amplitude(slot);
        }
    }

    /// <summary>
    /// The slot of a colour ordering, which may start at any leg, or −1. A product is found only by its legs as they are listed,
    /// and only if no other slot has them.
    /// </summary>
    /// <exception cref="ArgumentException">Several primitives have this ordering, with different lines or turns.</exception>
    public int IndexOf(params ReadOnlySpan<int> legs)
    {
        int first = FirstOf(legs);
        int count = 1;
        while (first >= 0 && SharesOrdering(first + count, first))
            count++;
        return count == 1 ? first : throw Ambiguous(Enumerable.Range(first, count), nameof(legs));
    }

    /// <summary>The slot of a colour ordering with its quark lines and their turns, or −1.</summary>
    /// <param name="legs">The ordering.</param>
    /// <param name="lines">The quark lines, in any order.</param>
    /// <param name="turns">The turn of each of those lines; none for a tree.</param>
    /// <exception cref="ArgumentException">There are turns, but not one for each line.</exception>
    public int IndexOf(ReadOnlySpan<int> legs, ReadOnlySpan<QuarkLine> lines, ReadOnlySpan<LoopTurn> turns) =>
        Find(legs, lines, turns, opposite: false);

    /// <summary>The slot of a structure, or −1. Spelling, the order of factors and a trace's first leg do not matter.</summary>
    /// <exception cref="ArgumentException">Several primitives with more than one quark line are spelled so.</exception>
    public int IndexOf(string structure)
    {
        ArgumentNullException.ThrowIfNull(structure);
        if (_orders is not null)
            return _orders.IndexOf(structure);
        int[] slots = HasSeveralTurns ? ByStructure.FindAll(structure) : ByStructure.Find(structure);
        return slots.Length > 1 && HasSeveralTurns ? throw Ambiguous(slots, nameof(structure)) : slots.FirstOrDefault(-1);
    }

    /// <summary>
    /// The slot of the mirror image of an ordering, or −1: the first leg stays and the rest are reversed. A left-turning
    /// primitive belongs in that slot, times <paramref name="sign"/>.
    /// </summary>
    /// <param name="legs">The ordering to reflect.</param>
    /// <param name="sign">(−1)ⁿ for n legs.</param>
    /// <exception cref="ArgumentException">Several primitives have the mirrored ordering.</exception>
    public int IndexOfReflected(ReadOnlySpan<int> legs, out int sign)
    {
        sign = (int)Ordering.Sign(legs.Length);
        return Fits(legs) ? IndexOf(Reflect(legs, stackalloc int[legs.Length])) : -1;
    }

    /// <summary>
    /// The slot of the mirror image of a primitive, or −1: the first leg stays, the rest are reversed, and every line turns the
    /// other way. The primitive belongs in that slot, times <paramref name="sign"/>.
    /// </summary>
    /// <param name="legs">The ordering to reflect.</param>
    /// <param name="lines">The quark lines, in any order.</param>
    /// <param name="turns">The turn of each of those lines, before the reflection.</param>
    /// <param name="sign">(−1)ⁿ for n legs.</param>
    /// <exception cref="ArgumentException">There are turns, but not one for each line.</exception>
    public int IndexOfReflected(ReadOnlySpan<int> legs, ReadOnlySpan<QuarkLine> lines, ReadOnlySpan<LoopTurn> turns, out int sign)
    {
        sign = (int)Ordering.Sign(legs.Length);
        return Find(Fits(legs) ? Reflect(legs, stackalloc int[legs.Length]) : [], lines, turns, opposite: true);
    }

    /// <summary>The slots in order.</summary>
    public IEnumerator<Subamplitude> GetEnumerator() => Enumerable.Range(0, Count).Select(slot => this[slot]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The same slots in the same order, with another number for each leg.</summary>
    internal SubamplitudeBasis Relabeled(Func<int, int> numberOf)
    {
        var slots = new Subamplitude[_slots.Length];
        for (int i = 0; i < slots.Length; i++)
            slots[i] = _slots[i].Relabeled([.. _slots[i].Legs.Select(numberOf)], slots[0]);
        return new(slots, Kind, _orders?.From(slots[0]));
    }

    private static Span<char> Key(ReadOnlySpan<int> legs, Span<char> key)
    {
        for (int i = 0; i < legs.Length; i++)
            key[i] = (char)legs[i];
        return key;
    }

    private static Span<int> Reflect(ReadOnlySpan<int> legs, Span<int> reflected)
    {
        legs.CopyTo(reflected);
        reflected[Math.Min(1, legs.Length)..].Reverse();
        return reflected;
    }

    private bool Fits(ReadOnlySpan<int> legs) => Count > 0 && legs.Length == _slots[0].Legs.Length;

    private int FirstOf(ReadOnlySpan<int> legs)
    {
        if (!Fits(legs) || legs.ContainsAnyExceptInRange(1, char.MaxValue))
            return -1;
        int slot = WithLegs(legs);
        Span<int> rotated = stackalloc int[legs.Length];
        for (int first = 1; slot < 0 && first < legs.Length; first++)
        {
            Ordering.Rotate(legs, legs[first], rotated);
            if (WithLegs(rotated) is >= 0 and var found && (_orders is not null || _slots[found].IsCyclic))
                slot = found;
        }
        return slot;
    }

    private int WithLegs(ReadOnlySpan<int> legs)
    {
        if (_orders is not null)
            return _orders.IndexOf(legs);
        ReadOnlySpan<char> key = Key(legs, stackalloc char[legs.Length]);
        return ByOrdering.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out int index) ? index : -1;
    }

    private bool SharesOrdering(int slot, int other) =>
        HasSeveralTurns && slot < Count && _slots[slot].Legs.AsSpan().SequenceEqual(_slots[other].Legs.AsSpan());

    private int Find(ReadOnlySpan<int> legs, ReadOnlySpan<QuarkLine> lines, ReadOnlySpan<LoopTurn> turns, bool opposite)
    {
        bool needsTurns = Count > 0 && !_slots[0].Turns.IsEmpty;
        if (turns.Length != lines.Length && (needsTurns || !turns.IsEmpty))
            throw new ArgumentException($"Expected a turn for each of {lines.Length} lines, not {turns.Length}.", nameof(turns));
        if (turns.ContainsAnyExcept(LoopTurn.Right, LoopTurn.Left))
            throw new ArgumentException("A turn must be Right or Left.", nameof(turns));
        int first = FirstOf(legs);
        for (int slot = first; slot >= 0 && (slot == first || SharesOrdering(slot, first)); slot++)
        {
            if (_slots[_orders is null ? slot : 0].Has(lines, turns, opposite))
                return slot;
        }
        return -1;
    }

    private ArgumentException Ambiguous(IEnumerable<int> slots, string argument) => new(
        $"Several slots fit: {string.Join("; ", slots.Select(slot => $"{slot} is {_slots[slot].Label}"))}. "
        + "Pass the ordering with its lines and turns.",
        argument);

    private Dictionary<string, int> IndexOrderings()
    {
        var index = new Dictionary<string, int>(Count, StringComparer.Ordinal);
        Span<char> buffer = stackalloc char[_slots[0].Legs.Length];
        foreach (bool products in (ReadOnlySpan<bool>)[true, false])
        {
            // Single orderings come second, and replace any product that has their legs.
            var seen = new HashSet<string>(StringComparer.Ordinal);
            for (int i = 0; i < Count; i++)
            {
                if (_slots[i].Factors.Length > 1 != products || (i > 0 && SharesOrdering(i, i - 1)))
                    continue;
                string key = Key(_slots[i].Legs.AsSpan(), buffer).ToString();
                index[key] = seen.Add(key) ? i : -1;
            }
        }
        return index;
    }
}

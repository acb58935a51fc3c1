using System.Globalization;
using ColorGen.Relations;

namespace ColorGen;

/// <summary>Slots that are all the orders of some gluons. Each is the rank of its order, so millions take no memory.</summary>
/// <param name="first">Slot 0. The others follow lexicographically, by the places that their gluons have in it.</param>
/// <param name="start">Where they start among its legs.</param>
/// <param name="gluons">How many they are.</param>
internal sealed class GluonOrders(Subamplitude first, int start, int gluons)
{
    private readonly StructureKey _keys = new(first.Structure);

    public int Count { get; } = checked((int)Ordering.Factorial(gluons));

    private ReadOnlySpan<int> Gluons => first.Legs.AsSpan(start, gluons);

    /// <summary>The same orders, from another slot 0.</summary>
    public GluonOrders From(Subamplitude other) => new(other, start, gluons);

    public Subamplitude At(int rank)
    {
        Span<int> legs = [.. first.Legs];
        for (int place = 0; place < gluons; place++)
        {
            // The gluons that are still free keep their order, and one of them moves to the front.
            Span<int> free = legs.Slice(start + place, gluons - place);
            (int choice, rank) = Math.DivRem(rank, (int)Ordering.Factorial(free.Length - 1));
            int chosen = free[choice];
            free[..choice].CopyTo(free[1..]);
            free[0] = chosen;
        }
        return first.Relabeled([.. legs], first);
    }

    /// <summary>The slot of an ordering with as many legs as slot 0 has, or −1.</summary>
    public int IndexOf(ReadOnlySpan<int> legs)
    {
        ReadOnlySpan<int> known = first.Legs.AsSpan(), order = legs.Slice(start, gluons);
        if (!legs.StartsWith(known[..start]) || !legs.EndsWith(known[(start + gluons)..]))
            return -1;
        int rank = 0;
        for (int place = 0; place < gluons; place++)
        {
            if (!Gluons.Contains(order[place]) || order[..place].Contains(order[place]))
                return -1;
            rank *= gluons - place;
            foreach (int later in order[(place + 1)..])
                rank += Gluons.IndexOf(later) < Gluons.IndexOf(order[place]) ? 1 : 0;
        }
        return rank;
    }

    /// <summary>The slot of a structure, or −1. Only the slots whose order one of its terms has are compared with it.</summary>
    public int IndexOf(string structure)
    {
        Dictionary<string, int> numbers = Gluons.ToArray().ToDictionary(Name);
        foreach (List<string> met in _keys.Walks(structure, Name(first.Legs[0])))
        {
            int[] order = [.. met.Where(numbers.ContainsKey).Select(name => numbers[name])];
            int[] legs = [.. first.Legs[..start], .. order, .. first.Legs[(start + gluons)..]];
            int slot = order.Length == gluons ? IndexOf(legs) : -1;
            if (slot >= 0 && new StructureIndex([At(slot).Structure]).Find(structure).Length > 0)
                return slot;
        }
        return -1;
    }

    private static string Name(int leg) => leg.ToString(CultureInfo.InvariantCulture);
}

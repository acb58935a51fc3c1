using System.Collections;
using System.ComponentModel;
using ColorGen.Kernels;

namespace ColorGen;

/// <summary>The subamplitudes of an input span, slot by slot.</summary>
public sealed class SubamplitudeBasis : IReadOnlyList<Subamplitude>
{
    private readonly Subamplitude[] _slots;

    private SubamplitudeBasis(Subamplitude[] slots, SlotKind kind) => (_slots, Kind) = (slots, kind);

    /// <summary>The basis without slots.</summary>
    public static SubamplitudeBasis Empty { get; } = new([], SlotKind.Coefficients);

    /// <summary>The number of slots.</summary>
    public int Count => _slots.Length;

    internal SlotKind Kind { get; }

    private Dictionary<string, int> ByOrdering => field ??= IndexOrderings();

    private Dictionary<string, int> ByStructure => field ??= _slots
        .Select((slot, index) => KeyValuePair.Create(StructureKey.Of(slot.Structure), index))
        .DistinctBy(entry => entry.Key)
        .ToDictionary();

    /// <summary>What a slot holds.</summary>
    public Subamplitude this[int index] => index >= 0 && index < Count
        ? _slots[index]
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"The basis has {Count} slots.");

    /// <summary>Unpacks a basis. For generated code only.</summary>
    /// <param name="structures">The structure of each pattern, with a hole for each position in the ordering.</param>
    /// <param name="packed">
    /// Each pattern's factor lengths and line ends as counted lists; the number of slots; each slot's pattern and legs;
    /// and what the slots hold, which the first release left out.
    /// </param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static SubamplitudeBasis Unpack(string[] structures, Type packed)
    {
        ArgumentNullException.ThrowIfNull(structures);
        var numbers = new PackedNumbers(packed);
        var patterns = new SlotPattern[structures.Length];
        for (int i = 0; i < patterns.Length; i++)
            patterns[i] = new SlotPattern(structures[i], numbers.ReadList(), numbers.ReadList());

        var slots = new Subamplitude[numbers.Read()];
        for (int i = 0; i < slots.Length; i++)
        {
            SlotPattern pattern = patterns[numbers.Read()];
            slots[i] = new Subamplitude(pattern, [.. numbers.Read(pattern.FactorLengths.Sum())], slots[0]);
        }
        return new SubamplitudeBasis(slots, numbers.AtEnd ? UnstatedKind.Of(slots) : (SlotKind)numbers.Read());
    }

    /// <summary>The slot of a colour ordering, or −1. A product is found only if no other slot has its legs.</summary>
    public int IndexOf(params ReadOnlySpan<int> legs)
    {
        if (Count == 0 || legs.Length != _slots[0].Legs.Length || legs.ContainsAnyExceptInRange(1, char.MaxValue))
            return -1;
        ReadOnlySpan<char> key = Key(legs, stackalloc char[legs.Length]);
        return ByOrdering.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out int index) ? index : -1;
    }

    /// <summary>The slot of a structure, or −1. Spacing, the order of factors and a trace's first leg do not matter.</summary>
    public int IndexOf(string structure)
    {
        ArgumentNullException.ThrowIfNull(structure);
        return ByStructure.GetValueOrDefault(StructureKey.Of(structure), -1);
    }

    /// <summary>
    /// The slot of the mirror image of an ordering, or −1: the first leg stays and the rest are reversed. A left-turning
    /// primitive belongs in that slot, times <paramref name="sign"/>.
    /// </summary>
    /// <param name="legs">The ordering to reflect.</param>
    /// <param name="sign">(−1)ⁿ for n legs.</param>
    public int IndexOfReflected(ReadOnlySpan<int> legs, out int sign)
    {
        sign = legs.Length % 2 == 0 ? 1 : -1;
        if (Count == 0 || legs.IsEmpty || legs.Length != _slots[0].Legs.Length)
            return -1;
        Span<int> reflected = stackalloc int[legs.Length];
        legs.CopyTo(reflected);
        reflected[1..].Reverse();
        return IndexOf(reflected);
    }

    /// <summary>The slots in order.</summary>
    public IEnumerator<Subamplitude> GetEnumerator() => ((IEnumerable<Subamplitude>)_slots).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static Span<char> Key(ReadOnlySpan<int> legs, Span<char> key)
    {
        for (int i = 0; i < legs.Length; i++)
            key[i] = (char)legs[i];
        return key;
    }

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
                if (_slots[i].Factors.Length > 1 != products)
                    continue;
                string key = Key(_slots[i].Legs.AsSpan(), buffer).ToString();
                index[key] = seen.Add(key) ? i : -1;
            }
        }
        return index;
    }
}

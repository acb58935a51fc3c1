using System.Collections.Immutable;
using ColorGen.Kernels;

namespace ColorGen;

/// <summary>
/// Reads a basis that generated code has packed. The numbers are: each pattern's factor lengths and line ends, as counted lists;
/// the number of slots; and each slot's pattern and legs. The first release stops there. Later ones go on with what the slots
/// hold, 1 if slot 0 has a negative Fermi sign, and each pattern's turns as a counted list.
/// </summary>
internal static class PackedBasis
{
    public static (Subamplitude[] Slots, SlotKind Kind) Read(string[] structures, PackedNumbers numbers)
    {
        var patterns = new SlotPattern[structures.Length];
        for (int i = 0; i < patterns.Length; i++)
            patterns[i] = new SlotPattern(structures[i], numbers.ReadList(), numbers.ReadList());

        var rows = new (int Pattern, ImmutableArray<int> Legs)[numbers.Read()];
        for (int i = 0; i < rows.Length; i++)
        {
            int pattern = numbers.Read();
            rows[i] = (pattern, [.. numbers.Read(patterns[pattern].FactorLengths.Sum())]);
        }

        bool isStated = !numbers.AtEnd;
        var kind = isStated ? (SlotKind)numbers.Read() : SlotKind.Coefficients;
        int firstSign = isStated && numbers.Read() == 1 ? -1 : 1;
        for (int i = 0; isStated && i < patterns.Length; i++)
            patterns[i] = patterns[i] with { Kind = kind, Turns = Array.ConvertAll(numbers.ReadList(), turn => (LoopTurn)turn) };

        var slots = new Subamplitude[rows.Length];
        for (int i = 0; i < slots.Length; i++)
            slots[i] = new Subamplitude(patterns[rows[i].Pattern], rows[i].Legs, slots[0], firstSign);
        return (slots, isStated ? kind : UnstatedKind.Of(slots));
    }
}

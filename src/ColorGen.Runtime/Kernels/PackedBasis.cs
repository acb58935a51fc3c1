using System.Collections.Immutable;
using System.ComponentModel;

namespace ColorGen.Kernels;

/// <summary>
/// Reads a basis that generated code has packed. Slots that differ only by a relabelling share a pattern, whose structure has a
/// hole for each position in the ordering. The numbers are: what the slots hold; 1 if slot 0 has a negative Fermi sign; each
/// pattern's factor lengths, line ends and turns, as counted lists; the number of slots; and each slot's pattern and legs.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PackedBasis
{
    /// <summary>A basis whose slots are all in the table.</summary>
    public static SubamplitudeBasis Read(string[] structures, PackedNumbers numbers)
    {
        var kind = (SlotKind)numbers.Read();
        int firstSign = numbers.Read() == 1 ? -1 : 1;
        SlotPattern[] patterns = Array.ConvertAll(structures, structure =>
            new SlotPattern(structure, numbers.ReadList(), numbers.ReadList())
            {
                Kind = kind,
                Turns = Array.ConvertAll(numbers.ReadList(), turn => (LoopTurn)turn),
            });

        var slots = new Subamplitude[numbers.Read()];
        for (int i = 0; i < slots.Length; i++)
        {
            SlotPattern pattern = patterns[numbers.Read()];
            ImmutableArray<int> legs = [.. numbers.Read(pattern.FactorLengths.Sum())];
            slots[i] = new Subamplitude(pattern, legs, slots[0], firstSign);
        }
        return new SubamplitudeBasis(slots, kind);
    }

    /// <summary>A basis of all the orders of some gluons.</summary>
    /// <param name="start">Where the gluons start in an ordering.</param>
    /// <param name="gluons">How many they are.</param>
    /// <param name="structures">The one structure.</param>
    /// <param name="numbers">A table that has only the first slot.</param>
    public static SubamplitudeBasis OfOrders(int start, int gluons, string[] structures, PackedNumbers numbers)
    {
        SubamplitudeBasis first = Read(structures, numbers);
        return new SubamplitudeBasis([first[0]], first.Kind, new GluonOrders(first[0], start, gluons));
    }
}

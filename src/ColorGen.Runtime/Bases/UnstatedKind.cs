using ColorGen.Relations;

namespace ColorGen;

/// <summary>Libraries built with the first release do not state what their slots hold, so it is read from the slots.</summary>
internal static class UnstatedKind
{
    /// <summary>A minimal tree basis has (n−2)!/k! single orderings for each pairing of k lines.</summary>
    public static SlotKind Of(Subamplitude[] slots)
    {
        bool minimal = slots is [var first, ..]
            && slots.All(slot => slot.Factors.Length <= 1 && HasFixedLegs(slot, first))
            && slots.Length * Ordering.Factorial(first.QuarkLines.Length)
                == Pairing.Distinct(slots).Length * Ordering.Factorial(first.Legs.Length - 2);
        return minimal ? SlotKind.Trees : SlotKind.Coefficients;
    }

    private static bool HasFixedLegs(Subamplitude slot, Subamplitude first) => slot.QuarkLines.IsEmpty
        ? slot.Legs.IsEmpty || (slot.Legs[0] == first.Legs[0] && slot.Legs[^1] == first.Legs[^1])
        : slot.Legs[0] == first.Legs[0] && slot.QuarkLines.Contains(new(slot.Legs[1], slot.Legs[0]));
}

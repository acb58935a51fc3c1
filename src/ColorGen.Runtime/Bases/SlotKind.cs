namespace ColorGen;

/// <summary>What the slots of a basis hold, by the numbers that generated code packs.</summary>
internal enum SlotKind
{
    /// <summary>The coefficients of any structures.</summary>
    Coefficients,

    /// <summary>Independent colour-ordered trees, from which the tree of any ordering follows.</summary>
    Trees,

    /// <summary>One-loop primitives with a gluon in the loop.</summary>
    Loops,

    /// <summary>One-loop primitives with a closed quark loop.</summary>
    QuarkLoops,
}
